package org.stepwave.lab;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.stepwave.Algorithm;
import org.stepwave.graph.InputException;
import org.stepwave.internal.lab.Setup;
import org.stepwave.internal.lab.TrialStore;
import org.stepwave.internal.measure.Contest;
import org.stepwave.internal.measure.Contestant;
import org.stepwave.internal.measure.Entry;
import org.stepwave.internal.measure.Failure;
import org.stepwave.internal.measure.QueryKind;
import org.stepwave.internal.measure.Rules;
import org.stepwave.internal.measure.Source;
import org.stepwave.internal.measure.Testbed;
import org.stepwave.internal.measure.TrialFrame;
import org.stepwave.internal.measure.shrink.Shrinker;
import org.stepwave.internal.parallel.Workers;
import org.stepwave.internal.query.SolverChoice;
import tech.tablesaw.api.Table;

/**
 * The design of an experiment: every algorithm on every graph, from some random sources.
 *
 * <pre>{@code
 * Table trials = lab.experiment("bucket-width")
 *     .graphs(random, longGrid)
 *     .sweep("Δ", Algorithm::scaledDelta, 0.1, 0.25, 1, 5, 10)
 *     .sources(3)
 *     .run();
 * }</pre>
 *
 * <p>Each algorithm starts from a clean graph. They are warmed up, and then take turns, so that a
 * noisy moment does not favour one.
 *
 * <p>Distributed algorithms are entered like any other, with the numbers of {@link #ranks}. Ranks
 * are threads, unless {@code STEPWAVE_LAUNCHER} holds a command such as {@code mpiexec}. Ranks that
 * share cores give counts, and no times.
 */
public final class Experiment {
  private final String name;
  private final Setup setup;
  private final BiConsumer<Table, List<Failure>> filing;
  private final List<Workload> workloads = new ArrayList<>();
  private final List<Function<Workload, List<Contestant>>> entrants = new ArrayList<>();
  private final Set<QueryKind> queries = EnumSet.noneOf(QueryKind.class);
  private final Map<Workload, int[]> ranksOfAGraph = new HashMap<>();
  private int[] rankCounts = {};
  private int @Nullable [] threadCounts;
  private List<String> sourceIds = List.of();
  private int sources = 1;
  private int rounds = 1;
  private long seed = 1;
  private @Nullable Double seconds;
  private @Nullable String sweptName;
  private Rules.Purpose purpose = Rules.Purpose.EXPERIMENT;
  private boolean isOnRanks;
  private boolean weighs;
  private boolean reseeds;
  private boolean onlyTunes;
  private DoubleUnaryOperator progressOfTheCell = DoubleUnaryOperator.identity();
  private TrialFrame frame;

  Experiment(String name, Setup setup, BiConsumer<Table, List<Failure>> filing) {
    this.name = name;
    this.setup = setup;
    this.filing = filing;
    frame = new TrialFrame(name, null, List.of());
  }

  /** Adds graphs. */
  public Experiment graphs(Workload... more) {
    return graphs(List.of(more));
  }

  /** Adds graphs. */
  public Experiment graphs(List<Workload> more) {
    workloads.addAll(more);
    return this;
  }

  /** Adds graphs that have numbers of {@link #ranks} of their own, as for weak scaling. */
  public Experiment graphs(List<Workload> more, int... ranks) {
    more.forEach(workload -> ranksOfAGraph.put(workload, ranks.clone()));
    return graphs(more);
  }

  /** Adds algorithms. */
  public Experiment algorithms(Algorithm... more) {
    return enter(
        Arrays.stream(more).map(algorithm -> Contestant.of((SolverChoice) algorithm)).toList());
  }

  /** Adds distributed algorithms. */
  public Experiment algorithms(OnRanks... more) {
    Arrays.stream(more).forEach(algorithm -> enter(algorithm, Double.NaN));
    return this;
  }

  /** Adds other programs. */
  public Experiment programs(Program... more) {
    return enter(Arrays.stream(more).map(program -> program.at(Double.NaN)).toList());
  }

  /** Adds an algorithm for each value of a parameter, which gets a column of its own. */
  public Experiment sweep(String column, DoubleFunction<Algorithm> algorithm, double... values) {
    nameTheParameter(column);
    return enter(
        Arrays.stream(values)
            .mapToObj(value -> Contestant.at((SolverChoice) algorithm.apply(value), value))
            .toList());
  }

