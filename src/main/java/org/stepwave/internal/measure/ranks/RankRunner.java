package org.stepwave.internal.measure.ranks;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.stepwave.internal.measure.Entry;
import org.stepwave.internal.measure.Rules;
import org.stepwave.internal.measure.Runner;
import org.stepwave.internal.measure.Testbed;
import org.stepwave.internal.measure.TimedSearch;
import org.stepwave.internal.measure.Trial;
import org.stepwave.internal.measure.WarmUp;
import org.stepwave.internal.parallel.Workers;
import org.stepwave.internal.ranks.RankSettings;
import org.stepwave.internal.ranks.Technique;
import org.stepwave.internal.ranks.comm.ThreadRanks;
import org.stepwave.internal.ranks.load.GraphPart;
import org.stepwave.internal.ranks.partition.Partition;
import org.stepwave.internal.store.Csr;
import org.stepwave.internal.store.GraphArcs;

/**
 * Runs one of Stepwave's distributed algorithms: on the cluster if there is one and times are
 * wanted, and otherwise with threads for ranks. Each turn is a job of its own.
 *
 * @param options those of {@code stepwave bench} that it stands for, in which the partition may be
 *     "metis"
 * @param settings the same, as the ranks take them
 * @param weighs whether its trials have the count "heap_bytes"
 */
public record RankRunner(
    SortedMap<String, String> options, RankSettings settings, Cluster cluster, boolean weighs)
    implements Runner {

  @Override
  public Session start(Entry entry, String firstSource) {
    boolean wantsTimes = entry.rules.purpose() != Rules.Purpose.COUNTING;
    return (source, searches) -> {
      List<Trial> trials =
          wantsTimes && cluster.isGiven()
              ? cluster.bench(entry, launchedOptions(entry), source, searches)
              : onThreads(entry, wantsTimes, source, searches);
      Stream<Trial> rows = trials.stream().map(RankRunner::withCommunication);
      if (weighs) {
        boolean asLists = settings.techniques().contains(Technique.ADJACENCY_LISTS);
        long bytes = ArcFootprint.measure(entry.testbed.graph(), asLists);
        rows = rows.map(trial -> trial.with("heap_bytes", bytes));
      }
      return rows.toList();
    };
  }

  @Override
  public Optional<String> key() {
    return Optional.of(List.of(options, cluster.launcher(), weighs).toString());
  }

  @Override
  public boolean isFromOutside() {
    return false;
  }

  /** Ranks that have to share cores give one trial, with counts and no times. */
  private List<Trial> onThreads(Entry entry, boolean wantsTimes, String source, int searches) {
    int ranks = entry.contestant.ranks();
    Csr graph = entry.testbed.graph();
    int vertex = graph.vertex(source);
    Partition.Rule rule =
        switch (options.getOrDefault("partition", "block")) {
          case "metis" -> Partition.byFile(metis(entry));
          case "hashed" -> Partition::hashed;
          default -> Partition::block;
        };
    boolean timed = wantsTimes && ranks * settings.threads() <= Workers.processors();
    // A lone rank never runs the code that packs and delivers requests.
    String code = settings.algorithm() + (ranks == 1 ? " on a rank" : " on ranks");
    WarmUp warmUp = timed ? WarmUp.ofAnExperiment(code, entry.testbed).howeverLong() : WarmUp.NONE;
    List<Trial> trials =
        ThreadRanks.run(
            ranks,
            world -> {
              GraphPart part =
                  GraphPart.load(world, new GraphArcs(graph), rule, settings.columns());
              return TimedSearch.onRanks(part, settings, warmUp)
                  .measure(timed ? searches : 1, vertex);
            });
    return timed ? trials : List.of(trials.get(0).withoutTimes());
  }

  private Map<String, String> launchedOptions(Entry entry) {
    Map<String, String> launched = new TreeMap<>(options);
    launched.replaceAll((name, value) -> value.equals("metis") ? metis(entry).toString() : value);
    return launched;
  }

  private Path metis(Entry entry) {
    Testbed testbed = entry.testbed;
    return MetisPartitioner.partition(
        testbed.graph(), entry.contestant.ranks(), cluster.scratch(testbed));
  }

  private static Trial withCommunication(Trial trial) {
    return Double.isNaN(trial.ms())
        ? trial
        : trial.with("communication_us", Math.round(1000 * trial.outcome().communicationMs()));
  }
}
