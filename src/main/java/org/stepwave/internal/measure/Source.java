package org.stepwave.internal.measure;

import java.util.Random;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;
import org.stepwave.internal.query.Plan;
import org.stepwave.internal.query.SolverChoice;
import org.stepwave.internal.store.Csr;

/**
 * Where one of a contest's searches starts.
 *
 * @param ordinal its place among the sources, from 0
 * @param id of its vertex, or null to draw one from the seed and the ordinal
 */
public record Source(long seed, int ordinal, @Nullable String id) {
  /** The random vertices that are tried. Each costs a BFS. */
  private static final int DRAWS = 32;

  public static Source at(String id) {
    return new Source(0, 0, id);
  }

  /**
   * A seeded random vertex that reaches at least a tenth of the graph, since a search from a dead
   * end measures nothing. If none of the draws does, the one that reaches most.
   */
  public int draw(Csr graph) {
    Random random = new Random(new SplittableRandom(seed + ordinal).nextLong());
    Plan hops = Plan.in(graph).using(SolverChoice.named("bfs"));
    int best = 0;
    int mostReached = 0;
    for (int draw = 0; draw < DRAWS && 10L * mostReached < graph.vertexCount(); draw++) {
      int candidate = random.nextInt(graph.vertexCount());
      int reached = hops.from(candidate).reachedCount();
      if (reached > mostReached) {
        best = candidate;
        mostReached = reached;
      }
    }
    return best;
  }
}
