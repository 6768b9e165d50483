package org.stepwave;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.function.IntToDoubleFunction;
import java.util.function.ObjIntConsumer;
import java.util.stream.Stream;
import org.stepwave.graph.Graph;
import org.stepwave.graph.InputException;
import org.stepwave.graph.Internal;
import org.stepwave.graph.Progress;
import org.stepwave.graph.WeightType;
import org.stepwave.internal.auto.Router;
import org.stepwave.internal.store.ArcColumns;
import org.stepwave.internal.store.ArcIds;
import org.stepwave.solver.Distances;
import org.stepwave.solver.NegativeCycleException;
import org.stepwave.solver.Route;

/**
 * Asks many questions about one graph: routes between pairs, and matrices of distances.
 *
 * <pre>{@code
 * Routes routes = ShortestPaths.in(roads).routes();
 * Route commute = routes.between(home, work);
 * List<Distances> rows = routes.summing("metres").matrix(depots, customers);
 * double metres = rows.get(0).sum("metres", 7); // Along the fastest route from depot 0 to customer 7.
 * }</pre>
 *
 * <p>It has the algorithm, threads, bound and time of departure of its {@link ShortestPaths}. With
 * the default algorithm, a pair is a bidirectional search and a row stops at its last target, until
 * the graph is {@linkplain #prepare prepared}. A call that is large enough prepares it first. With
 * negative or time-dependent costs, zones or another algorithm, each source has a plain search.
 *
 * <p>Integer distances are exact. Real weights may be added in another order than in a tree, which
 * changes a distance by less than a relative 1e-12, and never whether it is within the bound. Of
 * several shortest paths, any may be given.
 *
 * <p>Every method throws an {@link InputException} for a vertex that does not exist or a distance
 * that overflows, a {@link NegativeCycleException} if a source reaches such a cycle, and a {@link
 * CancellationException} if the calling thread is interrupted. It is immutable, and can be asked
 * from many threads.
 */
public final class Routes {
  final ShortestPaths query;

  /** The columns to add up by their titles, each with a number for every arc number. */
  final Map<String, IntToDoubleFunction> columns;

  final Progress progress;

  Routes(ShortestPaths query, Map<String, IntToDoubleFunction> columns, Progress progress) {
    this.query = query;
    this.columns = columns;
    this.progress = progress;
  }

  /**
   * Has {@link Distances} come with some of the graph's {@linkplain Graph#columns columns} added
   * up.
   */
  public Routes summing(String... titles) {
    Map<String, IntToDoubleFunction> named = new LinkedHashMap<>();
    Stream.of(titles).forEach(title -> named.put(title, graph().column(title)));
    return new Routes(query, named, progress);
  }

  /** The same for a column that the graph does not keep. */
  @Internal
  public Routes summing(ArcColumns.Column column) {
    ArcIds ids = graph().arcIds();
    return new Routes(query, Map.of(column.title(), arc -> column.of(ids, arc)), progress);
  }

  /** Has long work report how far it has come. */
  public Routes reportingTo(Progress listener) {
    return new Routes(query, columns, requireNonNull(listener));
  }

  /**
   * Builds a contraction hierarchy now, and prepares nothing for trees. In a road network that
   * takes as long as some two hundred pairs, and makes a pair several hundred times faster. It is
   * kept in the graph's {@link Graph#cache}, unless it would gain too little or exceed the budget
   * there.
   *
   * @return this
   */
  public Routes prepare() {
    Router router = query.binding.router();
    if (router != null) {
      router.prepare(query.threads, progress);
    }
    return this;
  }

  /** A shortest path from one vertex to another. */
  public Route between(int source, int target) {
    return between(new int[] {source}, new int[] {target}).get(0);
  }

  /** A route from each source to the target at the same index. */
  public List<Route> between(int[] sources, int[] targets) {
    Route[] routes = new Route[sources.length];
    pairs(sources, targets).findRoutes((route, index) -> routes[index] = route);
    return List.of(routes);
  }

  /** The distance from each source to the target at the same index. */
  public Distances distances(int[] sources, int[] targets) {
    return pairs(sources, targets).findDistances();
  }

  /** A row for each source, with its distance to each target. */
  public List<Distances> matrix(int[] sources, int[] targets) {
    List<Distances> rows = new ArrayList<>(sources.length);
    forEachRow(sources, targets, (row, index) -> rows.add(row));
    return Collections.unmodifiableList(rows);
  }

  /**
   * Hands over a matrix row by row, so that it need not fit in memory.
   *
   * @param taker gets each row with its source's index, in order and on the caller's thread
   */
  public void forEachRow(int[] sources, int[] targets, ObjIntConsumer<Distances> taker) {
    new MatrixCall(this, checked(sources), checked(targets)).forEachRow(taker);
  }

  /** Hands over routes one by one, as {@link #forEachRow} does rows. */
  public void forEachRoute(int[] sources, int[] targets, ObjIntConsumer<Route> taker) {
    pairs(sources, targets).findRoutes(taker);
  }

  /** The titles of the columns that it adds up. */
  @Internal
  public List<String> titles() {
    return List.copyOf(columns.keySet());
  }

  @Internal
  public Graph graph() {
    return query.binding.graph;
  }

  @Internal
  public WeightType distanceType() {
    return query.binding.metric().type();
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
