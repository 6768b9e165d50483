package org.stepwave.lab;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.stream.Stream;
import org.stepwave.Algorithm;
import org.stepwave.graph.InputException;
import org.stepwave.internal.lab.frame.Winners;
import org.stepwave.internal.measure.Contestant;
import org.stepwave.internal.measure.Rules;
import org.stepwave.internal.measure.Testbed;
import org.stepwave.internal.query.SolverChoice;
import org.stepwave.internal.store.Csr;
import tech.tablesaw.api.Table;

/**
 * Many algorithms on many graphs, each at its best parameter on each.
 *
 * <pre>{@code
 * Table trials = lab.league("league").graphs(roads, random)
 *     .addCatalogue()
 *     .add(Algorithm.of("mine", mine))
 *     .run();
 * lab.figure("league", "Who wins where.", Figure.heatMap(trials));
 * }</pre>
 *
 * <p>It is two experiments of first queries. One sweeps the parameters. The other times the best of
 * them afresh and from other sources, since the best of many times is partly luck.
 */
public final class League {
  private static final String PARAMETER = "parameter";
  private static final int ROUNDS_OF_THE_SWEEP = 3;

  /** About how much of the catalogue's time goes on tuning. */
  private static final double SHARE_OF_THE_SWEEP = 0.6;

  private final String name;
  private final Function<String, Experiment> experiments;
  private final List<Workload> workloads = new ArrayList<>();

  /** By name, the settings among which each row's best on a graph is sought. */
  private final Map<String, Function<Workload, List<Contestant>>> rows = new LinkedHashMap<>();

  private int sources = 5;
  private double seconds = 60;

  League(String name, Function<String, Experiment> experiments) {
    this.name = name;
    this.experiments = experiments;
  }

  /** Adds graphs, each a column of the table. */
  public League graphs(Workload... more) {
    return graphs(List.of(more));
  }

  /** Adds graphs, each a column of the table. */
  public League graphs(List<Workload> more) {
    workloads.addAll(more);
    return this;
  }

  /**
   * Adds a row for each of Stepwave's algorithms but {@code bfs}, which answers another question.
   */
  public League addCatalogue() {
    SolverChoice.comparable().stream().map(each -> Algorithm.named(each.name())).forEach(this::add);
    return this;
  }

  /** Adds a row. One of the catalogue's is tuned, unless its parameter is set. */
  public League add(Algorithm algorithm) {
    return addRow(
        algorithm.toString(),
        workload -> {
          double[] values = ((SolverChoice) algorithm).valuesToTry(Csr.of(workload.graph()));
          return values.length == 0
              ? List.of(Contestant.of((SolverChoice) algorithm))
              : settings(
                  value -> algorithm.with(((SolverChoice) algorithm).parameterName(), value),
                  values);
        });
  }

  /**
   * Adds a row for an algorithm with a parameter, which gets the best of these values on each
   * graph.
   */
  public League add(DoubleFunction<Algorithm> algorithm, double... values) {
    if (values.length == 0) {
      throw new InputException("Give the values of the parameter that the league should try.");
    }
    List<Contestant> settings = settings(algorithm, values);
    List<String> names = settings.stream().map(Contestant::name).distinct().toList();
    if (names.size() > 1) {
      throw new InputException(
          "A league's row has one name, and this algorithm is called "
              + names
              + ". Leave the parameter out of its name.");
    }
    return addRow(names.get(0), workload -> settings);
  }

  /** Adds a row for a program, which gets the best of any values for its parameter. */
  public League add(Program program, double... values) {
    double[] swept = values.length == 0 ? new double[] {Double.NaN} : values;
    List<Contestant> settings = Arrays.stream(swept).mapToObj(program::at).toList();
    return addRow(program.toString(), workload -> settings);
  }

  /** Sets the number of random sources on each graph. The default is 5. */
  public League sources(int count) {
    sources = count;
    return this;
  }

  /** Sets the seconds after which a search is stopped. The default is 60. */
  public League timeLimit(double limitSeconds) {
    seconds = Rules.checkLimit(limitSeconds);
    return this;
  }

  /**
   * Files the sweep as {@code NAME-sweep.csv}, and the league's trials as {@code NAME.csv}. Returns
   * the latter. An algorithm has no trials on a graph whose weights it cannot take.
   */
  public Table run() {
    Map<Workload, List<List<Contestant>>> field = new HashMap<>();
    workloads.forEach(workload -> field.put(workload, settingsOn(workload)));
    Function<Workload, Stream<List<Contestant>>> rowsOn =
        workload -> requireNonNull(field.get(workload)).stream();
    Table sweep =
        field.values().stream().flatMap(List::stream).allMatch(row -> row.size() == 1)
            ? Table.create()
            : design(
                    name + "-sweep",
                    workload ->
                        rowsOn
                            .apply(workload)
                            .filter(row -> row.size() > 1)
                            .flatMap(List::stream)
                            .toList())
                .onlyTuning()
                .seed(-1)
                .rounds(ROUNDS_OF_THE_SWEEP)
                .asPartOfACell(0, SHARE_OF_THE_SWEEP)
                .run();
    return design(
            name,
            workload -> rowsOn.apply(workload).map(row -> fastest(row, sweep, workload)).toList())
        .sources(sources)
        .asPartOfACell(sweep.isEmpty() ? 0 : SHARE_OF_THE_SWEEP, 1)
        .run();
  }

  /**
   * A row for each graph of a league's trials: who won, by how much, and what in the counts
   * accounts for it. A time is the arcs relaxed times the time for each, so the last column gives
   * both factors.
   */
  public static Table winners(Table trials) {
    return Winners.of(trials);
  }

  private Experiment design(String title, Function<Workload, List<Contestant>> contestants) {
    return experiments
        .apply(title)
        .graphs(workloads)
        .firstQueries()
        .timeLimit(seconds)
        .enter(PARAMETER, contestants);
  }

  private League addRow(String title, Function<Workload, List<Contestant>> settings) {
    if (rows.putIfAbsent(title, settings) != null) {
      throw new InputException(
          "The league has a row called \"" + title + "\" already. Rename one.");
    }
    return this;
  }

  private List<List<Contestant>> settingsOn(Workload workload) {
    try (Testbed testbed = workload.testbed(0)) {
      return rows.values().stream()
          .map(row -> row.apply(workload))
          .filter(row -> row.get(0).takes(testbed))
          .toList();
    }
  }

  private static List<Contestant> settings(DoubleFunction<Algorithm> algorithm, double[] values) {
    return Arrays.stream(values)
        .mapToObj(value -> Contestant.at((SolverChoice) algorithm.apply(value), value))
        .toList();
  }

  /** If no setting has a time, the first stands for all, and the league shows its fault. */
  private static Contestant fastest(List<Contestant> row, Table sweep, Workload workload) {
    if (row.size() == 1) {
      return row.get(0);
    }
    Sample times = Sample.of(sweep, "ms").on(workload).by(row.get(0).name());
    return Collections.min(
        row,
        Comparator.comparingDouble(setting -> times.where(PARAMETER, setting.swept()).median()));
  }
}
