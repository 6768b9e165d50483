package org.stepwave;

import org.jspecify.annotations.Nullable;
import org.stepwave.graph.Graph;
import org.stepwave.solver.Metric;
import org.stepwave.solver.Solver;

/**
 * An algorithm and a graph, and their solver once it is needed. Queries that differ otherwise share
 * one.
 */
final class Binding {
  final Graph graph;
  final Algorithm algorithm;
  private @Nullable Solver solver;

  Binding(Graph graph, Algorithm algorithm) {
    this.graph = graph;
    this.algorithm = algorithm;
  }

  synchronized Solver solver() {
    if (solver == null) {
      solver = algorithm.bind(graph);
    }
    return solver;
  }

  Metric metric() {
    return algorithm.metric(graph);
  }
}
