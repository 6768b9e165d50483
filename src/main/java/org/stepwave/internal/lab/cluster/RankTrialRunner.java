package org.stepwave.internal.lab.cluster;

import static java.lang.Double.NaN;

import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.stepwave.graph.Graph;
import org.stepwave.internal.lab.measure.Outcome;
import org.stepwave.internal.lab.measure.Setup;
import org.stepwave.internal.lab.measure.TimedSearch;
import org.stepwave.internal.lab.measure.Timing;
import org.stepwave.internal.lab.measure.Trial;
import org.stepwave.internal.lab.measure.WarmUp;
import org.stepwave.internal.parallel.Workers;
import org.stepwave.internal.ranks.RankSettings;
import org.stepwave.internal.ranks.RankSolver;
import org.stepwave.internal.ranks.comm.ThreadRanks;
import org.stepwave.internal.ranks.load.GraphPart;
import org.stepwave.internal.ranks.partition.Partition;
import org.stepwave.internal.store.Csr;
import org.stepwave.internal.store.GraphArcs;
import org.stepwave.lab.OnRanks;
import org.stepwave.lab.Workload;

/**
 * Times and certifies searches of one graph on ranks: as threads, or through the cluster's launcher
 * if there is one.
 */
final class RankTrialRunner {
  private final Workload workload;
  private final ClusterFiles files;
  private final Launcher launcher;
  private final boolean wantsTimes;

  RankTrialRunner(Workload workload, Setup setup, boolean wantsTimes) {
    this.workload = workload;
    this.wantsTimes = wantsTimes;
    files = new ClusterFiles(workload, setup);
    launcher = new Launcher(setup.launcher(), files);
  }

  /** Whether the ranks are processes of a cluster. */
  boolean isLaunched() {
    return wantsTimes && launcher.isGiven();
  }

  /** If ranks have to share cores, their trial has operation counts and no times. */
  List<Trial> measure(OnRanks contestant, int ranks, String source, int rounds) {
    try {
      if (contestant.driver().isPresent()) {
        return new ParallelBgl(launcher, files).measure(contestant, ranks, source, rounds);
      }
      return isLaunched()
          ? launcher.measure(contestant, ranks, source, rounds)
          : onThreads(contestant, ranks, source, rounds);
    } catch (RuntimeException e) {
      return List.of(Trial.failed(e, null, source, NaN, Map.of("ranks", (long) ranks)));
    }
  }

  private List<Trial> onThreads(OnRanks contestant, int ranks, String source, int rounds) {
    RankSettings settings = contestant.settings(ranks);
    Graph graph = workload.graph();
    int vertex = graph.vertex(source);
    Partition.Rule rule = rule(contestant.partition(), ranks);
    boolean timed = wantsTimes && ranks * settings.threads() <= Workers.processors();
    // A lone rank never runs the code that packs and delivers requests.
    String code = settings.algorithm() + (ranks == 1 ? " on a rank" : " on ranks");
    double warmUpMs = timed ? WarmUp.on(workload).ms(code) : 0;
    return ThreadRanks.run(
        ranks,
        world -> {
          GraphPart part =
              GraphPart.load(world, new GraphArcs(Csr.of(graph)), rule, settings.columns());
          Timing<RankSolver> solver = Timing.of(() -> new RankSolver(part, settings));
          TimedSearch search =
              TimedSearch.onRanks(world, solver.result(), counts -> counts.with("ranks", ranks));
          search.warmUp(warmUpMs, Integer.MAX_VALUE, vertex);
          return Stream.generate(() -> trial(search, vertex, graph, timed ? solver.ms() : NaN))
              .limit(timed ? rounds : 1)
              .toList();
        });
  }

  /** With NaN for {@code prepareMs}, the trial has counts and no times. */
  private static Trial trial(TimedSearch search, int source, Graph graph, double prepareMs) {
    Timing<Supplier<Outcome>> trial = search.from(source);
    Outcome outcome = trial.result().get();
    if (Double.isNaN(prepareMs)) {
      return Trial.of(graph, source, NaN, NaN, outcome);
    }
    outcome = outcome.with("communication_us", Math.round(1000 * outcome.communicationMs()));
    return Trial.of(graph, source, trial.ms(), prepareMs, outcome);
  }

  private Partition.Rule rule(String kind, int ranks) {
    return switch (kind) {
      case "metis" -> Partition.byFile(files.metis(ranks));
      case "hashed" -> Partition::hashed;
      default -> Partition::block;
    };
  }
}
