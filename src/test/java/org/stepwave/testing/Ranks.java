package org.stepwave.testing;

import java.io.IOException;
import java.io.UncheckedIOException;
import org.stepwave.distributed.GraphPart;
import org.stepwave.distributed.Partition;
import org.stepwave.distributed.RankSettings;
import org.stepwave.distributed.RankSolver;
import org.stepwave.distributed.ThreadRanks;
import org.stepwave.graph.Graph;
import org.stepwave.graph.GraphArcs;
import org.stepwave.solver.Query;

/** Searches on ranks as threads. */
public final class Ranks {
  private Ranks() {}

  /** The certified distances, as rank 0 is given them. */
  public static double[] distances(
      Graph graph,
      int ranks,
      Partition.Rule rule,
      RankSettings settings,
      int target,
      int... sources) {
    return ThreadRanks.run(
        ranks,
        world -> {
          RankSolver solver =
              new RankSolver(
                  GraphPart.load(
                      world, new GraphArcs(graph, 1 + ranks % 3), rule, settings.columns()),
                  settings);
          double[] distances = new double[graph.vertexCount()];
          try {
            solver
                .solve(new Query(sources, target, solver.type().overflow(), 1))
                .verify()
                .visitAll(
                    (vertex, distance, parent) ->
                        distances[vertex] =
                            Double.parseDouble(distance.replace("inf", "Infinity")));
          } catch (IOException e) {
            throw new UncheckedIOException(e);
          }
          return distances;
        });
  }
}
