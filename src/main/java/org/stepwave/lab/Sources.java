package org.stepwave.lab;

import java.util.Random;
import java.util.SplittableRandom;
import org.stepwave.Algorithm;
import org.stepwave.ShortestPaths;
import org.stepwave.graph.Graph;

/** Draws an experiment's sources. */
final class Sources {
  private static final int DRAWS = 32;

  private Sources() {}

  /**
   * A seeded random vertex that reaches at least a tenth of the graph, since a search from a dead
   * end measures nothing. If none of the draws does, the one that reaches most.
   */
  static int draw(Graph graph, long seed, int ordinal) {
    Random random = new Random(new SplittableRandom(seed + ordinal).nextLong());
    ShortestPaths hops = ShortestPaths.in(graph).using(Algorithm.bfs());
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
