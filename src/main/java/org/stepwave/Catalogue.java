package org.stepwave;

import static org.stepwave.Accepts.HOPS;
import static org.stepwave.Accepts.NON_NEGATIVE;
import static org.stepwave.Accepts.NON_NEGATIVE_INTEGERS;
import static org.stepwave.Parameter.BALL_SIZE;
import static org.stepwave.Parameter.DELTA;
import static org.stepwave.Parameter.STEP_SIZE;
import static org.stepwave.Parameter.STRIDE;

import java.util.List;
import java.util.function.Function;
import org.stepwave.engine.Engine;
import org.stepwave.graph.Graph;
import org.stepwave.sequential.BellmanFord;
import org.stepwave.sequential.BreadthFirst;
import org.stepwave.sequential.Dijkstra;
import org.stepwave.sequential.SmartQueue;
import org.stepwave.solver.Solver;
import org.stepwave.stepping.DeltaStepping;
import org.stepwave.stepping.LevelSynchronousSearch;
import org.stepwave.stepping.Stepping;

/**
 * Every algorithm by name. An entry here gives it the command line, the shared tests, JMH and the
 * lab.
 */
final class Catalogue {
  static final List<Entry> ENTRIES =
      List.of(
          plain("auto", "The tuned engine, with nothing to set", NON_NEGATIVE, Engine::of),
          plain("bfs", "Breadth-first search: distances count arcs", HOPS, Catalogue::bfs),
          plain("dijkstra", "Dijkstra's algorithm on a heap", NON_NEGATIVE, Dijkstra::onHeap),
          plain("dial", "A bucket for each distance", NON_NEGATIVE_INTEGERS, Dijkstra::onBuckets),
          plain("smart-queue", "Goldberg's multi-level buckets", NON_NEGATIVE, SmartQueue::new),
          plain("bellman-ford", "Passes over all arcs", NON_NEGATIVE, BellmanFord::new),
          new Entry("delta", "Δ-stepping as in 2007", NON_NEGATIVE, DELTA, DeltaStepping::new),
          new Entry("delta-star", "Δ*-stepping", NON_NEGATIVE, STRIDE, Stepping::deltaStar),
          new Entry("rho", "ρ-stepping", NON_NEGATIVE, STEP_SIZE, Stepping::rho),
          new Entry("radius", "Radius-stepping", NON_NEGATIVE, BALL_SIZE, Stepping::radius),
          plain(
              "frontier-bellman-ford",
              "Parallel Bellman-Ford",
              NON_NEGATIVE,
              Stepping::bellmanFord));

  private Catalogue() {}

  static Entry plain(
      String name, String summary, Accepts accepts, Function<Graph, Solver> factory) {
    return new Entry(
        name, summary, accepts, Parameter.NONE, (graph, unused) -> factory.apply(graph));
  }

  private static Solver bfs(Graph graph) {
    return query ->
        (query.threads() == 1 ? new BreadthFirst(graph) : new LevelSynchronousSearch(graph))
            .solve(query);
  }

  record Entry(
      String name, String summary, Accepts accepts, Parameter parameter, Factory factory) {}

  /** Binds an algorithm to a graph, doing whatever preparation needs no source. */
  interface Factory {
    Solver bind(Graph graph, double parameter);
  }
}
