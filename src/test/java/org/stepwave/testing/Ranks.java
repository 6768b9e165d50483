package org.stepwave.testing;

import it.unimi.dsi.fastutil.ints.IntList;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.stepwave.internal.ranks.RankQuery;
import org.stepwave.internal.ranks.RankSettings;
import org.stepwave.internal.ranks.RankSolver;
import org.stepwave.internal.ranks.comm.ThreadRanks;
import org.stepwave.internal.ranks.load.GraphPart;
import org.stepwave.internal.ranks.partition.Partition;
import org.stepwave.internal.ranks.result.PartCertificate;
import org.stepwave.internal.spi.Labels;
import org.stepwave.internal.spi.Metric;
import org.stepwave.internal.store.Csr;
import org.stepwave.internal.store.GraphArcs;
import org.stepwave.solver.PathTree;

/** Searches on ranks as threads. */
public final class Ranks {
  private Ranks() {}

  /** The certified distances, as rank 0 is given them. */
  public static double[] distances(
      Csr graph,
      int ranks,
      Partition.Rule rule,
      RankSettings settings,
      int target,
      int... sources) {
    return rows(graph, ranks, rule, settings, RankQuery.from(sources).to(target)).stream()
        .mapToDouble(Row::distance)
        .toArray();
  }

  /** Each vertex's certified row. */
  public static List<Row> rows(
      Csr graph, int ranks, Partition.Rule rule, RankSettings settings, RankQuery query) {
    GraphArcs arcs = new GraphArcs(graph, 1 + ranks % 3);
    return ThreadRanks.run(
        ranks,
        world -> {
          RankSolver solver =
              new RankSolver(GraphPart.load(world, arcs, rule, settings.columns()), settings);
          List<Row> rows = new ArrayList<>();
          try {
            solver
                .solve(query)
                .verify()
                .visitAll(
                    (vertex, distance, parent) ->
                        rows.add(
                            new Row(
                                Double.parseDouble(distance.replace("inf", "Infinity")),
                                parent == null ? PathTree.NO_PARENT : graph.vertex(parent))));
          } catch (IOException e) {
            throw new UncheckedIOException(e);
          }
          return rows;
        });
  }

  /** Puts labels, by vertex, before the ranks' certificate of a search from vertex 0. */
  public static void certify(
      Csr graph, int ranks, Function<Csr, Metric> metricOfRows, long[] labels, long limit) {
    ThreadRanks.run(
        ranks,
        world -> {
          GraphPart part = GraphPart.load(world, new GraphArcs(graph), Partition::block, 1);
          Labels own =
              index -> labels[part.partition.verticesOf(new int[] {part.grid.slotOfOwn(index)})[0]];
          return new PartCertificate(part, metricOfRows.apply(part.rows), IntList.of(0), own, limit)
              .check();
        });
  }

  /** A vertex's distance and parent. */
  public record Row(double distance, int parent) {}
}
