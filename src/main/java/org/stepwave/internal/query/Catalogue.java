package org.stepwave.internal.query;

import static org.stepwave.internal.query.Accepts.ANY;
import static org.stepwave.internal.query.Accepts.HOPS;
import static org.stepwave.internal.query.Accepts.NON_NEGATIVE;
import static org.stepwave.internal.query.Accepts.NON_NEGATIVE_INTEGERS;
import static org.stepwave.internal.query.Accepts.NON_NEGATIVE_TIMED;
import static org.stepwave.internal.query.Parameter.BALL_SIZE;
import static org.stepwave.internal.query.Parameter.DELTA;
import static org.stepwave.internal.query.Parameter.QUEUES;
import static org.stepwave.internal.query.Parameter.STEP_SIZE;
import static org.stepwave.internal.query.Parameter.STRIDE;

import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.stepwave.custom.SearchFunction;
import org.stepwave.internal.asynchronous.AsynchronousSearch;
import org.stepwave.internal.auto.Auto;
import org.stepwave.internal.bmssp.Bmssp;
import org.stepwave.internal.classic.BellmanFord;
import org.stepwave.internal.classic.Dijkstra;
import org.stepwave.internal.classic.SmartQueue;
import org.stepwave.internal.custom.FunctionSolver;
import org.stepwave.internal.negative.GoldbergRadzik;
import org.stepwave.internal.semiring.SemiringBellmanFord;
import org.stepwave.internal.spi.Metric;
import org.stepwave.internal.spi.Solver;
import org.stepwave.internal.stepping.BucketFusion;
import org.stepwave.internal.stepping.DeltaStepping;
import org.stepwave.internal.stepping.Stepping;
import org.stepwave.internal.store.Csr;
import org.stepwave.stepping.StepRule;

/**
 * Every algorithm by name. An entry here gives it the command line, the shared tests, JMH and the
 * lab.
 */
public final class Catalogue {
  static final List<Entry> ENTRIES =
      List.of(
          general("auto", "The fastest here, with nothing to set", ANY, Auto::of),
          plain("bfs", "Breadth-first search", HOPS, Auto::bfs),
          general("dijkstra", "Dijkstra on a heap", NON_NEGATIVE_TIMED, Dijkstra::onHeap),
          plain("dial", "A bucket for each distance", NON_NEGATIVE_INTEGERS, Dijkstra::onBuckets),
          plain("smart-queue", "Goldberg's multi-level buckets", NON_NEGATIVE, SmartQueue::new),
          plain("bmssp", "Duan et al.'s search without sorting", NON_NEGATIVE, Bmssp::new),
          general("bellman-ford", "Passes over all arcs", ANY, BellmanFord::new),
          general("goldberg-radzik", "Passes in topological order", ANY, GoldbergRadzik::on),
          tuned("delta", "Δ-stepping as in 2007", DELTA, DeltaStepping::new),
          tuned("bucket-fusion", "Δ-stepping with fused rounds", STRIDE, BucketFusion::new),
          tuned("delta-star", "Δ*-stepping", STRIDE, Stepping::deltaStar),
          tuned("rho", "ρ-stepping", STEP_SIZE, Stepping::rho),
          tuned("radius", "Radius-stepping", BALL_SIZE, Stepping::radius),
          plain(
              "frontier-bellman-ford", "Steps that take all", NON_NEGATIVE, Stepping::bellmanFord),
          tuned(
              "multi-queue", "Dijkstra on a relaxed queue", QUEUES, AsynchronousSearch::multiQueue),
          plain("chaotic", "Relaxation in no order", NON_NEGATIVE, AsynchronousSearch::chaotic),
          general("semiring-dense", "Matrix × dense vector", ANY, SemiringBellmanFord::dense),
          general("semiring-sparse", "Matrix × sparse vector", ANY, SemiringBellmanFord::sparse));

  private Catalogue() {}

  /** An algorithm that reads the graph's weights itself. */
  private static Entry plain(
      String name, String summary, Accepts accepts, Function<Csr, Solver> factory) {
    return general(name, summary, accepts, (graph, metric) -> factory.apply(graph));
  }

  /** An algorithm that leaves the costs to a metric. */
  private static Entry general(
      String name, String summary, Accepts accepts, BiFunction<Csr, Metric, Solver> factory) {
    Factory ignoring = (graph, metric, unused) -> factory.apply(graph, metric);
    return new Entry(name, summary, accepts, Parameter.NONE, ignoring, null);
  }

  /** An algorithm for non-negative weights that has a parameter. */
  private static Entry tuned(
      String name, String summary, Parameter parameter, BiFunction<Csr, Double, Solver> factory) {
    Factory withValue = (graph, metric, value) -> factory.apply(graph, value);
    return new Entry(name, summary, NON_NEGATIVE, parameter, withValue, null);
  }

  public static Entry stepping(String name, StepRule rule) {
    return plain(name, "A step rule of your own", NON_NEGATIVE, graph -> new Stepping(graph, rule));
  }

  /** A user's function, whose class tells it from an earlier one of the same name. */
  public static Entry function(String name, SearchFunction function, Class<?> code) {
    Factory factory = (graph, metric, unused) -> new FunctionSolver(graph, function);
    return new Entry(name, "A function of your own", Accepts.FIXED, Parameter.NONE, factory, code);
  }

  /**
   * An algorithm.
   *
   * @param function the class of the user's function that it runs, if it runs one
   */
  public record Entry(
      String name,
      String summary,
      Accepts accepts,
      Parameter parameter,
      Factory factory,
      @Nullable Class<?> function) {}

  /** Binds an algorithm to a graph, doing whatever preparation needs no source. */
  interface Factory {
    Solver bind(Csr graph, Metric metric, double parameter);
  }
}
