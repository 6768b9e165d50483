package org.stepwave.graph;

import java.util.Arrays;

/** A short list of arcs in any order: the unit in which arcs reach the {@link Assembler}. */
@Internal
public final class ArcBlock {
  /** A good number of arcs for one block. */
  public static final int PREFERRED_SIZE = 1 << 16;

  int[] tails = new int[16];
  int[] heads = new int[16];
  long[] weights = new long[16];
  int size;
  boolean narrow = true;

  /** Empties this block, and keeps its room. */
  ArcBlock cleared() {
    size = 0;
    narrow = true;
    return this;
  }

  /** Adds an arc whose weight is a label. */
  public void add(int tail, int head, long weight) {
    if (size == tails.length) {
      tails = Arrays.copyOf(tails, 2 * size);
      heads = Arrays.copyOf(heads, 2 * size);
      weights = Arrays.copyOf(weights, 2 * size);
    }
    tails[size] = tail;
    heads[size] = head;
    weights[size++] = weight;
    narrow &= weight == (int) weight;
  }
}