  /** Adds a program for each value of its parameter, which for GAP and Wasp is the bucket width. */
  public Experiment sweep(String column, Program program, double... values) {
    nameTheParameter(column);
    return enter(Arrays.stream(values).mapToObj(program::at).toList());
  }

  /**
   * Adds a distributed algorithm for each value of its {@linkplain OnRanks#parameter parameter}.
   */
  public Experiment sweep(String column, OnRanks algorithm, double... values) {
    nameTheParameter(column);
    Arrays.stream(values).forEach(value -> enter(algorithm.parameter(value), value));
    return this;
  }

  /**
   * Adds an algorithm with, on each graph, the value of its parameter that an earlier sweep found
   * fastest. It is timed afresh, since the best of many times is partly luck.
   */
  public Experiment tuned(String column, DoubleFunction<Algorithm> algorithm, Table sweep) {
    Table own = Frames.where(sweep, "algorithm", algorithm.apply(1).name());

    return enter(
        column,
        workload -> {
          double best = Frames.fastest(Frames.where(own, "graph", workload), column);
          return List.of(Contestant.at((SolverChoice) algorithm.apply(best), best));
        });
  }

  /**
   * Times first queries: nothing is prepared and nothing kept, so a trial covers all that a user
   * who asks once pays for. It is the default beside a function or a program, which prepare
   * nothing. Ranks are always prepared.
   */
  public Experiment firstQueries() {
    queries.add(QueryKind.FIRST);
    return this;
  }

  /**
   * Times searches of a graph that each algorithm has prepared, which is otherwise the default.
   * With {@link #firstQueries} it times both, and the column "query" tells them apart.
   */
  public Experiment preparedQueries() {
    queries.add(QueryKind.PREPARED);
    return this;
  }

  /**
   * Stops any search that takes longer, and does not run that contestant on that graph again.
   * Without this call, only functions and programs have a limit: 20 seconds, and one more for every
   * 50,000 vertices and arcs.
   */
  public Experiment timeLimit(double limitSeconds) {
    seconds = Rules.checkLimit(limitSeconds);
    return this;
  }

  /**
   * Runs each algorithm in one process, and each program, with each of these numbers of threads.
   * The default is all processors or, beside distributed algorithms, as many as those have ranks.
   */
  public Experiment threads(int... counts) {
    threadCounts = counts.clone();
    return this;
  }

  /** Runs each distributed algorithm on each of these numbers of ranks. */
  public Experiment ranks(int... counts) {
    rankCounts = counts.clone();
    return this;
  }

  /**
   * Sets the number of random sources on each graph. Each reaches a tenth of it or more, if any
   * does.
   */
  public Experiment sources(int count) {
    sources = count;
    sourceIds = List.of();
    return this;
  }

  /**
   * Searches each graph from each of the vertices that have these ids, such as a tree's root,
   * instead of from random ones. {@link #instances} take them in rotation.
   */
  public Experiment from(String... ids) {
    sources = reseeds && ids.length > 0 ? sources : ids.length;
    sourceIds = List.of(ids);
    return this;
  }

  /**
   * Sets the number of instances of each graph, for a claim's intervals. Each has a source of its
   * own, unless {@link #from} names one, and a seed of its own if the graph or its weights are
   * generated. The column "instance" tells them apart. With neither, they are rounds of one
   * instance.
   */
  public Experiment instances(int count) {
    sources = count;
    reseeds = true;
    return this;
  }

  /**
   * Sets the number of trials from each source. With distributed algorithms they come in a row,
   * since each turn is a job that must load its graph.
   */
  public Experiment rounds(int count) {
    rounds = count;
    return this;
  }

  /** Sets the seed that the sources are drawn from. The default is 1. */
  public Experiment seed(long value) {
    seed = value;
    return this;
  }

  /** Takes only counts. That needs no warm-up and no cluster, so any ranks are threads. */
  public Experiment untimed() {
    purpose = Rules.Purpose.COUNTING;
    return this;
  }

  /**
   * Gives distributed algorithms the count "heap_bytes": what the whole graph's arcs take of the
   * heap, as CSR or as adjacency lists. It is measured between garbage collections.
   */
  public Experiment weighingArcs() {
    weighs = true;
    return this;
  }

