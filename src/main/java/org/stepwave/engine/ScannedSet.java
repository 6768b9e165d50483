package org.stepwave.engine;

/** A bit for each vertex, set once it is scanned. It fits a cache that the labels do not. */
final class ScannedSet {
  private final int[] bits;

  ScannedSet(int vertexCount) {
    bits = new int[vertexCount / Integer.SIZE + 1];
  }

  void addAll(int[] vertices, int count) {
    for (int i = 0; i < count; i++) {
      bits[vertices[i] >>> 5] |= 1 << vertices[i];
    }
  }

  void remove(int vertex) {
    bits[vertex >>> 5] &= ~(1 << vertex);
  }

  /** A number whose lowest bit says whether a vertex is in the set. */
  int lowestBit(int vertex) {
    return bits[vertex >>> 5] >>> vertex;
  }
}
