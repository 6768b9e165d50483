package org.stepwave.internal.lab.cluster;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.stepwave.graph.Graph;
import org.stepwave.internal.generate.Generator;
import org.stepwave.internal.lab.measure.Contestant;
import org.stepwave.internal.lab.measure.Rivals;
import org.stepwave.internal.lab.measure.Setup;
import org.stepwave.internal.lab.measure.Sources;
import org.stepwave.internal.lab.measure.Trial;
import org.stepwave.internal.lab.measure.TrialFrame;
import org.stepwave.internal.lab.measure.TrialRunner;
import org.stepwave.internal.lab.measure.TrialSource;
import org.stepwave.internal.lab.measure.TrialStore;
import org.stepwave.internal.lab.report.Machine;
import org.stepwave.internal.ranks.Technique;
import org.stepwave.lab.OnRanks;
import org.stepwave.lab.Workload;

/**
 * Gives one experiment's trials on ranks, on one graph: from the store if it has them, and by
 * measuring if not.
 */
public final class RankTrials {
  /** Stands for a source that is drawn when the graph is at hand. */
  public static final String ANY_SOURCE = "";

  /** With a cluster, a larger graph is not generated here just to draw a source. */
  private static final int MOST_VERTICES_TO_DRAW_FROM = 1 << 22;

  public final Workload workload;
  private final Design design;
  private final Setup setup;
  private final RankTrialRunner runner;
  private final Map<Integer, String> drawn = new HashMap<>();

  public RankTrials(Design design, Workload workload, Setup setup) {
    this.design = design;
    this.workload = workload;
    this.setup = setup;
    runner = new RankTrialRunner(workload, setup, design.timed());
  }

  /**
   * The rounds of one turn, which one job gives. The first is stored last, so that a job that was
   * killed midway is run again.
   */
  public List<Trial> get(
      OnRanks algorithm, TrialFrame.Entrant row, int ranks, String source, int turn) {
    if (setup.madeUp() != null) {
      return List.of(setup.madeUp().make(workload, row, ranks, turn));
    }
    TrialStore store = new TrialStore(setup.results());
    String key =
        List.of(
                Machine.current(),
                design,
                "" + workload.key(),
                algorithm.options(ranks),
                ranks,
                setup.launcher(),
                source,
                turn)
            .toString();
    List<Trial> stored =
        IntStream.range(0, design.rounds())
            .mapToObj(round -> store.find(key + round))
            .takeWhile(Optional::isPresent)
            .map(Optional::get)
            .toList();
    boolean isKept = workload.key() != null && design.rivals().key().isPresent();
    if (isKept && !stored.isEmpty()) {
      return stored;
    }
    List<Trial> trials = measure(algorithm, ranks, resolve(source, turn));
    for (int round = trials.size() - 1;
        round >= 0 && isKept && trials.get(round).certified();
        round--) {
      store.put(key + round, trials.get(round));
    }
    return trials;
  }

  /** The rounds of one turn of an algorithm that shares its memory, from the ranks' source. */
  public List<Trial> getInThisProcess(Contestant contestant, String source, int turn) {
    Sources same = new Sources(1, setup.madeUp() == null ? resolve(source, turn) : source);
    try (TrialSource trials =
        new TrialSource(design.name(), workload, same, setup, TrialRunner.NO_LIMIT_GIVEN)) {
      return IntStream.range(0, design.rounds())
          .mapToObj(round -> trials.get(contestant, design.rivals(), turn, round))
          .toList();
    }
  }

  private List<Trial> measure(OnRanks algorithm, int ranks, String source) {
    List<Trial> trials = runner.measure(algorithm, ranks, source, design.rounds());
    if (!design.weighs()) {
      return trials;
    }
    boolean asLists = algorithm.settings(ranks).techniques().contains(Technique.ADJACENCY_LISTS);
    long bytes = ArcFootprint.measure(workload.graph(), asLists);
    return trials.stream().map(trial -> trial.with("heap_bytes", bytes)).toList();
  }

  private String resolve(String source, int turn) {
    return source.equals(ANY_SOURCE) ? drawn.computeIfAbsent(turn, this::draw) : source;
  }

  private String draw(int turn) {
    String specification = workload.specification();
    if (runner.isLaunched() && specification != null) {
      Generator generator = Generator.of(specification);
      if (generator.ids().size() > MOST_VERTICES_TO_DRAW_FROM) {
        return design.hasInstances() ? firstTail(generator, turn) : "0";
      }
    }
    Graph graph = workload.graph();
    return graph.id(Sources.draw(graph, 1, turn));
  }

  /** A vertex that has an arc, which in a skewed graph many do not. */
  private static String firstTail(Generator generator, int piece) {
    int[] first = {-1};
    generator.replay(
        piece % generator.pieces(),
        (tail, head, weight) -> first[0] = first[0] < 0 ? tail : first[0]);
    return Integer.toString(Math.max(0, first[0]));
  }

  /** What a {@link org.stepwave.lab.RankExperiment} asks of every trial on a graph. */
  public record Design(
      String name,
      Rivals rivals,
      int rounds,
      boolean timed,
      boolean weighs,
      boolean hasInstances) {}
}
