package org.stepwave.internal.tree;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.stepwave.internal.spi.Labels;
import org.stepwave.internal.spi.Metric;
import org.stepwave.internal.store.Csr;
import org.stepwave.internal.store.WeightType;
import org.stepwave.solver.Route;

/**
 * A {@link Route} that knows its arcs by number, and its length as a label. One that does not exist
 * has an infinite label and no vertices. Nobody may change the arrays.
 */
@SuppressWarnings("ArrayRecordComponent")
public record ArcPath(Csr graph, Metric metric, long label, int[] vertices, int[] arcs)
    implements Route {
  /** The route through some vertices, if any, whose weights are added in order as in a tree. */
  public static ArcPath through(Csr graph, int[] vertices) {
    Metric metric = Metric.of(graph);
    int[] arcs = ArcCost.weightsOf(graph).along(graph, vertices);
    long label = vertices.length == 0 ? Labels.INFINITE : 0;
    for (int arc : arcs) {
      label = metric.extend(label, arc);
    }
    return new ArcPath(graph, metric, label, vertices, arcs);
  }

  @Override
  public boolean exists() {
    return label != Labels.INFINITE;
  }

  @Override
  public double distance() {
    return Labels.toDistance(metric.type(), label);
  }

  @Override
  public long exactDistance() {
    return Labels.toExactDistance(metric.type(), label, "distance");
  }

  @Override
  public int[] vertices() {
    return vertices.clone();
  }

  @Override
  public long[] arcIds() {
    graph.arcIds().require();
    return Arrays.stream(arcs).mapToLong(graph::arcId).toArray();
  }

  @Override
  public double sum(String column) {
    return sum(graph.column(column));
  }

  /** The same for a column by arc number. */
  public double sum(IntToDoubleFunction column) {
    double sum = exists() ? 0 : Double.POSITIVE_INFINITY;
    for (int arc : arcs) {
      sum += column.applyAsDouble(arc);
    }
    return sum;
  }

  /** As labels, the distance of each of its vertices from the source. */
  public long[] labels() {
    long[] labels = new long[vertices.length];
    for (int step = 0; step < arcs.length; step++) {
      labels[step + 1] = metric.extend(labels[step], arcs[step]);
    }
    return labels;
  }

  /** As labels, what each of its arcs costs on the way. */
  public long[] costs() {
    long[] labels = labels();
    return IntStream.range(0, arcs.length)
        .mapToLong(step -> metric.costOf(labels[step], arcs[step]))
        .toArray();
  }

  public WeightType distanceType() {
    return metric.type();
  }

  @Override
  public String toString() {
    if (!exists()) {
      return "no route";
    }
    return "%s to %s: %s by %s"
        .formatted(
            graph.id(vertices[0]),
            graph.id(vertices[arcs.length]),
            metric.type().format(label),
            arcs.length == 1 ? "1 arc" : arcs.length + " arcs");
  }
}
