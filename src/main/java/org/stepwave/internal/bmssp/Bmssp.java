package org.stepwave.internal.bmssp;

import org.stepwave.internal.spi.Query;
import org.stepwave.internal.spi.Solution;
import org.stepwave.internal.spi.Solver;
import org.stepwave.internal.store.Csr;

/**
 * Shortest paths without sorting the vertices by distance, in O(m log^⅔ n): Duan et al., 2025.
 *
 * <p>Dijkstra's algorithm pays log n for each vertex, to keep its frontier in order. This one
 * divides and conquers. A call gets a set S of frontier vertices and a bound B, and completes all
 * that lies below B. It first makes k rounds of Bellman-Ford, after which only the roots of trees
 * with k vertices or more still matter. These <em>pivots</em> are at most a kth of what the call
 * completes, and only they are sorted, roughly, into batches for the calls a level below.
 *
 * <p>The paper first splits each vertex into a cycle, so that no degree exceeds two. That would
 * multiply the vertices by twice the mean degree, and is left out here. The answers are right on
 * any graph, and the bound holds where the degrees are bounded.
 *
 * <p>Its {@code phases} are the recursive calls, and {@code comparisons} all those of two keys.
 *
 * @param k the rounds that find pivots
 * @param t a call's batches are 2^t times as large as those a level below
 */
public record Bmssp(Csr graph, int k, int t) implements Solver {
  /** With the paper's k = ⌊log^⅓ n⌋ and t = ⌊log^⅔ n⌋. */
  public Bmssp(Csr graph) {
    this(graph, (int) Math.cbrt(log(graph)), (int) Math.cbrt(log(graph) * log(graph)));
  }

  @Override
  public Solution solve(Query query) {
    return new BmsspSearch(graph, query, k, t).run((int) Math.ceil(log(graph) / t));
  }

  private static double log(Csr graph) {
    return Math.max(1, Math.log(graph.vertexCount()) / Math.log(2));
  }
}
