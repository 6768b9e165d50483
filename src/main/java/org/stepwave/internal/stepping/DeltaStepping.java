package org.stepwave.internal.stepping;

import org.stepwave.internal.parallel.Workers;
import org.stepwave.internal.spi.Query;
import org.stepwave.internal.spi.Solution;
import org.stepwave.internal.spi.Solver;
import org.stepwave.internal.store.Csr;

/**
 * Δ-stepping (Meyer and Sanders, 2003) as Madduri, Bader, Berry and Crobak (2007, 3) implement it.
 *
 * <p>Vertices wait in buckets of width Δ. The first bucket is emptied again and again, relaxing
 * only light arcs, which may refill it; the heavy arcs of all it held are then relaxed once. A
 * small Δ gives Dijkstra's algorithm, and a large one Bellman-Ford's.
 *
 * <p>A <em>phase</em> is one emptying. Its requests are all made before any is granted, so the
 * counts are the same for any number of threads. As in the paper, every search includes the
 * semi-sort.
 */
public record DeltaStepping(Csr graph, double delta) implements Solver {
  /** The paper's Δ = n ÷ m, for weights scaled to [0, 1]. */
  public static double defaultScaledDelta(Csr graph) {
    return (double) graph.vertexCount() / Math.max(1, graph.arcCount());
  }

  @Override
  public Solution solve(Query query) {
    try (Workers workers = new Workers(query.threads())) {
      return new DeltaSearch(graph, new BucketWidth(graph.weightType(), delta), query, workers)
          .run();
    }
  }
}
