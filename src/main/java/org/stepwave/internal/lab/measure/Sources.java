package org.stepwave.internal.lab.measure;

import java.util.Random;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;
import org.stepwave.Algorithm;
import org.stepwave.graph.Graph;
import org.stepwave.internal.query.Plan;
import org.stepwave.internal.query.SolverChoice;

/**
 * Chooses an experiment's sources.
 *
 * @param id of the one source, or null to draw them from the seed
 */
public record Sources(long seed, @Nullable String id) {
  /**
   * The random vertices that are tried for one that reaches a tenth of the graph. Each costs a BFS.
   */
  private static final int SOURCE_DRAWS = 32;

  int get(Graph graph, int ordinal) {
    return id == null ? draw(graph, seed, ordinal) : graph.vertex(id);
  }

  /**
   * A seeded random vertex that reaches at least a tenth of the graph, since a search from a dead
   * end measures nothing. If none of the draws does, the one that reaches most.
   */
  public static int draw(Graph graph, long seed, int ordinal) {
    Random random = new Random(new SplittableRandom(seed + ordinal).nextLong());
    Plan hops = Plan.in(graph).using((SolverChoice) Algorithm.bfs());
    int best = 0;
    int mostReached = 0;
    for (int draw = 0; draw < SOURCE_DRAWS && 10L * mostReached < graph.vertexCount(); draw++) {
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
