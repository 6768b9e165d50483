package org.stepwave.sequential;

import it.unimi.dsi.fastutil.longs.LongArrays;
import java.util.Arrays;
import org.stepwave.solver.Labels;

/**
 * A 4-ary min-heap of vertices by label. It has no decrease-key: a vertex is added again, and the
 * caller skips the stale entry. That spares a position array and its cache miss at every move.
 */
final class QuaternaryHeap implements LabelQueue {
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
    for (int parents = (size + ARITY - 2) / ARITY; hole < parents; ) {
      int first = ARITY * hole + 1;
      int child = lesser(lesser(first, first + 1), lesser(first + 2, first + 3));
      labels[hole] = labels[child];
      vertices[hole] = vertices[child];
      hole = child;
    }
    return hole;
  }

  /** Picks by arithmetic, since a branch here would be mispredicted half the time. */
  private int lesser(int a, int b) {
    return a + ((b - a) & (int) ((labels[b] - labels[a]) >> 63));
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
