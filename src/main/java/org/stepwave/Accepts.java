package org.stepwave;

import java.util.stream.IntStream;
import org.stepwave.graph.Graph;
import org.stepwave.graph.InputException;
import org.stepwave.graph.WeightType;
import org.stepwave.solver.Metric;

/** The weights that an algorithm can work with. */
enum Accepts {
  /** It ignores them, and counts arcs. */
  HOPS("ignored"),
  NON_NEGATIVE("non-negative"),
  NON_NEGATIVE_INTEGERS("non-negative integers");

  final String title;

  Accepts(String title) {
    this.title = title;
  }

  /** Refuses a graph with other weights, in the name of an algorithm. */
  void check(String algorithm, Graph graph) {
    if (this == NON_NEGATIVE_INTEGERS && graph.weightType() != WeightType.INTEGER) {
      throw new InputException(
          algorithm
              + " needs integer weights, and this graph has "
              + graph.describeWeights()
              + ". Use smart-queue or auto.");
    }
    if (this != HOPS && graph.minWeight() < 0) {
      int arc =
          IntStream.range(0, graph.arcCount())
              .filter(a -> graph.weight(a) < 0)
              .findFirst()
              .orElseThrow();
      throw new InputException(
          algorithm
              + " cannot take negative weights, and the arc from "
              + graph.id(graph.tail(arc))
              + " to "
              + graph.id(graph.head(arc))
              + " weighs "
              + graph.weightType().format(graph.weightLabel(arc))
              + ".");
    }
  }

  Metric metric(Graph graph) {
    return this == HOPS ? new Metric.Hops() : new Metric.Weights(graph);
  }
}
