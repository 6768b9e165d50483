package org.stepwave.lab;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.stepwave.Algorithm;
import org.stepwave.graph.InputException;
import org.stepwave.internal.lab.frame.QueryKind;
import org.stepwave.internal.lab.measure.Contestant;
import org.stepwave.internal.lab.measure.Failure;
import org.stepwave.internal.lab.measure.Rivals;
import org.stepwave.internal.lab.measure.Setup;
import org.stepwave.internal.lab.measure.Sources;
import org.stepwave.internal.lab.measure.TrialFrame;
import org.stepwave.internal.lab.measure.TrialRunner;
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
 */
public final class Experiment {
  private final String name;
  private final Setup setup;
  private final BiConsumer<Table, List<Failure>> filing;
  private final List<Workload> workloads = new ArrayList<>();
  private final List<Function<Workload, List<Contestant>>> entrants = new ArrayList<>();
  private final Set<QueryKind> queries = EnumSet.noneOf(QueryKind.class);
  private double seconds = TrialRunner.NO_LIMIT_GIVEN;
  private boolean hasOutsiders;
  private boolean reseeds;
  private boolean onlyTunes;
  private @Nullable String sweptName;
  private int[] threadCounts = {Workers.processors()};
  private int sources = 1;
  private int rounds = 1;
  private long seed = 1;
  private @Nullable String sourceId;
  private DoubleUnaryOperator progressOfTheCell = DoubleUnaryOperator.identity();
  private TrialFrame frame = new TrialFrame(false, false);

