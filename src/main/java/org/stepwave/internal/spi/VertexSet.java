package org.stepwave.internal.spi;

import org.stepwave.internal.store.Csr;

/** A bit for each vertex. It fits a cache that the labels do not. */
public final class VertexSet {
  private final int[] bits;

  public VertexSet(int vertexCount) {
    bits = new int[vertexCount / Integer.SIZE + 1];
  }

  /** The vertices whose labels are above {@code low} and at most {@code high}. None is negative. */
  public static VertexSet between(long low, long high, Labels labels, int vertexCount) {
    VertexSet set = new VertexSet(vertexCount);
    for (int v = 0; v < vertexCount; v++) {
      long label = labels.get(v);
      set.bits[v >>> 5] |= (int) (((low - label) & ~(high - label)) >>> 63) << v;
    }
    return set;
  }

  public boolean contains(int vertex) {
    return (lowestBit(vertex) & 1) != 0;
  }

  /** A number whose lowest bit says whether a vertex is in the set. */
  public int lowestBit(int vertex) {
    return bits[vertex >>> 5] >>> vertex;
  }

  /** Marks those of up to 64 arcs whose heads are in the set. The last arc's is the lowest bit. */
  public long markHeads(Csr graph, int from, int to) {
    long marks = 0;
    for (int arc = from; arc < to; arc++) {
      marks = 2 * marks + (lowestBit(graph.head(arc)) & 1);
    }
    return marks;
  }

  public void add(int vertex) {
    bits[vertex >>> 5] |= 1 << vertex;
  }

  public void addAll(int[] vertices, int count) {
    for (int i = 0; i < count; i++) {
      add(vertices[i]);
    }
  }

  public void remove(int vertex) {
    bits[vertex >>> 5] &= ~(1 << vertex);
  }
}
