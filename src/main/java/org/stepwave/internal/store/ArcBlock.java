package org.stepwave.internal.store;

import java.util.Arrays;

/** A short list of arcs in any order: the unit in which arcs reach the {@link Assembler}. */
public final class ArcBlock {
  /**
   * The arcs that a thread generates, unpacks or sorts at a time. More means fewer barriers, until
   * a block leaves the second-level cache.
   */
  public static final int ARCS_IN_A_BLOCK = 1 << 16;

  public int[] tails = new int[16];
  public int[] heads = new int[16];
  public long[] weights = new long[16];

  /** Each arc's code in {@link ArcIds}, where the graph is to have them. */
  public int[] codes = new int[16];

  public int size;
  public boolean narrow = true;

  /** Sets the size, for a caller that will then fill the arrays. */
  public ArcBlock resize(int count) {
    if (count > tails.length) {
      grow(count + count / 8);
    }
    size = count;
    return this;
  }

  /** Adds an arc whose weight is a label. */
  public void add(int tail, int head, long weight) {
    if (size == tails.length) {
      grow(2 * size);
    }
    tails[size] = tail;
    heads[size] = head;
    weights[size++] = weight;
    narrow &= weight == (int) weight;
  }

  /** Adds an arc with its code in {@link ArcIds}. */
  public void add(int tail, int head, long weight, int code) {
    add(tail, head, weight);
    codes[size - 1] = code;
  }

  boolean hasAWayBack() {
    return Arrays.stream(codes, 0, size).anyMatch(code -> code < 0);
  }

  private void grow(int capacity) {
    tails = Arrays.copyOf(tails, capacity);
    heads = Arrays.copyOf(heads, capacity);
    weights = Arrays.copyOf(weights, capacity);
    codes = Arrays.copyOf(codes, capacity);
  }
}
