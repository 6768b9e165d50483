package org.stepwave;

import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import org.stepwave.graph.Graph;
import org.stepwave.graph.InputException;
import org.stepwave.graph.TravelTimes;
import org.stepwave.internal.many.RoutePlan;
import org.stepwave.internal.query.Plan;
import org.stepwave.internal.query.SolverChoice;
import org.stepwave.solver.NegativeCycleException;
import org.stepwave.solver.PathTree;

/**
 * Asks for shortest paths in a graph.
 *
 * <pre>{@code
 * PathTree everywhere = ShortestPaths.in(roads).from(home);
 * Route commute = ShortestPaths.in(roads).routes().between(home, work);
 * PathTree covered = ShortestPaths.in(roads).within(5000).from(stations);
 * Counts counts = ShortestPaths.in(roads).using(Algorithm.delta(9000)).threads(8).from(home).counts();
 * }</pre>
 *
 * <p>Each setting returns a new immutable object, which can be kept and asked from many threads.
 */
public final class ShortestPaths {
  private final Plan plan;

  private ShortestPaths(Plan plan) {
    this.plan = plan;
  }

  /** Starts a query that uses {@link Algorithm#auto} on all processors, and reaches all it can. */
  public static ShortestPaths in(Graph graph) {
    return new ShortestPaths(Plan.in(graph));
  }

  /** Chooses the algorithm. */
  public ShortestPaths using(Algorithm algorithm) {
    return new ShortestPaths(plan.using((SolverChoice) algorithm));
  }

  /**
   * Leaves the sources at a time, under travel times that take the place of the graph's weights. A
   * distance is then the earliest arrival less this time.
   */
  public ShortestPaths departingAt(double time, TravelTimes times) {
    return new ShortestPaths(plan.departingAt(time, times));
  }

  /** Sets the most threads that one search may use, the caller's included. */
  public ShortestPaths threads(int count) {
    return new ShortestPaths(plan.threads(count));
  }

  /** Stops at a vertex. The tree then holds the vertices that are no farther away than it. */
  public ShortestPaths to(int vertex) {
    return new ShortestPaths(plan.to(vertex));
  }

  /** Stops at a distance. The tree then holds the vertices that are no farther away than that. */
  public ShortestPaths within(double distance) {
    return new ShortestPaths(plan.within(distance));
  }

  /** As {@link #within(double)}, and exact for integers beyond 2^53. */
  public ShortestPaths within(long distance) {
    return new ShortestPaths(plan.within(distance));
  }

  /**
   * Asks for routes between pairs of vertices, and for matrices, with these settings but the
   * target.
   */
  public Routes routes() {
    return new Routes(new RoutePlan(plan));
  }

  /**
   * Does now the preparation that needs no source, for a graph that will be asked many times: both
   * that of {@link #prepareTrees} and that of {@link Routes#prepare}.
   *
   * @return this query
   * @throws InputException if the algorithm cannot take the graph's weights
   */
  public ShortestPaths prepare() {
    prepareTrees().routes().prepare();
    return this;
  }

  /**
   * Prepares for many searches of the whole graph, and not for routes. For {@link Algorithm#auto}
   * that takes as long as some ten searches, and makes later ones several times faster on most
   * graphs. With negative weights it finds potentials, so that later searches are those of a graph
   * without any. The result is kept in the graph's {@link Graph#cache}, unless it would gain
   * nothing or exceed the budget there. Without this call, a graph is prepared in the background
   * after eight whole searches.
   *
   * @return this query
   * @throws InputException if the algorithm cannot take the graph's weights
   */
  public ShortestPaths prepareTrees() {
    plan.prepareTrees();
    return this;
  }

  /**
   * Searches from one vertex, or from the nearest of several.
   *
   * @throws InputException if the algorithm cannot take the graph's weights, or a distance
   *     overflows
   * @throws NegativeCycleException if a source reaches a cycle of negative weight
   * @throws CancellationException if the calling thread is interrupted; its flag stays set
   */
  public PathTree from(int... sources) {
    return plan.from(sources);
  }

  /**
   * Makes a separate search from each source, as many at once as there are threads.
   *
   * @param summary takes from a tree what is to be kept, so that the trees need not all fit in
   *     memory. It is called from several threads at once.
   * @return the summaries, in the order of the sources
   * @throws InputException as {@link #from} does, like its other exceptions
   */
  public <R> List<R> fromEach(int[] sources, Function<PathTree, R> summary) {
    return plan.fromEach(sources, summary::apply);
  }
}
