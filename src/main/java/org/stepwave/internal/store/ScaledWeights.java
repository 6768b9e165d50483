package org.stepwave.internal.store;

import org.stepwave.graph.InputException;

/** Gives a graph real weights in proportion to its own, to measure what doubles cost. */
public final class ScaledWeights {
  private ScaledWeights() {}

  public static Csr of(Csr graph, double factor) {
    if (!Double.isFinite(factor * Math.max(graph.maxWeight(), -graph.minWeight()))) {
      throw new InputException(
          "A weight times " + factor + " does not fit in a double. Choose a smaller factor.");
    }
    ArcArray arcs = new ArcArray(graph.arcCount(), false);
    for (int arc = 0; arc < arcs.size(); arc++) {
      arcs.set(arc, graph.head(arc), WeightType.REAL.floor(graph.weight(arc) * factor));
    }
    return graph.withArcs(WeightType.REAL, graph.isUndirected(), arcs);
  }
}
