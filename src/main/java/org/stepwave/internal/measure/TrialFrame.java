package org.stepwave.internal.measure;

import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.stepwave.graph.InputException;
import tech.tablesaw.api.BooleanColumn;
import tech.tablesaw.api.DoubleColumn;
import tech.tablesaw.api.IntColumn;
import tech.tablesaw.api.LongColumn;
import tech.tablesaw.api.StringColumn;
import tech.tablesaw.api.Table;

/**
 * Lays trials out as Tablesaw frames.
 *
 * @param sweptName the title of the column for the contestants' parameter, if they have one
 */
public record TrialFrame(String name, @Nullable String sweptName, List<Row> rows) {
  /** In the name of a generated graph that takes the place of a real one. */
  public static final String STAND_IN = " (stand-in)";

  /** A trial, and whose it is. Instances and rounds count from 1. */
  public record Row(
      String graph, Contestant contestant, int instance, String source, int round, Trial trial) {
    private Outcome outcome() {
      return trial.outcome();
    }
  }

  /** A row for each trial. The counts come last, and one that a trial lacks is a missing value. */
  public Table toTable() {
    Table table = Table.create(name);
    table.addColumns(
        text("graph", Row::graph),
        flag("stand_in", row -> row.graph.contains(STAND_IN)),
        whole("vertices", row -> row.outcome().vertices()),
        whole("arcs", row -> row.outcome().arcs()),
        real("max_weight", row -> row.outcome().maxWeight()),
        text("algorithm", row -> row.contestant.name()));
    if (sweptName != null) {
      table.addColumns(real(sweptName, row -> row.contestant.swept()));
    }
    table.addColumns(
        whole("ranks", row -> row.contestant.ranks() == 0 ? null : row.contestant.ranks()),
        whole("threads", row -> row.contestant.threads()),
        text("query", row -> row.contestant.query().title),
        whole("instance", Row::instance),
        text("source", Row::source),
        whole("round", Row::round),
        real("ms", row -> row.trial.check().hasPassed() ? row.trial.ms() : Double.NaN),
        real("prepare_ms", row -> row.trial.prepareMs()),
        flag("certified", row -> row.trial.check() == Check.CERTIFIED),
        text("check", row -> row.trial.check().title),
        text("fault", row -> row.trial.fault()),
        whole("reached", row -> row.outcome().reached()),
        real("mean_distance", row -> row.outcome().meanDistance()));
    for (String count :
        rows.stream()
            .flatMap(row -> row.outcome().counts().keySet().stream())
            .distinct()
            .toList()) {
      table.addColumns(whole(freeName(table, count), row -> row.outcome().counts().get(count)));
    }
    return table;
  }

  /** A row for each phase of the first trial on a graph that has this count. */
  public Table toPhaseTable(String graph, String count) {
    String none = "No trial on " + graph + " counted \"" + count + "\" in each phase.";
    int[] values =
        rows.stream()
            .filter(row -> row.graph.equals(graph))
            .flatMap(row -> Stream.ofNullable(row.outcome().perPhase().get(count)))
            .findFirst()
            .orElseThrow(() -> new InputException(none));
    return Table.create(
        graph,
        StringColumn.create("graph", Collections.nCopies(values.length, graph)),
        IntColumn.indexColumn("phase", values.length, 1),
        IntColumn.create(count, values));
  }

  /** A column with a function of each trial's counts in its phases. */
  public DoubleColumn fromPhases(String title, String count, ToDoubleFunction<int[]> value) {
    return real(
        title,
        row -> {
          int[] values = row.outcome().perPhase().get(count);
          return values == null ? Double.NaN : value.applyAsDouble(values.clone());
        });
  }

  /** A user's counter may be called "source" or "ms". */
  private static String freeName(Table table, String count) {
    return table.containsColumn(count.strip()) ? freeName(table, count + "_count") : count;
  }

  private StringColumn text(String title, Function<Row, String> value) {
    return StringColumn.create(title, rows.stream().map(value));
  }

  private BooleanColumn flag(String title, Function<Row, Boolean> value) {
    return BooleanColumn.create(title, rows.stream().map(value).toList());
  }

  private DoubleColumn real(String title, ToDoubleFunction<Row> value) {
    return DoubleColumn.create(title, rows.stream().mapToDouble(value));
  }

  private LongColumn whole(String title, Function<Row, @Nullable Number> value) {
    LongColumn column = LongColumn.create(title);
    rows.stream().map(value).forEach(cell -> column.append(cell == null ? null : cell.longValue()));
    return column;
  }
}
