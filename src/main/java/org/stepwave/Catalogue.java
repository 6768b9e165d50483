package org.stepwave;

import java.util.List;
import java.util.function.Function;
import org.stepwave.engine.Engine;
import org.stepwave.graph.Graph;
import org.stepwave.sequential.BreadthFirst;
import org.stepwave.sequential.Dijkstra;
import org.stepwave.solver.Solver;
import org.stepwave.stepping.DeltaStepping;

/**
 * Every algorithm by name. An entry here gives it the command line, the shared tests, JMH and the
 * lab.
 */
final class Catalogue {
  static final List<Entry> ENTRIES =
      List.of(
          plain(
              "auto",
              "The tuned multi-threaded engine, with nothing to set",
              Accepts.NON_NEGATIVE,
              Engine::of),
          plain(
              "bfs", "Breadth-first search: distances count arcs", Accepts.HOPS, BreadthFirst::new),
          plain(
              "dijkstra",
              "Dijkstra's algorithm on a 4-ary heap",
              Accepts.NON_NEGATIVE,
              Dijkstra::new),
          new Entry(
              "delta",
              "Parallel Δ-stepping (Madduri et al., 2007)",
              Accepts.NON_NEGATIVE,
              Parameter.DELTA,
              DeltaStepping::new));

  private Catalogue() {}

  private static Entry plain(
      String name, String summary, Accepts accepts, Function<Graph, Solver> factory) {
    return new Entry(
        name, summary, accepts, Parameter.NONE, (graph, unused) -> factory.apply(graph));
  }

  record Entry(
      String name, String summary, Accepts accepts, Parameter parameter, Factory factory) {}

  /** Binds an algorithm to a graph, doing whatever preparation needs no source. */
  interface Factory {
    Solver bind(Graph graph, double parameter);
  }
}
