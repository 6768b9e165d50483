package org.stepwave.internal.tree;

import java.util.Arrays;
import org.stepwave.internal.store.Csr;

/**
 * What an arc costs a path that has come to its tail. It tells which of parallel arcs a path uses.
 */
public interface ArcCost {
  long of(int tail, int arc);

  static ArcCost weightsOf(Csr graph) {
    return (tail, arc) -> graph.weightLabel(arc);
  }

  /**
   * Whether an arc costs less than another from the same tail, or that is {@link Ancestry#NO_ARC}.
   */
  default boolean isBelow(int tail, int arc, int other) {
    return other == Ancestry.NO_ARC || of(tail, arc) < of(tail, other);
  }

  /** The first of the cheapest arcs from one vertex to another. */
  default int between(Csr graph, int tail, int head) {
    int cheapest = Ancestry.NO_ARC;
    for (int arc = graph.firstArc(tail), end = graph.endArc(tail); arc < end; arc++) {
      if (graph.head(arc) == head && isBelow(tail, arc, cheapest)) {
        cheapest = arc;
      }
    }
    return cheapest;
  }

  /** Such an arc for each step of a path. */
  default int[] along(Csr graph, int[] vertices) {
    int[] arcs = new int[Math.max(0, vertices.length - 1)];
    Arrays.setAll(arcs, step -> between(graph, vertices[step], vertices[step + 1]));
    return arcs;
  }
}
