package org.stepwave.internal.query;

import static org.stepwave.graph.InputException.Kind.UNSUPPORTED_WEIGHTS;

import java.util.List;
import java.util.stream.IntStream;
import org.stepwave.graph.InputException;
import org.stepwave.internal.advice.Refusal;
import org.stepwave.internal.spi.ElapsedTime;
import org.stepwave.internal.spi.Metric;
import org.stepwave.internal.store.Csr;
import org.stepwave.internal.store.WeightType;

/** The costs that an algorithm can work with. */
enum Accepts {
  /** It ignores them, and counts arcs. */
  HOPS("ignored"),
  NON_NEGATIVE_INTEGERS("non-negative integers"),
  NON_NEGATIVE("non-negative"),
  NON_NEGATIVE_TIMED("non-negative, or timed"),
  /** What a user's function is given: any weights, to add up as it sees fit. */
  FIXED("any"),
  /** Negative ones too, static or time-dependent. */
  ANY("any, or timed");

  final String title;

  Accepts(String title) {
    this.title = title;
  }

  /** Refuses other costs in the name of an algorithm, and names one that takes them. */
  void check(String algorithm, Csr graph, Metric metric) {
    if (metric instanceof ElapsedTime && this != ANY && this != NON_NEGATIVE_TIMED) {
      throw refusal(algorithm + " cannot take time-dependent costs. Use auto or semiring-sparse.");
    }
    if (this != ANY && this != FIXED && metric.mayFall()) {
      throw negativeWeights(algorithm, graph);
    }
    if (this == NON_NEGATIVE_INTEGERS && metric.type() != WeightType.INTEGER) {
      throw refusal(
          "%s needs integer weights, and this graph has %s. Use smart-queue or auto."
              .formatted(algorithm, graph.summary().describeWeights()));
    }
  }

  static InputException refusal(String message) {
    return new Refusal(UNSUPPORTED_WEIGHTS, message);
  }

  /** The metric of a graph's own weights, as such an algorithm sees them. */
  Metric metric(Csr graph) {
    return this == HOPS ? new Metric.Hops() : Metric.of(graph);
  }

  /** Names a negative arc, unless only the travel times are negative. */
  private static InputException negativeWeights(String algorithm, Csr graph) {
    String problem = algorithm + " cannot take negative weights";
    String remedy = ". Use auto or bellman-ford.";
    int arc =
        IntStream.range(0, graph.arcCount())
            .filter(a -> graph.weight(a) < 0)
            .findFirst()
            .orElse(-1);
    if (arc < 0) {
      return refusal(problem + remedy);
    }
    String weighs = " weighs " + graph.weightType().format(graph.weightLabel(arc));
    return new Refusal(
        UNSUPPORTED_WEIGHTS,
        List.of(graph.id(graph.tail(arc)), graph.id(graph.head(arc))),
        ids -> problem + ", and the arc from " + String.join(" to ", ids) + weighs + remedy);
  }
}
