package org.stepwave;

import java.util.Collections;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.ObjIntConsumer;
import org.stepwave.graph.Graph;
import org.stepwave.graph.InputException;
import org.stepwave.graph.Progress;
import org.stepwave.internal.many.RoutePlan;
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
  private final RoutePlan plan;

  Routes(RoutePlan plan) {
    this.plan = plan;
  }

  /**
   * Has {@link Distances} come with some of the graph's {@linkplain Graph#columns columns} added
   * up.
   */
  public Routes summing(String... titles) {
    return new Routes(plan.summing(titles));
  }

  /** Has long work report how far it has come. */
  public Routes reportingTo(Progress listener) {
    return new Routes(plan.reportingTo(listener));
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
    plan.prepare();
    return this;
  }

  /** A shortest path from one vertex to another. */
  public Route between(int source, int target) {
    return plan.between(source, target);
  }

  /** A route from each source to the target at the same index. */
  public List<Route> between(int[] sources, int[] targets) {
    return Collections.unmodifiableList(plan.between(sources, targets));
  }

  /** The distance from each source to the target at the same index. */
  public Distances distances(int[] sources, int[] targets) {
    return plan.distances(sources, targets);
  }

  /** A row for each source, with its distance to each target. */
  public List<Distances> matrix(int[] sources, int[] targets) {
    return Collections.unmodifiableList(plan.matrix(sources, targets));
  }

  /**
   * Hands over a matrix row by row, so that it need not fit in memory.
   *
   * @param taker gets each row with its source's index, in order and on the caller's thread
   */
  public void forEachRow(int[] sources, int[] targets, ObjIntConsumer<Distances> taker) {
    plan.forEachRow(sources, targets, taker::accept);
  }

  /** Hands over routes one by one, as {@link #forEachRow} does rows. */
  public void forEachRoute(int[] sources, int[] targets, ObjIntConsumer<Route> taker) {
    plan.forEachRoute(sources, targets, taker::accept);
  }

  /** The graph that it asks. */
  public Graph graph() {
    return plan.graph();
  }
}
