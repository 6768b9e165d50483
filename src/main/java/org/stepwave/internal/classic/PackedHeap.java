package org.stepwave.internal.classic;

import it.unimi.dsi.fastutil.longs.LongArrays;
import java.util.Arrays;
import org.stepwave.internal.spi.Labels;
import org.stepwave.internal.store.Csr;

/**
 * An 8-ary min-heap for integer labels that fit in one word with their vertex. It has fewer levels
 * than the {@link QuaternaryHeap}, and a level takes one cache line and no branch.
 *
 * <p>A key is the label, then the vertex, then three zero bits. To find the least of eight
 * children, each one's place is put in those bits, so that the minimum tells where it came from.
 *
 * <p>On New York, Dijkstra takes 1.1 times as long without it.
 */
final class PackedHeap implements LabelQueue {
  private static final int PLACE_BITS = 3;
  private static final int ARITY = 1 << PLACE_BITS;
  private static final long PLACE = ARITY - 1;

  /** Fills the array past the last key, so that every node has eight children to compare. */
  private static final long VACANT = Long.MAX_VALUE & ~PLACE;

  private final int labelShift;
  private long[] keys = {};
  private int size;

  PackedHeap(Csr graph) {
    labelShift = labelShift(graph);
    grow();
  }

  /**
   * For integer weights: whether the length of any path without a cycle leaves room for a vertex.
   */
  static boolean suits(Csr graph) {
    return graph.maxWeight() * (graph.vertexCount() - 1)
        < Math.scalb(1 - 1e-9, Long.SIZE - 1 - labelShift(graph)) - 1;
  }

  @Override
  public void add(int vertex, long label) {
    if (size + ARITY >= keys.length) {
      grow();
    }
    siftUp(size++, label << labelShift | (long) vertex << PLACE_BITS);
  }

  @Override
  public long minLabel() {
    return size == 0 ? Labels.INFINITE : keys[0] >>> labelShift;
  }

  @Override
  public int removeMin() {
    int min = minVertex();
    long last = keys[--size];
    keys[size] = VACANT;
    int hole = 0;
    for (int parents = (size + ARITY - 2) / ARITY; hole < parents; ) {
      int first = ARITY * hole + 1;
      long least = lesser(leastOfFour(first, 0), leastOfFour(first, 4));
      keys[hole] = least & ~PLACE;
      hole = first + (int) (least & PLACE);
    }
    if (size > 0) {
      siftUp(hole, last);
    }
    return min;
  }

  /** The vertex that {@link #removeMin} would return. */
  int minVertex() {
    return (int) ((keys[0] & ((1L << labelShift) - 1)) >>> PLACE_BITS);
  }

  private long leastOfFour(int first, int place) {
    int at = first + place;
    return lesser(lesser(keys[at], keys[at + 1] + 1), lesser(keys[at + 2] + 2, keys[at + 3] + 3))
        + place;
  }

  /** By a mask, since the compiler may turn {@code Math.min} into a branch. */
  private static long lesser(long a, long b) {
    long difference = b - a;
    return a + (difference & (difference >> 63));
  }

  private void siftUp(int start, long key) {
    int hole = start;
    while (hole > 0 && keys[(hole - 1) >>> PLACE_BITS] > key) {
      int parent = (hole - 1) >>> PLACE_BITS;
      keys[hole] = keys[parent];
      hole = parent;
    }
    keys[hole] = key;
  }

  private void grow() {
    int old = keys.length;
    keys = LongArrays.grow(keys, old + 8 * ARITY);
    Arrays.fill(keys, old, keys.length, VACANT);
  }

  private static int labelShift(Csr graph) {
    return PLACE_BITS
        + Integer.SIZE
        - Integer.numberOfLeadingZeros(Math.max(1, graph.vertexCount() - 1));
  }
}
