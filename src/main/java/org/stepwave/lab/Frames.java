package org.stepwave.lab;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.stepwave.Routes;
import org.stepwave.graph.Graph;
import org.stepwave.graph.InputException;
import org.stepwave.internal.advice.Capacity;
import org.stepwave.internal.lab.frame.FrameReader;
import org.stepwave.internal.lab.frame.GraphFrames;
import org.stepwave.internal.lab.frame.Groups;
import org.stepwave.internal.lab.frame.TrialNotes;
import org.stepwave.internal.read.table.ReadSettings;
import org.stepwave.internal.store.Csr;
import org.stepwave.internal.tree.ArcPath;
import org.stepwave.internal.tree.LabelTree;
import org.stepwave.io.ReadOptions;
import org.stepwave.solver.PathTree;
import org.stepwave.solver.Route;
import tech.tablesaw.api.DoubleColumn;
import tech.tablesaw.api.NumericColumn;
import tech.tablesaw.api.Row;
import tech.tablesaw.api.StringColumn;
import tech.tablesaw.api.Table;
import tech.tablesaw.columns.Column;

/**
 * Frames to graphs and back, and the few reshapings of a frame that the notebooks need. Groups keep
 * the order in which they first appear.
 */
public final class Frames {
  private Frames() {}

  /** As {@link #toGraph(Table, ReadOptions)}, with all left to be told from the frame. */
  public static Graph toGraph(Table arcs) {
    return toGraph(arcs, ReadOptions.defaults());
  }

  /**
   * The graph that a file of this frame would give: a row for each arc, under titles such as {@code
   * from, to, length} or those of a routing tool. Its other columns of numbers are kept, and an
   * arc's id is its row.
   *
   * @throws InputException if the columns are in doubt, or a row is broken
   */
  public static Graph toGraph(Table arcs, ReadOptions options) {
    return FrameReader.read(arcs, ReadSettings.of(options.keepAllColumns()));
  }

  /**
   * A row for each vertex, with the columns "vertex", "distance" and "parent", in your own ids.
   * What a vertex does not have is a missing value.
   */
  public static Table of(PathTree tree) {
    return GraphFrames.tree((LabelTree) tree, Integer.MAX_VALUE);
  }

  /**
   * A row for each arc, with the columns "source", "target" and "weight". An undirected edge is two
   * arcs.
   */
  public static Table of(Graph graph) {
    return GraphFrames.arcs(Csr.of(graph), Integer.MAX_VALUE);
  }

  /**
   * A row for each arc of a route, with the columns "step", "from", "to", "arc", "weight" and
   * "distance". The arc's id is its row in the frame that the graph was made of.
   */
  public static Table of(Route route) {
    return GraphFrames.route((ArcPath) route);
  }

  /**
   * A row for each pair, with the columns "source", "target" and "distance", and then those that
   * the query {@linkplain Routes#summing adds up}. Where there is no path, they have missing
   * values.
   */
  public static Table distances(Routes routes, int[] sources, int[] targets) {
    return GraphFrames.distances(
        routes, sources, targets, List.of(routes.distances(sources, targets)));
  }

  /** The same, with a row for each source and each target. */
  public static Table matrix(Routes routes, int[] sources, int[] targets) {
    int cells = Capacity.checkedCount((long) sources.length * targets.length, "rows");
    return GraphFrames.distances(
        routes,
        IntStream.range(0, cells).map(cell -> sources[cell / targets.length]).toArray(),
        IntStream.range(0, cells).map(cell -> targets[cell % targets.length]).toArray(),
        routes.matrix(sources, targets));
  }

  /** The rows in which a column has one of some values: numbers, or anything by its name. */
  public static Table where(Table rows, String column, Object... values) {
    Column<?> cells = Groups.column(rows, column);
    int[] chosen =
        IntStream.range(0, rows.rowCount())
            .filter(row -> Arrays.stream(values).anyMatch(value -> matches(cells, row, value)))
            .toArray();
    if (chosen.length == 0) {
      throw new InputException(
          "No row has %s in %s. The rows have %s."
              .formatted(column, Arrays.toString(values), Groups.by(rows, column).keySet()));
    }
    return rows.rows(chosen);
  }

  /** A copy with one more column, computed from each row. */
  public static Table derive(Table rows, String column, ToDoubleFunction<Row> value) {
    return rows.copy().addColumns(DoubleColumn.create(column, rows.stream().mapToDouble(value)));
  }

  /**
   * A copy with one more column: each trial's time divided by a baseline's median time from the
   * same source on the same graph.
   *
   * @param baseline picks the baseline's rows out of those, such as {@code ms -> ms.by("bfs")}
   */
  public static Table relativeTime(Table rows, String column, UnaryOperator<Sample> baseline) {
    return relative(rows, column, "ms", baseline);
  }

  /** As {@link #relativeTime}, for the values of any column. */
  public static Table relative(
      Table rows, String column, String of, UnaryOperator<Sample> baseline) {
    ToDoubleFunction<Row> below = baselines(rows, of, baseline);
    double[] values = Groups.numbers(rows, of);
    return derive(rows, column, row -> values[row.getRowNumber()] / below.applyAsDouble(row));
  }

