package org.stepwave.internal.tree;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntIntBiConsumer;
import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import org.stepwave.internal.store.Csr;

/**
 * What follows from a tree's parents: each vertex's root, the arc from its parent, and sums along
 * its path. Each takes linear time.
 *
 * @param parents negative or the vertex itself, where there is none
 */
public record Ancestry(int vertexCount, IntUnaryOperator parents) {
  public static final int NO_ARC = -1;

  /** Each vertex's root. One without a parent is its own. */
  public int[] roots() {
    int[] roots = new int[vertexCount];
    topDown((vertex, parent) -> roots[vertex] = parent < 0 ? vertex : roots[parent]);
    return roots;
  }

  /**
   * The number of the arc into each vertex: of those from its parent, the first that costs least.
   */
  public int[] arcs(Csr graph, ArcCost cost) {
    int[] arcs = new int[vertexCount];
    Arrays.fill(arcs, NO_ARC);
    for (int tail = 0; tail < vertexCount; tail++) {
      for (int arc = graph.firstArc(tail), end = graph.endArc(tail); arc < end; arc++) {
        int head = graph.head(arc);
        if (parentOf(head) == tail && cost.isBelow(tail, arc, arcs[head])) {
          arcs[head] = arc;
        }
      }
    }
    return arcs;
  }

  /** For each vertex, the sum of a column over the {@link #arcs} from its root. */
  public double[] sums(int[] arcs, IntToDoubleFunction column) {
    double[] sums = new double[vertexCount];
    topDown(
        (vertex, parent) ->
            sums[vertex] = parent < 0 ? 0 : sums[parent] + column.applyAsDouble(arcs[vertex]));
    return sums;
  }

  private int parentOf(int vertex) {
    int parent = parents.applyAsInt(vertex);
    return parent == vertex ? -1 : parent;
  }

  /** Visits each vertex with its parent, after that parent. */
  private void topDown(IntIntBiConsumer visitor) {
    BitSet seen = new BitSet(vertexCount);
    IntArrayList below = new IntArrayList();
    for (int start = 0; start < vertexCount; start++) {
      for (int v = start; v >= 0 && !seen.get(v); v = parentOf(v)) {
        seen.set(v);
        below.push(v);
      }
      while (!below.isEmpty()) {
        int vertex = below.popInt();
        visitor.accept(vertex, parentOf(vertex));
      }
    }
  }
}