  Experiment(String name, Setup setup, BiConsumer<Table, List<Failure>> filing) {
    this.name = name;
    this.setup = setup;
    this.filing = filing;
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

  /** Adds algorithms. */
  public Experiment algorithms(Algorithm... more) {
    return enter(Arrays.stream(more).map(Contestant::of).toList());
  }

  /** Adds other programs. */
  public Experiment programs(Program... more) {
    return enter(Arrays.stream(more).map(Contestant::of).toList());
  }

  /** Adds an algorithm for each value of a parameter, which gets a column of its own. */
  public Experiment sweep(String column, DoubleFunction<Algorithm> algorithm, double... values) {
    nameTheParameter(column);
    return enter(Arrays.stream(values).mapToObj(value -> Contestant.at(algorithm, value)).toList());
  }

  /** Adds a program for each value of its parameter, which for GAP and Wasp is the bucket width. */
  public Experiment sweep(String column, Program program, double... values) {
    nameTheParameter(column);
    return enter(Arrays.stream(values).mapToObj(value -> Contestant.at(program, value)).toList());
  }

  /**
   * Adds an algorithm with, on each graph, the value of its parameter that an earlier sweep found
   * fastest. It is timed afresh, since the best of many times is partly luck.
   */
  public Experiment tuned(String column, DoubleFunction<Algorithm> algorithm, Table sweep) {
    Table own = Frames.where(sweep, "algorithm", algorithm.apply(1).name());
    hasOutsiders |= ((SolverChoice) algorithm.apply(1)).isFunction();
    return enter(
        column,
        workload ->
            List.of(
                Contestant.at(
                    algorithm, Frames.fastest(Frames.where(own, "graph", workload), column))));
  }

  /**
   * Times first queries: nothing is prepared and nothing kept, so a trial covers all that a user
   * who asks once pays for. It is the default beside a function or a program, which prepare
   * nothing.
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
    seconds = TrialRunner.checkLimit(limitSeconds);
    return this;
  }

  /** Runs each algorithm with each of these numbers of threads. The default is all processors. */
  public Experiment threads(int... counts) {
    threadCounts = counts.clone();
    return this;
  }

  /**
   * Sets the number of random sources on each graph. Each reaches a tenth of it or more, if any
   * does.
   */
  public Experiment sources(int count) {
    sources = count;
    sourceId = null;
    return this;
  }

  /**
   * Searches each graph from the vertex that has this id, such as a tree's root, instead of from
   * random ones.
   */
  public Experiment from(String id) {
    sources = reseeds ? sources : 1;
    sourceId = id;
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

  /** Sets the number of trials from each source. */
  public Experiment rounds(int count) {
    rounds = count;
    return this;
  }

  /** Sets the seed that the sources are drawn from. The default is 1. */
  public Experiment seed(long value) {
    seed = value;
    return this;
  }

  /**
   * Measures the trials that the store does not have, and files them all as CSV. Returns a row for
   * each. If a function or a program was wrong, the lab also draws a small graph on which it is.
   */
  public Table run() {
    if (workloads.isEmpty()
        || entrants.isEmpty()
        || threadCounts.length == 0
        || sources < 1
        || rounds < 1) {
      throw new InputException(
          "The experiment " + name + " needs at least one graph, algorithm, source and round.");
    }
    frame = new TrialFrame(hasOutsiders || !queries.isEmpty() || !Double.isNaN(seconds), reseeds);
    Turns turns =
        new Turns(
            new Turns.Design(name, setup, new Sources(seed, sourceId), rounds, seconds), frame);
    List<List<Workload>> groups = workloadsByGraph();
    for (int index = 0; index < groups.size(); index++) {
      int done = index;
      List<Workload> sharers = groups.get(index);
      boolean newSeeds = reseeds && sharers.get(0).hasSeeds();
      turns.run(
          entriesOn(sharers),
          Visit.plan(sources, newSeeds, sourceId == null ? Visit.DRAWN_SOURCES : 1),
          (turn, share) ->
              setup.report(progressOfTheCell.applyAsDouble((done + share) / groups.size()), turn));
    }
    Table table = frame.toTable(name, sweptName);
    filing.accept(table, turns.failures());
    return table;
  }

  /**
   * After {@link #run}: its frame with one more column, computed from a count in each phase of each
   * trial.
   */
  public Table deriveFromPhases(String column, String count, ToDoubleFunction<int[]> value) {
    return frame.toTable(name, sweptName).addColumns(frame.fromPhases(column, count, value));
  }

  /**
   * After {@link #run}: a count in each phase of the first trial on a graph, beside a column
   * "phase".
   */
  public Table phases(Workload workload, String count) {
    return frame.toPhaseTable(workload, count);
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
    hasOutsiders |= contestants.stream().anyMatch(Contestant::isFromOutside);
    contestants.forEach(contestant -> entrants.add(workload -> List.of(contestant)));
    return this;
  }

  /** Those that search the same graph under other costs go together. */
  private List<List<Workload>> workloadsByGraph() {
    return List.copyOf(
        workloads.stream()
            .collect(
                Collectors.groupingBy(Workload::owner, LinkedHashMap::new, Collectors.toList()))
            .values());
  }

  private List<Turns.Entry> entriesOn(List<Workload> sharers) {
    List<Turns.Entry> entries = new ArrayList<>();
    for (Workload workload : sharers) {
      List<Contestant> contestants = contestantsOn(workload);
      for (Contestant contestant : contestants) {
        Stream<Optional<String>> graphs =
            sharers.stream().map(each -> Optional.ofNullable(each.key()));
        Stream<Optional<String>> others =
            contestants.stream()
                .filter(other -> !onlyTunes || other.name().equals(contestant.name()))
                .map(Contestant::key);
        entries.add(
            new Turns.Entry(workload, contestant, Rivals.of(Stream.concat(graphs, others))));
      }
    }
    return entries;
  }

  private List<Contestant> contestantsOn(Workload workload) {
    List<Contestant> contestants =
        entrants.stream()
            .flatMap(entrant -> entrant.apply(workload).stream())
            .flatMap(entrant -> kindsFor(entrant).stream().map(entrant::asking))
            .flatMap(entrant -> Arrays.stream(threadCounts).mapToObj(entrant::withThreads))
            .toList();
    Contestant.requireDistinctNames(contestants);
    return contestants;
  }

  private Set<QueryKind> kindsFor(Contestant contestant) {
    if (contestant.isFromOutside() || (hasOutsiders && queries.isEmpty())) {
      return Set.of(QueryKind.FIRST);
    }
    return queries.isEmpty() ? Set.of(QueryKind.PREPARED) : queries;
  }
}
