package org.stepwave.lab;

import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.stepwave.distributed.GraphPart;
import org.stepwave.distributed.Partition;
import org.stepwave.distributed.RankQuery;
import org.stepwave.distributed.RankSettings;
import org.stepwave.distributed.RankSolver;
import org.stepwave.distributed.ThreadRanks;
import org.stepwave.distributed.TreePart;
import org.stepwave.generate.Generator;
import org.stepwave.graph.Graph;
import org.stepwave.graph.GraphArcs;
import org.stepwave.graph.InputException;
import org.stepwave.solver.Counts;
import org.stepwave.solver.Workers;

/**
 * Times and certifies searches of one graph on ranks: as threads, or through the cluster's launcher
 * if there is one.
 */
final class RankStopwatch {
  /** Stands for a source that is drawn when the graph is at hand. */
  static final String ANY_SOURCE = "";

  /** A larger graph is not generated here just to draw a source. */
  private static final int MOST_VERTICES_TO_DRAW_FROM = 1 << 22;

  private final Workload workload;
  private final GraphFiles files;
  private final Launcher launcher;
  private @Nullable String drawnSource;

  RankStopwatch(Workload workload, Setup setup) {
    this.workload = workload;
    files = new GraphFiles(workload, setup);
    launcher = new Launcher(setup.launcher(), files);
  }

  /** Ranks that share a core count as usual, but are not timed. */
  List<Trial> measure(OnRanks contestant, int ranks, String wanted, int rounds) {
    String source = wanted.equals(ANY_SOURCE) ? drawSource() : wanted;
    try {
      if (contestant.driver().isPresent()) {
        return new ParallelBgl(launcher, files).measure(contestant, ranks, source, rounds);
      }
      return launcher.isGiven()
          ? launcher.measure(contestant, ranks, source, rounds)
          : onThreads(contestant, ranks, source, rounds);
    } catch (InputException | CancellationException e) {
      throw e;
    } catch (RuntimeException e) {
      return List.of(
          new Trial(
              0,
              0,
              Double.NaN,
              source,
              Double.NaN,
              Double.NaN,
              e.toString(),
              0,
              Double.NaN,
              Map.of("ranks", (long) ranks),
              Map.of()));
    }
  }

  private String drawSource() {
    if (drawnSource == null) {
      drawnSource =
          isOnlyForTheCluster() ? "0" : workload.graph().id(Sources.draw(workload.graph(), 1, 0));
    }
    return drawnSource;
  }

  private boolean isOnlyForTheCluster() {
    String specification = workload.specification();
    return launcher.isGiven()
        && specification != null
        && Generator.of(specification).ids().size() > MOST_VERTICES_TO_DRAW_FROM;
  }

  private List<Trial> onThreads(OnRanks contestant, int ranks, String source, int rounds) {
    RankSettings settings = contestant.settings(ranks);
    Graph graph = workload.graph();
    Partition.Rule rule = rule(contestant.partition(), ranks);
    boolean timed = ranks * settings.threads() <= Workers.processors();
    double warmUpMs = timed ? Stopwatch.warmUpMs("on ranks: " + settings.algorithm()) : 0;
    return ThreadRanks.run(
        ranks,
        world -> {
          GraphPart part = GraphPart.load(world, new GraphArcs(graph), rule, settings.columns());
          long start = System.nanoTime();
          RankSolver solver = new RankSolver(part, settings);
          double prepareMs = timed ? (System.nanoTime() - start) / 1e6 : Double.NaN;
          RankQuery query = RankQuery.from(graph.vertex(source));
          for (long began = System.nanoTime();
              world.any((System.nanoTime() - began) / 1e6 < warmUpMs); ) {
            solver.solve(query);
          }
          return IntStream.range(0, timed ? rounds : 1)
              .mapToObj(round -> search(solver, query, graph, prepareMs, ranks))
              .toList();
        });
  }

  private static Trial search(
      RankSolver solver, RankQuery query, Graph graph, double prepareMs, int ranks) {
    long start = System.nanoTime();
    TreePart tree = solver.solve(query);
    double ms = Double.isNaN(prepareMs) ? Double.NaN : (System.nanoTime() - start) / 1e6;
    long reached = tree.verify().reachedCount();
    Counts counts = tree.counts().with("ranks", ranks).with("bytes_of_arcs", solver.bytesOfArcs());
    counts =
        Double.isNaN(ms)
            ? counts
            : counts.with("communication_us", Math.round(1000 * tree.communicationMs()));
    return new Trial(
        graph.vertexCount(),
        graph.arcCount(),
        graph.maxWeight(),
        graph.id(query.sources().getInt(0)),
        ms,
        prepareMs,
        "",
        (int) reached,
        tree.checksum().doubleValue() / (double) reached,
        counts.totals(),
        Map.of());
  }

  private Partition.Rule rule(String kind, int ranks) {
    return switch (kind) {
      case "metis" -> Partition.byFile(files.metis(ranks));
      case "hashed" -> Partition::hashed;
      default -> Partition::block;
    };
  }
}
