package org.stepwave.internal.query;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.Function;
import java.util.function.ObjIntConsumer;
import java.util.function.ToLongFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.stepwave.graph.Graph;
import org.stepwave.graph.InputException;
import org.stepwave.graph.Profiles;
import org.stepwave.graph.TravelTimes;
import org.stepwave.internal.parallel.SharedRange;
import org.stepwave.internal.parallel.Task;
import org.stepwave.internal.parallel.Workers;
import org.stepwave.internal.spi.ElapsedTime;
import org.stepwave.internal.spi.Labels;
import org.stepwave.internal.spi.Metric;
import org.stepwave.internal.spi.Query;
import org.stepwave.internal.spi.Solution;
import org.stepwave.internal.spi.Trace;
import org.stepwave.internal.store.Csr;
import org.stepwave.internal.store.WeightType;
import org.stepwave.internal.tree.LabelTree;

/**
 * The settings of a query, and the searches that are made with them. {@code ShortestPaths} is its
 * public face, and explains the methods that the two share.
 */
public final class Plan {
  public final Binding binding;
  public final int threads;
  private final int target;
  private final ToLongFunction<WeightType> bound;

  private Plan(Binding binding, int threads, int target, ToLongFunction<WeightType> bound) {
    this.binding = binding;
    this.threads = threads;
    this.target = target;
    this.bound = bound;
  }

  public static Plan in(Graph graph) {
    Binding auto = new Binding(Csr.of(graph), SolverChoice.AUTO, null);
    return new Plan(auto, Workers.processors(), Query.NO_TARGET, WeightType::overflow);
  }

  public Plan using(SolverChoice algorithm) {
    return new Plan(binding.using(requireNonNull(algorithm)), threads, target, bound);
  }

  public Plan departingAt(double time, TravelTimes times) {
    if (!Double.isFinite(time)) {
      throw new InputException("The time of departure must be a finite number, not " + time + ".");
    }
    if (times instanceof Profiles profiles && profiles.graph() != binding.graph) {
      throw new InputException(
          "These profiles belong to another graph. Ask ShortestPaths.in(profiles.graph()).");
    }
    ElapsedTime metric = new ElapsedTime(binding.graph, requireNonNull(times), time);
    return new Plan(binding.timedBy(metric), threads, target, bound);
  }

  public Plan threads(int count) {
    return new Plan(binding, Workers.checkCount(count), target, bound);
  }

  public Plan to(int vertex) {
    return new Plan(binding, threads, binding.graph.checkVertex(vertex), bound);
  }

  public Plan withoutTarget() {
    return new Plan(binding, threads, Query.NO_TARGET, bound);
  }

  public Plan within(double distance) {
    checkBound(distance);
    return new Plan(binding, threads, target, type -> type.floor(distance));
  }

  public Plan within(long distance) {
    checkBound((double) distance);
    return new Plan(binding, threads, target, type -> type.labelOf(distance));
  }

  public Plan prepareTrees() {
    if (binding.graph.zoneCount() == 0) {
      binding.solver().prepare(threads);
    }
    return this;
  }

  public LabelTree from(int... sources) {
    return search(sources, UnaryOperator.identity());
  }

  /** Searches on one thread, and records the scans. */
  public LabelTree traceFrom(int source, Trace trace) {
    return search(new int[] {source}, query -> query.tracedBy(trace));
  }

  /**
   * This query as on a graph that was just loaded. It neither uses nor changes the graph's cache.
   */
  public Plan onACleanGraph() {
    return new Plan(binding.isolated(), threads, target, bound);
  }

  /** Throws if the algorithm cannot take the costs. It prepares nothing. */
  public void checkCosts() {
    binding.checkCosts();
  }

  /** Whether the costs depend on the time. */
  public boolean isTimeDependent() {
    return binding.metric() instanceof ElapsedTime;
  }

  /** Whether it is {@code auto} on costs that do not depend on the time. */
  public boolean isPlain() {
    return binding.isPlain();
  }

  /** The bound as a label. */
  public long bound() {
    return Math.min(Labels.INFINITE - 1, bound.applyAsLong(binding.metric().type()));
  }

  /** Tells the solver that so many searches are about to be made. */
  public void expect(int searches) {
    if (searches > 1 && binding.graph.zoneCount() == 0) {
      binding.solver().expect(searches);
    }
  }

  public LabelTree search(int[] sources, UnaryOperator<Query> adjust) {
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
    return new LabelTree(open.graph, metric, query, solution);
  }

  public <R> List<R> fromEach(int[] sources, Function<LabelTree, R> summary) {
    AtomicReferenceArray<R> summaries = new AtomicReferenceArray<>(sources.length);
    forEach(sources, (tree, index) -> summaries.set(index, summary.apply(tree)));
    return IntStream.range(0, sources.length).mapToObj(summaries::get).toList();
  }

  /**
   * Gives {@code taker} the tree from each source, with the source's index. Whole searches run side
   * by side, which scales better than many threads on one search.
   */
  public void forEach(int[] sources, ObjIntConsumer<LabelTree> taker) {
    Arrays.stream(sources).forEach(binding.graph::checkVertex);
    expect(sources.length);
    ObjIntConsumer<Plan> search = (each, index) -> taker.accept(each.from(sources[index]), index);
    binding.graph.cache().runInterruptibly(() -> sideBySide(0, sources.length, search));
  }

  /**
   * Shares the threads among a range of searches. Each gets its index, and a plan with its share.
   */
  public void sideBySide(int from, int to, ObjIntConsumer<Plan> search) {
    SharedRange range = new SharedRange(from, to, 1);
    int atOnce = range.threadsNeeded(threads);
    Plan each = threads(threads / atOnce);
    Task.runAll(atOnce, part -> range.drain(index -> search.accept(each, index)));
  }

  private static void checkBound(double distance) {
    if (!(distance >= 0)) {
      throw new InputException("The largest distance must be zero or more, not " + distance + ".");
    }
  }
}