  /**
   * Measures the trials that the store does not have, and files them all as CSV. Returns a row for
   * each. If a function or a program was wrong, the lab also draws a small graph on which it is.
   */
  public Table run() {
    checkTheDesign();
    List<TrialFrame.Row> rows = new ArrayList<>();
    Map<String, Failure> failures = new LinkedHashMap<>();
    List<List<Workload>> groups = workloadsByGraph();
    for (int index = 0; index < groups.size(); index++) {
      List<Workload> sharers = groups.get(index);
      // Each source has a graph of its own if that gets a new seed. If not, they share one.
      int graphs = reseeds && sharers.get(0).hasSeeds() ? sources : 1;
      for (int step = 0; step < graphs; step++) {
        rows.addAll(
            runAContest(
                sharers, step, sources / graphs, progressOn(index, groups.size()), failures));
      }
    }
    frame = new TrialFrame(name, sweptName, rows);
    Table table = frame.toTable();
    filing.accept(table, List.copyOf(failures.values()));
    return table;
  }

  /**
   * After {@link #run}: its frame with one more column, computed from a count in each phase of each
   * trial.
   */
  public Table deriveFromPhases(String column, String count, ToDoubleFunction<int[]> value) {
    return frame.toTable().addColumns(frame.fromPhases(column, count, value));
  }

  /**
   * After {@link #run}: a count in each phase of the first trial on a graph, beside a column
   * "phase".
   */
  public Table phases(Workload workload, String count) {
    return frame.toPhaseTable(workload.name(), count);
  }

  private void nameTheParameter(String column) {
    if (sweptName != null && !sweptName.equals(column)) {
      throw new InputException(
          "An experiment has one column for parameters, and this one's is " + sweptName + ".");
    }
    sweptName = column;
  }

  /** Reports its progress as a stretch of its cell's, where other experiments share the cell. */
  Experiment asPartOfACell(double from, double to) {
    progressOfTheCell = fraction -> from + fraction * (to - from);
    return this;
  }

  /** Compares only the settings of each algorithm, so that another's being new spares them. */
  Experiment onlyTuning() {
    onlyTunes = true;
    return this;
  }

  /** Adds contestants that depend on the graph, with their parameters in a column. */
  Experiment enter(String column, Function<Workload, List<Contestant>> contestants) {
    nameTheParameter(column);
    entrants.add(contestants);
    return this;
  }

  private Experiment enter(List<Contestant> contestants) {
    entrants.add(workload -> contestants);
    return this;
  }

  private void enter(OnRanks algorithm, double swept) {
    isOnRanks = true;
    entrants.add(
        workload ->
            Arrays.stream(ranksOn(workload))
                .mapToObj(ranks -> algorithm.on(ranks, swept, setup.cluster(), weighs))
                .toList());
  }

  private void checkTheDesign() {
    boolean hasThreads = threadCounts == null || threadCounts.length > 0;
    require(
        !workloads.isEmpty() && !entrants.isEmpty() && hasThreads && sources > 0 && rounds > 0,
        "needs at least one graph, algorithm, source and round.");
    for (Workload workload : workloads) {
      int[] ranks = ranksOn(workload);
      require(
          !isOnRanks || ranks.length > 0,
          "has distributed algorithms. Give their numbers of ranks with ranks(…).");
      require(
          isOnRanks || ranks.length == 0,
          "has numbers of ranks, but no algorithm for them. Add an OnRanks.");
      require(Arrays.stream(ranks).allMatch(count -> count > 0), "needs 1 rank or more.");
    }
    require(
        !isOnRanks || seconds == null, "has a time limit, which ranks cannot keep. Leave it out.");
  }

  private void require(boolean holds, String problem) {
    if (!holds) {
      throw new InputException("The experiment " + name + " " + problem);
    }
  }

  /** Those that search the same graph under other costs go together. */
  private List<List<Workload>> workloadsByGraph() {
    return List.copyOf(
        workloads.stream()
            .collect(
                Collectors.groupingBy(Workload::owner, LinkedHashMap::new, Collectors.toList()))
            .values());
  }

