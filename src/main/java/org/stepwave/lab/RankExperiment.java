package org.stepwave.lab;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.stepwave.Algorithm;
import org.stepwave.graph.InputException;
import org.stepwave.internal.lab.cluster.RankTrials;
import org.stepwave.internal.lab.frame.QueryKind;
import org.stepwave.internal.lab.measure.Contestant;
import org.stepwave.internal.lab.measure.Rivals;
import org.stepwave.internal.lab.measure.Setup;
import org.stepwave.internal.lab.measure.Trial;
import org.stepwave.internal.lab.measure.TrialFrame;
import tech.tablesaw.api.Table;

/**
 * The design of an experiment on ranks: every algorithm on every graph, with each number of ranks.
 *
 * <p>Ranks are threads, unless {@code STEPWAVE_LAUNCHER} holds a command such as {@code mpiexec}.
 * Threads that outnumber the processors give counts, and no times.
 *
 * <p>All algorithms and numbers of ranks search from one source before any goes on to the next, so
 * that a noisy moment does not favour one.
 */
public final class RankExperiment {
  private final String name;
  private final Setup setup;
  private final Consumer<Table> filing;
  private final Map<Workload, List<Integer>> workloads = new LinkedHashMap<>();
  private final Map<OnRanks, Double> entrants = new LinkedHashMap<>();
  private @Nullable String sweptName;
  private List<String> sources = List.of(RankTrials.ANY_SOURCE);
  private @Nullable Algorithm rival;
  private @Nullable Integer givenInstances;
  private @Nullable Integer givenRounds;
  private boolean timed = true;
  private boolean weighs;

  RankExperiment(String name, Setup setup, Consumer<Table> filing) {
    this.name = name;
    this.setup = setup;
    this.filing = filing;
  }

  /** Adds graphs, each to be solved with each of these numbers of ranks. */
  public RankExperiment graphs(List<Workload> more, int... ranks) {
    more.forEach(
        workload -> workloads.put(workload, Arrays.stream(ranks).distinct().boxed().toList()));
    return this;
  }

  /** Adds algorithms. */
  public RankExperiment algorithms(OnRanks... more) {
    Arrays.stream(more).forEach(algorithm -> entrants.put(algorithm, Double.NaN));
    return this;
  }

  /** Adds an algorithm for each value of its parameter, which gets a column of its own. */
  public RankExperiment sweep(String column, OnRanks algorithm, double... values) {
    sweptName = column;
    Arrays.stream(values).forEach(value -> entrants.put(algorithm.parameter(value), value));
    return this;
  }

  /**
   * Sets the ids of the sources, each a separate search. The default is one at random or, for a
   * large graph that only a cluster generates, 0.
   */
  public RankExperiment from(String... ids) {
    sources = List.of(ids);
    return this;
  }

  /**
   * Sets the number of instances of each graph, as {@link Experiment#instances} does. They take any
   * sources of {@link #from} in rotation.
   */
  public RankExperiment instances(int count) {
    givenInstances = count;
    return this;
  }

  /**
   * Sets the number of timed trials in a row from each source. The default is 3, or 1 with {@link
   * #instances}.
   */
  public RankExperiment rounds(int count) {
    givenRounds = count;
    return this;
  }

  /**
   * Adds an algorithm that shares its memory. It takes its turns in this process, with as many
   * threads as the others have ranks.
   */
  public RankExperiment beside(Algorithm algorithm) {
    rival = algorithm;
    return this;
  }

  /** Takes only counts. That needs no warm-up and no cluster, so the ranks are always threads. */
  public RankExperiment untimed() {
    timed = false;
    return this;
  }

  /**
   * Adds the column "heap_bytes": what the whole graph's arcs take of the heap, as CSR or as
   * adjacency lists. It is measured between garbage collections.
   */
  public RankExperiment weighingArcs() {
    weighs = true;
    return this;
  }

  /**
   * Measures the trials that the store does not have, and files them all as CSV. Returns a row for
   * each.
   */
  public Table run() {
    int turns = givenInstances == null ? sources.size() : givenInstances;
    int rounds = givenRounds != null ? givenRounds : givenInstances == null ? 3 : 1;
    if (workloads.isEmpty() || entrants.isEmpty() || sources.isEmpty() || turns < 1 || rounds < 1) {
      throw new InputException(
          "The experiment " + name + " needs at least one graph, algorithm, source and round.");
    }
    TrialFrame frame = new TrialFrame(false, givenInstances != null);
    double jobs = (double) turns * workloads.values().stream().mapToInt(List::size).sum();
    int done = 0;
    for (Map.Entry<Workload, List<Integer>> graph : workloads.entrySet()) {
      RankTrials.Design design =
          new RankTrials.Design(
              name, rivalsOn(graph.getValue()), rounds, timed, weighs, givenInstances != null);
      boolean newSeeds = givenInstances != null && graph.getKey().hasSeeds();
      int distinct = sources.contains(RankTrials.ANY_SOURCE) ? Visit.DRAWN_SOURCES : sources.size();
      for (Visit visit : Visit.plan(turns, newSeeds, distinct)) {
        RankTrials trials =
            new RankTrials(design, graph.getKey().instance(visit.seedStep()), setup);
        for (Visit.Search search : visit.searches()) {
          for (int ranks : graph.getValue()) {
            setup.report(done++ / jobs, ranks + " ranks on " + trials.workload);
            takeTurns(trials, ranks, search, frame);
          }
        }
        trials.workload.endTurn();
      }
    }
    Table table = frame.toTable(name, sweptName);
    filing.accept(table);
    return table;
  }

  /** Counts need no turns, so what is not timed has no rivals. */
  private Rivals rivalsOn(List<Integer> ranks) {
    Stream<Optional<String>> onRanks =
        entrants.keySet().stream()
            .flatMap(
                algorithm -> ranks.stream().map(count -> count + " " + algorithm.options(count)))
            .map(Optional::of);
    Stream<Optional<String>> onThreads =
        Stream.ofNullable(rival).map(algorithm -> Contestant.of(algorithm).key());
    return Rivals.of(timed ? Stream.concat(onRanks, onThreads) : Stream.empty());
  }

  private void takeTurns(RankTrials trials, int ranks, Visit.Search search, TrialFrame frame) {
    int turn = search.ordinal();
    String source = sources.get(turn % sources.size());
    BiConsumer<TrialFrame.Entrant, List<Trial>> add =
        (row, rounds) -> {
          for (int round = 0; round < rounds.size(); round++) {
            int number = search.repeat() * rounds.size() + round;
            frame.add(trials.workload, row, search.instance(), number, rounds.get(round));
          }
        };
    entrants.forEach(
        (algorithm, swept) -> {
          int threads = algorithm.settings(ranks).threads();
          TrialFrame.Entrant row =
              new TrialFrame.Entrant(algorithm.toString(), swept, threads, QueryKind.PREPARED);
          add.accept(row, trials.get(algorithm, row, ranks, source, turn));
        });
    if (rival != null) {
      Contestant contestant = Contestant.of(rival).withThreads(ranks);
      add.accept(
          TrialFrame.Entrant.of(contestant), trials.getInThisProcess(contestant, source, turn));
    }
  }
}