  /**
   * A copy with a column "speed_up": the same search's median time on one thread, divided by each
   * trial's.
   */
  public static Table speedUps(Table rows) {
    return speedUps(rows, "threads");
  }

  /** As {@link #speedUps(Table)}, by another column of processors, such as "ranks". */
  public static Table speedUps(Table rows, String processors) {
    ToDoubleFunction<Row> alone = baselines(rows, "ms", ms -> ms.where(processors, 1), "algorithm");
    return derive(rows, "speed_up", row -> alone.applyAsDouble(row) / row.getDouble("ms"));
  }

  /** A copy with one more column, of text that is computed from each row. */
  public static Table label(Table rows, String column, Function<Row, String> text) {
    return rows.copy().addColumns(StringColumn.create(column, rows.stream().map(text)));
  }

  /**
   * A function's values at evenly spaced points, both ends included, beside a column "curve" that
   * holds its name.
   */
  public static Table curve(
      String name,
      String x,
      String y,
      double from,
      double to,
      int points,
      DoubleUnaryOperator function) {
    double[] xs =
        IntStream.range(0, points)
            .mapToDouble(i -> from + (to - from) * i / Math.max(1, points - 1))
            .toArray();
    return Table.create(
        name,
        StringColumn.create("curve", Collections.nCopies(points, name)),
        DoubleColumn.create(x, xs),
        DoubleColumn.create(y, Arrays.stream(xs).map(function)));
  }

  /** The largest number of ranks on which a trial was timed. */
  public static int mostTimedRanks(Table rows) {
    return (int) rows.where(rows.doubleColumn("ms").isNotMissing()).numberColumn("ranks").max();
  }

  /**
   * The slope of the least-squares line through two columns on logarithmic axes: the exponent of a
   * power law.
   */
  public static double exponent(Table rows, String x, String y) {
    double[] xs = Groups.numbers(rows, x);
    double[] ys = Groups.numbers(rows, y);
    SimpleRegression line = new SimpleRegression();
    IntStream.range(0, xs.length)
        .forEach(row -> line.addData(Math.log(xs[row]), Math.log(ys[row])));
    return line.getSlope();
  }

  /** The value of a numeric column at which the median time is least. */
  public static double fastest(Table rows, String column) {
    Table best =
        Collections.min(
            Groups.by(rows, column).values(),
            Comparator.comparingDouble(group -> Groups.median(group, "ms")));
    return Groups.numbers(best, column)[0];
  }

  /** A row for each value of one column, with the medians of some others. */
  public static Table medians(Table rows, String by, String... columns) {
    Map<String, Table> groups = Groups.by(TrialNotes.withQueriesApart(rows, by), by);
    Table table = Table.create(rows.name(), StringColumn.create(by, groups.keySet()));
    for (String column : columns) {
      table.addColumns(medianColumn(column, groups.values().stream(), column));
    }
    return table;
  }

  /**
   * A row for each value of one column and a column for each value of another, with the medians of
   * a third.
   */
  public static Table pivot(Table rows, String down, String across, String value) {
    Map<String, Table> groups =
        Groups.by(across.equals("query") ? rows : TrialNotes.withQueriesApart(rows, down), down);
    Table table = Table.create(rows.name(), StringColumn.create(down, groups.keySet()));
    for (String title : Groups.by(rows, across).keySet()) {
      Stream<Table> cells =
          groups.values().stream()
              .map(group -> Groups.by(group, across).getOrDefault(title, group.emptyCopy()));
      table.addColumns(medianColumn(title, cells, value));
    }
    return table;
  }

  /**
   * For each row, a baseline's median among the trials of the same search: those on its graph, from
   * its source, of its kind of query, and alike in any more columns.
   */
  private static ToDoubleFunction<Row> baselines(
      Table rows, String of, UnaryOperator<Sample> baseline, String... more) {
    List<String> alike = new ArrayList<>(List.of("graph", "source"));
    alike.addAll(rows.containsColumn("instance") ? List.of("instance") : List.of());
    alike.addAll(TrialNotes.isOfAnExperiment(rows) ? List.of("query") : List.of());
    alike.addAll(List.of(more));
    Map<List<Object>, Double> known = new HashMap<>();
    return row ->
        known.computeIfAbsent(
            alike.stream().map(row::getObject).toList(),
            cells -> {
              Sample same = Sample.of(rows, of);
              for (int i = 0; i < cells.size(); i++) {
                same = same.where(alike.get(i), cells.get(i));
              }
              return baseline.apply(same).median();
            });
  }

  private static boolean matches(Column<?> cells, int row, Object value) {
    return (value instanceof Number number && cells instanceof NumericColumn<?> numbers)
        ? numbers.getDouble(row) == number.doubleValue()
        : cells.getString(row).equals(value.toString());
  }

  private static DoubleColumn medianColumn(String title, Stream<Table> groups, String column) {
    return DoubleColumn.create(title, groups.mapToDouble(rows -> Groups.median(rows, column)));
  }
}
