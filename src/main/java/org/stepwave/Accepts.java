package org.stepwave;

import java.util.stream.IntStream;
import org.stepwave.graph.Graph;
import org.stepwave.graph.InputException;
import org.stepwave.graph.WeightType;
import org.stepwave.solver.ElapsedTime;
import org.stepwave.solver.Metric;

/** The costs that an algorithm can work with. */
enum Accepts {
  /** It ignores them, and counts arcs. */
  HOPS("ignored"),
  NON_NEGATIVE_INTEGERS("non-negative integers"),
  NON_NEGATIVE("non-negative"),
  NON_NEGATIVE_TIMED("non-negative, or timed"),
  /** Negative ones too, static or time-dependent. */
  ANY("any, or timed");

  final String title;

  Accepts(String title) {
    this.title = title;
  }

  /** Refuses other costs in the name of an algorithm, and names one that takes them. */
  void check(String algorithm, Graph graph, Metric metric) {
    boolean timed = metric instanceof ElapsedTime;
    if (timed && this != ANY && this != NON_NEGATIVE_TIMED) {
      throw new InputException(
          algorithm + " cannot take time-dependent costs. Use auto or semiring-sparse.");
    }
    if (this != ANY && metric.mayFall()) {
      throw new InputException(
          algorithm
              + " cannot take negative weights"
              + example(graph)
              + ". Use auto or bellman-ford.");
    }
    if (this == NON_NEGATIVE_INTEGERS && metric.type() != WeightType.INTEGER) {
      throw new InputException(
          algorithm
              + " needs integer weights, and this graph has "
              + graph.summary().describeWeights()
              + ". Use smart-queue or auto.");
    }
  }

  /** The metric of a graph's own weights, as such an algorithm sees them. */
  Metric metric(Graph graph) {
    return this == HOPS ? new Metric.Hops() : Metric.of(graph);
  }

  private static String example(Graph graph) {
    return IntStream.range(0, graph.arcCount())
        .filter(arc -> graph.weight(arc) < 0)
        .mapToObj(
            arc ->
                ", and the arc from "
                    + graph.id(graph.tail(arc))
                    + " to "
                    + graph.id(graph.head(arc))
                    + " weighs "
                    + graph.weightType().format(graph.weightLabel(arc)))
        .findFirst()
        .orElse("");
  }
}
