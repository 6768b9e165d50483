package org.stepwave.internal.classic;

import it.unimi.dsi.fastutil.longs.LongArrays;
import java.util.Arrays;
import org.stepwave.internal.spi.Labels;
import org.stepwave.internal.store.Prefetch;

/**
 * A 4-ary min-heap of vertices by label. It has no decrease-key: a vertex is added again, and the
 * caller skips the stale entry. That spares a position array and its cache miss at every move.
 */
public final class QuaternaryHeap implements LabelQueue {
  /**
   * Below the levels that hold so many entries, the heap prefetches a node's grandchildren. Above,
   * they are in the cache and the loads would only cost.
   */
  private static final int CACHED_HEAP_ENTRIES = 1 << 10;

  private static final int ARITY = 4;

  /**
   * Places past the last entry hold infinite labels, so that every node has four children to
   * compare.
   */
  private long[] labels = Labels.unreached(64);

  private int[] vertices = new int[64];
  private int size;

  @Override
  public long minLabel() {
    return labels[0];
  }

  public int size() {
    return size;
  }

  public void clear() {
    Arrays.fill(labels, 0, size, Labels.INFINITE);
    size = 0;
  }

  /** The vertex that {@link #removeMin} would return. */
  public int minVertex() {
    return vertices[0];
  }

  @Override
  public void add(int vertex, long label) {
    if (size + ARITY >= labels.length) {
      grow();
    }
    siftUp(size++, vertex, label);
  }

  @Override
  public int removeMin() {
    int min = vertices[0];
    int vertex = vertices[--size];
    long label = labels[size];
    labels[size] = Labels.INFINITE;
    if (size > 0) {
      siftUp(sinkHole(), vertex, label);
    }
    return min;
  }

  /**
   * Moves the hole at the root down to a leaf. The last entry nearly always belongs there anyway.
   */
  private int sinkHole() {
    int hole = 0;
    long prefetched = 0;
    for (int parents = (size + ARITY - 2) / ARITY; hole < parents; ) {
      int first = ARITY * hole + 1;
      if (first >= CACHED_HEAP_ENTRIES && first < parents - ARITY) {
        prefetched +=
            labels[ARITY * first + 1] + labels[ARITY * first + 9] + labels[ARITY * first + 16];
      }
      // The least of four is picked by masks, since a branch would be mispredicted half the time.
      long a = labels[first];
      long c = labels[first + 2];
      long toB = labels[first + 1] - a;
      long toD = labels[first + 3] - c;
      long left = a + (toB & (toB >> 63));
      long toRight = c + (toD & (toD >> 63)) - left;
      int isRight = (int) (toRight >> 63);
      int child = first + (~isRight & (int) (toB >>> 63)) + (isRight & (2 + (int) (toD >>> 63)));
      labels[hole] = left + (toRight & isRight);
      vertices[hole] = vertices[child];
      hole = child;
    }
    Prefetch.keep(prefetched);
    return hole;
  }

  private void siftUp(int start, int vertex, long label) {
    int hole = start;
    while (hole > 0 && labels[(hole - 1) / ARITY] > label) {
      int parent = (hole - 1) / ARITY;
      labels[hole] = labels[parent];
      vertices[hole] = vertices[parent];
      hole = parent;
    }
    labels[hole] = label;
    vertices[hole] = vertex;
  }

  private void grow() {
    int old = labels.length;
    labels = LongArrays.grow(labels, old + ARITY);
    Arrays.fill(labels, old, labels.length, Labels.INFINITE);
    vertices = Arrays.copyOf(vertices, labels.length);
  }
}