  /**
   * Lets all contestants take turns on one loaded graph.
   *
   * @param step by how much the graph's seeds are raised, and the ordinal of its first source
   * @param failures gets the first failure of each name, if a small graph can be sought for it
   */
  private List<TrialFrame.Row> runAContest(
      List<Workload> sharers,
      int step,
      int sourceCount,
      Consumer<Contest.Turn> progress,
      Map<String, Failure> failures) {
    Contest contest =
        new Contest(new Rules(purpose, seconds, isOnRanks ? 1 : rounds, isOnRanks ? rounds : 1));
    List<Testbed> testbeds = sharers.stream().map(workload -> workload.testbed(step)).toList();
    try {
      for (int i = 0; i < sharers.size(); i++) {
        for (Contestant contestant : contestantsOn(sharers.get(i))) {
          contest.enter(contestant, testbeds.get(i));
        }
      }
      List<TrialFrame.Row> rows =
          contest.run(
              IntStream.range(step, step + sourceCount)
                  .mapToObj(ordinal -> source(ordinal, testbeds.get(0)))
                  .toList(),
              turn -> {
                progress.accept(turn);
                return take(turn, contest.entries());
              });
      contest.entries().stream()
          .filter(entry -> entry.contestant.runner().isFromOutside())
          .flatMap(entry -> entry.failure().filter(Shrinker::suits).stream())
          .forEach(failure -> failures.putIfAbsent(failure.contestant().name(), failure));
      return rows;
    } finally {
      testbeds.forEach(Testbed::close);
      sharers.forEach(workload -> workload.release(step));
    }
  }

  private Contest.Result take(Contest.Turn turn, List<Entry> all) {
    if (setup.madeUp() != null) {
      return setup.madeUp().apply(turn);
    }
    String own = turn.entry().contestant.name();
    List<Entry> rivals =
        all.stream().filter(other -> !onlyTunes || other.contestant.name().equals(own)).toList();
    return new TrialStore(setup.results(), name).take(turn, rivals);
  }

  /** Reports the turns on one of so many graphs. */
  private Consumer<Contest.Turn> progressOn(int graph, int graphs) {
    return turn -> {
      double share = (turn.source().ordinal() + (double) turn.round() / rounds) / sources;
      setup.report(
          progressOfTheCell.applyAsDouble((graph + share) / graphs),
          turn.entry().contestant + " on " + turn.entry().testbed.name);
    };
  }

  private Source source(int ordinal, Testbed testbed) {
    if (!sourceIds.isEmpty()) {
      return new Source(seed, ordinal, sourceIds.get(ordinal % sourceIds.size()));
    }
    boolean mayBeLaunched = isOnRanks && purpose != Rules.Purpose.COUNTING;
    return new Source(
        seed,
        ordinal,
        mayBeLaunched ? setup.cluster().sourceWithoutLoading(testbed, ordinal) : null);
  }

  /** Each entrant, with each kind of query and number of threads that it gets. */
  private List<Contestant> contestantsOn(Workload workload) {
    List<Contestant> entered =
        entrants.stream().flatMap(entrant -> entrant.apply(workload).stream()).toList();
    boolean hasOutsiders =
        entered.stream().anyMatch(each -> each.ranks() == 0 && each.runner().isFromOutside());
    Set<QueryKind> kinds =
        queries.isEmpty() ? Set.of(hasOutsiders ? QueryKind.FIRST : QueryKind.PREPARED) : queries;
    List<Contestant> all = new ArrayList<>();
    for (Contestant entrant : entered) {
      if (entrant.ranks() > 0) {
        all.add(entrant);
        continue;
      }
      for (QueryKind kind : entrant.runner().isFromOutside() ? Set.of(QueryKind.FIRST) : kinds) {
        for (int threads : threadsOn(workload)) {
          all.add(entrant.asking(kind).withThreads(threads));
        }
      }
    }
    Contestant.requireDistinctNames(all);
    return all;
  }

  private int[] ranksOn(Workload workload) {
    return Arrays.stream(ranksOfAGraph.getOrDefault(workload, rankCounts)).distinct().toArray();
  }

  private int[] threadsOn(Workload workload) {
    if (threadCounts != null) {
      return threadCounts;
    }
    return isOnRanks ? ranksOn(workload) : new int[] {Workers.processors()};
  }
}
