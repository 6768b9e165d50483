package org.stepwave.solver;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.stepwave.graph.Graph;
import org.stepwave.graph.InputException;
import org.stepwave.graph.Internal;
import org.stepwave.graph.WeightType;
import org.stepwave.internal.spi.Labels;
import org.stepwave.internal.spi.Metric;
import org.stepwave.internal.tree.ArcCost;

/**
 * A shortest path from one vertex to another, or the lack of one. No vertex is on it twice.
 *
 * <pre>{@code
 * Route route = ShortestPaths.in(roads).routes().between(home, work);
 * double minutes = route.distance();
 * double metres = route.sum("metres");
 * long[] rows = route.arcIds();
 * }</pre>
 */
public final class Route {
  private final Graph graph;
  private final Metric metric;
  private final long label;
  private final int[] vertices;
  private final int[] arcs;

  /** A route that does not exist has an infinite label and no vertices. */
  @Internal
  public Route(Graph graph, Metric metric, long label, int[] vertices, ArcCost cost) {
    this(graph, metric, label, vertices, cost.along(graph, vertices));
  }

  private Route(Graph graph, Metric metric, long label, int[] vertices, int[] arcs) {
    this.graph = graph;
    this.metric = metric;
    this.label = label;
    this.vertices = vertices;
    this.arcs = arcs;
  }

  /** The route through some vertices, if any, whose weights are added in order as in a tree. */
  @Internal
  public static Route through(Graph graph, int[] vertices) {
    Metric metric = Metric.of(graph);
    int[] arcs = ArcCost.weightsOf(graph).along(graph, vertices);
    long label = vertices.length == 0 ? Labels.INFINITE : 0;
    for (int arc : arcs) {
      label = metric.extend(label, arc);
    }
    return new Route(graph, metric, label, vertices, arcs);
  }

  /** Whether there is a path, within the query's bound if it had one. */
  public boolean exists() {
    return label != Labels.INFINITE;
  }

  /** Its length, or infinity. Integers beyond 2^53 are rounded. */
  public double distance() {
    return Labels.toDistance(metric.type(), label);
  }

  /**
   * An integer length in all its 64 bits, or {@link Long#MAX_VALUE} if there is no path.
   *
   * @throws IllegalStateException if the distances are doubles
   */
  public long exactDistance() {
    return Labels.toExactDistance(metric.type(), label, "distance");
  }

  /** Its vertices, source first, or none if there is no path. */
  public int[] vertices() {
    return vertices.clone();
  }

  /**
   * The {@linkplain Graph#arcId id} of each arc on it. Of parallel arcs, it names the one that it
   * uses.
   *
   * @throws InputException if the graph was loaded without arc ids
   */
  public long[] arcIds() {
    graph.arcIds().require();
    return Arrays.stream(arcs).mapToLong(graph::arcId).toArray();
  }

  /**
   * One of the graph's {@linkplain Graph#columns columns}, added up along it. That is infinity if
   * there is no path, and NaN if an arc on it lacks the number.
   *
   * @throws InputException if the graph has no such column
   */
  public double sum(String column) {
    return sum(graph.column(column));
  }

  /** The same for a column by arc number. */
  @Internal
  public double sum(IntToDoubleFunction column) {
    double sum = exists() ? 0 : Double.POSITIVE_INFINITY;
    for (int arc : arcs) {
      sum += column.applyAsDouble(arc);
    }
    return sum;
  }

  /** The numbers of its arcs. Nobody may change the array. */
  @Internal
  public int[] arcs() {
    return arcs;
  }

  /** Its length as a label. */
  @Internal
  public long label() {
    return label;
  }

  /** As labels, the distance of each of its vertices from the source. */
  @Internal
  public long[] labels() {
    long[] labels = new long[vertices.length];
    for (int step = 0; step < arcs.length; step++) {
      labels[step + 1] = metric.extend(labels[step], arcs[step]);
    }
    return labels;
  }

  /** As labels, what each of its arcs costs on the way. */
  @Internal
  public long[] costs() {
    long[] labels = labels();
    return IntStream.range(0, arcs.length)
        .mapToLong(step -> metric.costOf(labels[step], arcs[step]))
        .toArray();
  }

  @Internal
  public WeightType distanceType() {
    return metric.type();
  }

  @Internal
  public Graph graph() {
    return graph;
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
