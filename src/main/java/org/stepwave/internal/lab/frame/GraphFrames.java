package org.stepwave.internal.lab.frame;

import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.stepwave.Routes;
import org.stepwave.internal.spi.Labels;
import org.stepwave.internal.store.Csr;
import org.stepwave.internal.store.VertexIds;
import org.stepwave.internal.store.WeightType;
import org.stepwave.internal.tree.ArcPath;
import org.stepwave.internal.tree.LabelRow;
import org.stepwave.internal.tree.LabelTree;
import org.stepwave.solver.Distances;
import org.stepwave.solver.PathTree;
import tech.tablesaw.api.DoubleColumn;
import tech.tablesaw.api.IntColumn;
import tech.tablesaw.api.LongColumn;
import tech.tablesaw.api.StringColumn;
import tech.tablesaw.api.Table;
import tech.tablesaw.columns.Column;

/** Graphs, trees and routes as frames. Ids that are all numbers make a column of numbers. */
public final class GraphFrames {
  private GraphFrames() {}

  /** A row for each of the first vertices: its id, its distance and its parent's id. */
  public static Table tree(LabelTree tree, int mostRows) {
    Csr graph = tree.graph();
    int[] vertices = IntStream.range(0, Math.min(mostRows, graph.vertexCount())).toArray();
    return Table.create(
        "tree",
        ids("vertex", graph, vertices),
        numbers("distance", tree.distanceType(), Arrays.stream(vertices).mapToLong(tree::label)),
        ids("parent", graph, Arrays.stream(vertices).map(tree::parentOf).toArray()));
  }

  /** A row for each of the first arcs. */
  public static Table arcs(Csr graph, int mostRows) {
    Supplier<IntStream> arcs = () -> IntStream.range(0, Math.min(mostRows, graph.arcCount()));
    return Table.create(
        "arcs",
        ids("source", graph, arcs.get().map(graph::tail).toArray()),
        ids("target", graph, arcs.get().map(graph::head).toArray()),
        numbers("weight", graph.weightType(), arcs.get().mapToLong(graph::weightLabel)));
  }

  /** A row for each arc of a route. */
  public static Table route(ArcPath route) {
    Csr graph = route.graph();
    int[] vertices = route.vertices();
    int steps = Math.max(0, vertices.length - 1);
    return Table.create(
        "route",
        IntColumn.create("step", IntStream.rangeClosed(1, steps).toArray()),
        ids("from", graph, Arrays.copyOf(vertices, steps)),
        ids("to", graph, Arrays.stream(vertices).skip(1).toArray()),
        LongColumn.create("arc", route.arcIds()),
        numbers("weight", route.distanceType(), Arrays.stream(route.costs())),
        numbers("distance", route.distanceType(), Arrays.stream(route.labels()).skip(1)));
  }

  /** A row for each distance in some parts, which between them have one for each pair. */
  public static Table distances(
      Routes routes, int[] sources, int[] targets, List<Distances> found) {
    Csr graph = Csr.of(routes.graph());
    List<LabelRow> parts = found.stream().map(LabelRow.class::cast).toList();
    // There may be no part, but even an empty answer knows its type and its columns.
    LabelRow none = (LabelRow) routes.distances(new int[0], new int[0]);
    Table table =
        Table.create(
            "distances",
            ids("source", graph, sources),
            ids("target", graph, targets),
            numbers(
                "distance",
                none.type(),
                parts.stream()
                    .flatMapToLong(
                        part -> IntStream.range(0, part.size()).mapToLong(part::label))));
    for (String title : none.columns()) {
      DoubleStream values =
          parts.stream()
              .flatMapToDouble(
                  part ->
                      IntStream.range(0, part.size())
                          .mapToDouble(
                              i ->
                                  part.label(i) == Labels.INFINITE
                                      ? Double.NaN
                                      : part.sum(title, i)));
      // A frame cannot have two columns of one title.
      table.addColumns(
          DoubleColumn.create(table.containsColumn(title) ? "sum of " + title : title, values));
    }
    return table;
  }

  /** A cell in full, which a column's own format may not give. */
  public static String text(Column<?> column, int row) {
    if (column instanceof DoubleColumn reals) {
      double value = reals.getDouble(row);
      return Double.isInfinite(value)
          ? (value < 0 ? "-inf" : "inf")
          : WeightType.REAL.format(WeightType.REAL.floor(value));
    }
    return String.valueOf(column.get(row));
  }

  /** A vertex that is none is a missing value. */
  private static Column<?> ids(String title, Csr graph, int[] vertices) {
    if (graph.ids() instanceof VertexIds.Numeric numeric) {
      LongColumn column = LongColumn.create(title);
      Arrays.stream(vertices)
          .forEach(
              v -> column.append(v == PathTree.NO_PARENT ? null : Long.valueOf(numeric.number(v))));
      return column;
    }
    return StringColumn.create(
        title, Arrays.stream(vertices).mapToObj(v -> v == PathTree.NO_PARENT ? "" : graph.id(v)));
  }

  /**
   * Integers stay exact, and have no infinity. So a vertex that is not reached has a missing value.
   */
  private static Column<?> numbers(String title, WeightType type, LongStream labels) {
    if (type == WeightType.REAL) {
      return DoubleColumn.create(
          title,
          labels.mapToDouble(
              label -> label == Labels.INFINITE ? Double.NaN : type.toDouble(label)));
    }
    LongColumn column = LongColumn.create(title);
    labels.forEach(label -> column.append(label == Labels.INFINITE ? null : Long.valueOf(label)));
    return column;
  }
}
