package org.stepwave;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.function.ObjIntConsumer;
import java.util.function.ToLongFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.stepwave.graph.Graph;
import org.stepwave.graph.InputException;
import org.stepwave.graph.Internal;
import org.stepwave.graph.Profiles;
import org.stepwave.graph.Progress;
import org.stepwave.graph.TravelTimes;
import org.stepwave.graph.WeightType;
import org.stepwave.internal.parallel.SharedRange;
import org.stepwave.internal.parallel.Task;
import org.stepwave.internal.parallel.Workers;
import org.stepwave.internal.spi.ElapsedTime;
import org.stepwave.internal.spi.Labels;
import org.stepwave.internal.spi.Metric;
import org.stepwave.internal.spi.Query;
import org.stepwave.internal.spi.Solution;
import org.stepwave.internal.spi.Trace;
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

  final Binding binding;
  final int threads;
  private final int target;
  private final ToLongFunction<WeightType> bound;

  private ShortestPaths(
      Binding binding, int threads, int target, ToLongFunction<WeightType> bound) {
    this.binding = binding;
    this.threads = threads;
    this.target = target;
    this.bound = bound;
  }

  /** Starts a query that uses {@link Algorithm#auto} on all processors, and reaches all it can. */
  public static ShortestPaths in(Graph graph) {

    Binding auto = new Binding(requireNonNull(graph), Algorithm.auto(), null);
    return new ShortestPaths(auto, Workers.processors(), Query.NO_TARGET, WeightType::overflow);
  }

  /** Chooses the algorithm. */
  public ShortestPaths using(Algorithm algorithm) {
    return new ShortestPaths(binding.using(requireNonNull(algorithm)), threads, target, bound);
  }

  /**
   * Leaves the sources at a time, under travel times that take the place of the graph's weights. A
   * distance is then the earliest arrival less this time.
   */
  public ShortestPaths departingAt(double time, TravelTimes times) {
    if (!Double.isFinite(time)) {
      throw new InputException("The time of departure must be a finite number, not " + time + ".");
    }
    if (times instanceof Profiles profiles && profiles.graph() != binding.graph) {
      throw new InputException(
          "These profiles belong to another graph. Ask ShortestPaths.in(profiles.graph()).");
    }
    ElapsedTime metric = new ElapsedTime(binding.graph, requireNonNull(times), time);
    return new ShortestPaths(binding.timedBy(metric), threads, target, bound);
  }

  /** Sets the most threads that one search may use, the caller's included. */
  public ShortestPaths threads(int count) {
    return new ShortestPaths(binding, Workers.checkCount(count), target, bound);
  }

  /** Stops at a vertex. The tree then holds the vertices that are no farther away than it. */
  public ShortestPaths to(int vertex) {
    return new ShortestPaths(binding, threads, binding.graph.checkVertex(vertex), bound);
  }

  /** Stops at a distance. The tree then holds the vertices that are no farther away than that. */
  public ShortestPaths within(double distance) {
    checkBound(distance);
    return new ShortestPaths(binding, threads, target, type -> type.floor(distance));
  }

  /** As {@link #within(double)}, and exact for integers beyond 2^53. */
  public ShortestPaths within(long distance) {
    checkBound((double) distance);
    return new ShortestPaths(binding, threads, target, type -> type.labelOf(distance));
  }

  /**
   * Asks for routes between pairs of vertices, and for matrices, with these settings but the
   * target.
   */
  public Routes routes() {
    return new Routes(
        new ShortestPaths(binding, threads, Query.NO_TARGET, bound), Map.of(), Progress.SILENT);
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
    if (binding.graph.zoneCount() == 0) {
      binding.solver().prepare(threads);
    }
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
    return search(sources, UnaryOperator.identity());
  }

  /** Searches on one thread, and records the scans. */
  @Internal
  public PathTree traceFrom(int source, Trace trace) {
    return search(new int[] {source}, query -> query.tracedBy(trace));
  }

  /**
   * This query as on a graph that was just loaded. It neither uses nor changes the graph's cache.
   */
  @Internal
  public ShortestPaths onACleanGraph() {
    return new ShortestPaths(binding.isolated(), threads, target, bound);
  }

  /** Throws if the algorithm cannot take the costs. It prepares nothing. */
  @Internal
  public void checkCosts() {
    binding.checkCosts();
  }

  /** Whether the costs depend on the time. */
  @Internal
  public boolean isTimeDependent() {
    return binding.metric() instanceof ElapsedTime;
  }

  /** Whether it is {@link Algorithm#auto} on costs that do not depend on the time. */
  @Internal
  public boolean isPlain() {
    return binding.isPlain();
  }

  /** The bound as a label. */
  long bound() {
    return Math.min(Labels.INFINITE - 1, bound.applyAsLong(binding.metric().type()));
  }

  /** Tells the solver that so many searches are about to be made. */
  void expect(int searches) {
    if (searches > 1 && binding.graph.zoneCount() == 0) {
      binding.solver().expect(searches);
    }
  }

  PathTree search(int[] sources, UnaryOperator<Query> adjust) {
    if (sources.length == 0) {
      throw new InputException("A search needs at least one source.");
    }
    Arrays.stream(sources).forEach(binding.graph::checkVertex);
    Binding open = binding.asSeenFrom(sources);
    Metric metric = open.metric();
    Query query =
        adjust.apply(new Query(sources, target, bound.applyAsLong(metric.type()), threads));
    // Where labels can fall, a path may leave the limit and come back, so nothing can be skipped.
    Solution solution =
        open.solver().solve(metric.mayFall() ? query.unlimited(metric.type()) : query);
    return new PathTree(open.graph, metric, query, solution);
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
    AtomicReferenceArray<R> summaries = new AtomicReferenceArray<>(sources.length);
    forEach(sources, (tree, index) -> summaries.set(index, summary.apply(tree)));
    return IntStream.range(0, sources.length).mapToObj(summaries::get).toList();
  }

  /**
   * Gives {@code taker} the tree from each source, with the source's index. Whole searches run side
   * by side, which scales better than many threads on one search.
   */
  @Internal
  public void forEach(int[] sources, ObjIntConsumer<PathTree> taker) {
    Arrays.stream(sources).forEach(binding.graph::checkVertex);
    expect(sources.length);
    SharedRange range = new SharedRange(0, sources.length, 1);
    int atOnce = range.threadsNeeded(threads);
    ShortestPaths each = threads(threads / atOnce);
    IntConsumer search = index -> taker.accept(each.from(sources[index]), index);
    binding.graph.cache().runInterruptibly(() -> Task.runAll(atOnce, part -> range.drain(search)));
  }

  private static void checkBound(double distance) {
    if (!(distance >= 0)) {
      throw new InputException("The largest distance must be zero or more, not " + distance + ".");
    }
  }
}
