package org.stepwave.internal.auto.kernel;

import org.stepwave.graph.Graph;

/** A bit for each vertex, set once it is scanned. It fits a cache that the labels do not. */
public final class ScannedSet {
  private final int[] bits;

  public ScannedSet(int vertexCount) {
    bits = new int[vertexCount / Integer.SIZE + 1];
  }

  /** The vertices whose labels are at most {@code label}. */
  public static ScannedSet upTo(long label, LabelWidth labels, int vertexCount) {
    ScannedSet set = new ScannedSet(vertexCount);
    for (int v = 0; v < vertexCount; v++) {
      set.bits[v >>> 5] |= (Passes.isBelow(label, labels.stored(v)) ^ 1) << v;
    }
    return set;
  }

  public void addAll(int[] vertices, int count) {
    for (int i = 0; i < count; i++) {
      bits[vertices[i] >>> 5] |= 1 << vertices[i];
    }
  }

  public void remove(int vertex) {
    bits[vertex >>> 5] &= ~(1 << vertex);
  }

  /**
   * Marks those of up to 64 arcs whose heads are not in the set. The last arc's is the lowest bit.
   */
  public long markOtherHeads(Graph graph, int from, int to) {
    long marks = 0;
    for (int arc = from; arc < to; arc++) {
      marks = 2 * marks + (lowestBit(graph.head(arc)) & 1);
    }
    return ~marks & (-1L >>> (from - to));
  }

  /** A number whose lowest bit says whether a vertex is in the set. */
  int lowestBit(int vertex) {
    return bits[vertex >>> 5] >>> vertex;
  }
}
