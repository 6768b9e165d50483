package org.stepwave.internal.many;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.function.ObjIntConsumer;
import java.util.stream.Stream;
import org.stepwave.graph.InputException;
import org.stepwave.graph.Progress;
import org.stepwave.internal.auto.Router;
import org.stepwave.internal.query.Plan;
import org.stepwave.internal.store.ArcColumns;
import org.stepwave.internal.store.ArcIds;
import org.stepwave.internal.store.Csr;
import org.stepwave.internal.tree.ArcPath;
import org.stepwave.internal.tree.LabelRow;

/**
 * The settings of calls for pairs and matrices. {@code Routes} is its public face, and explains the
 * methods that the two share.
 *
 * @param columns those to add up by their titles, each with a number for every arc number
 */
public record RoutePlan(Plan query, Map<String, IntToDoubleFunction> columns, Progress progress) {
  /** With all of a query's settings but its target. */
  public RoutePlan(Plan query) {
    this(query.withoutTarget(), Map.of(), Progress.SILENT);
  }

  public RoutePlan summing(String... titles) {
    Map<String, IntToDoubleFunction> named = new LinkedHashMap<>();
    Stream.of(titles).forEach(title -> named.put(title, graph().column(title)));
    return new RoutePlan(query, named, progress);
  }

  /** The same for a column that the graph does not keep. */
  public RoutePlan summing(ArcColumns.Column column) {
    ArcIds ids = graph().arcIds();
    return new RoutePlan(query, Map.of(column.title(), arc -> column.of(ids, arc)), progress);
  }

  public RoutePlan reportingTo(Progress listener) {
    return new RoutePlan(query, columns, requireNonNull(listener));
  }

  public RoutePlan prepare() {
    Router router = query.binding.router();
    if (router != null) {
      router.prepare(query.threads, progress);
    }
    return this;
  }

  public ArcPath between(int source, int target) {
    return between(new int[] {source}, new int[] {target}).get(0);
  }

  public List<ArcPath> between(int[] sources, int[] targets) {
    ArcPath[] routes = new ArcPath[sources.length];
    pairs(sources, targets).findRoutes((route, index) -> routes[index] = route);
    return List.of(routes);
  }

  public LabelRow distances(int[] sources, int[] targets) {
    return pairs(sources, targets).findDistances();
  }

  public List<LabelRow> matrix(int[] sources, int[] targets) {
    List<LabelRow> rows = new ArrayList<>(sources.length);
    forEachRow(sources, targets, (row, index) -> rows.add(row));
    return rows;
  }

  public void forEachRow(int[] sources, int[] targets, ObjIntConsumer<LabelRow> taker) {
    new MatrixCall(this, checked(sources), checked(targets)).forEachRow(taker);
  }

  public void forEachRoute(int[] sources, int[] targets, ObjIntConsumer<ArcPath> taker) {
    pairs(sources, targets).findRoutes(taker);
  }

  /** The titles of the columns that it adds up. */
  public List<String> titles() {
    return List.copyOf(columns.keySet());
  }

  public Csr graph() {
    return query.binding.graph;
  }

  private PairsCall pairs(int[] sources, int[] targets) {
    if (sources.length != targets.length) {
      throw new InputException(
          "Pairs need as many targets as sources, and there are %s sources and %s targets. For each source to each target, ask for a matrix."
              .formatted(sources.length, targets.length));
    }
    return new PairsCall(this, checked(sources), checked(targets));
  }

  private int[] checked(int[] vertices) {
    for (int vertex : vertices) {
      graph().checkVertex(vertex);
    }
    return vertices;
  }
}
