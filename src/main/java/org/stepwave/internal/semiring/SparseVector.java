package org.stepwave.internal.semiring;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import org.stepwave.internal.advice.Capacity;

/** Entries of a vertex, a value and a parent, in no order. */
final class SparseVector {
  // Starting with room for a few keeps the fields of different threads' vectors off one cache line.
  int[] vertices = new int[8];
  long[] values = new long[8];
  int[] parents = new int[8];
  int size;

  void add(int vertex, long value, int parent) {
    reserve(1);
    vertices[size] = vertex;
    values[size] = value;
    parents[size++] = parent;
  }

  /** Moves all of another vector's entries to the end of this one. */
  void takeAll(SparseVector other) {
    reserve(other.size);
    System.arraycopy(other.vertices, 0, vertices, size, other.size);
    System.arraycopy(other.values, 0, values, size, other.size);
    System.arraycopy(other.parents, 0, parents, size, other.size);
    size += other.size;
    other.size = 0;
  }

  static SparseVector[] array(int length) {
    SparseVector[] vectors = new SparseVector[length];
    Arrays.setAll(vectors, index -> new SparseVector());
    return vectors;
  }

  private void reserve(int more) {
    if (size + more > vertices.length) {
      vertices =
          IntArrays.grow(
              vertices, Math.max(size + more, (int) Math.min(Capacity.MAX_COUNT, 2L * size)));
      values = Arrays.copyOf(values, vertices.length);
      parents = Arrays.copyOf(parents, vertices.length);
    }
  }
}
