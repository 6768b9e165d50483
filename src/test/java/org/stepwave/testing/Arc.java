package org.stepwave.testing;

import java.util.List;
import java.util.stream.IntStream;
import org.stepwave.graph.GraphBuilder;
import org.stepwave.internal.store.Csr;

/**
 * An arc as a test wrote it, kept apart from the graph so that oracles need not trust the graph.
 */
public record Arc(int tail, int head, Number weight) {
  public void addTo(GraphBuilder builder) {
    if (weight instanceof Double real) {
      builder.arc(tail, head, real.doubleValue());
    } else {
      builder.arc(tail, head, weight.longValue());
    }
  }

  /** A graph's arcs as sorted text, such as "a>b 3", in its own ids. */
  public static List<String> describeAll(Csr graph) {
    return IntStream.range(0, graph.arcCount())
        .mapToObj(
            arc ->
                graph.id(graph.tail(arc))
                    + ">"
                    + graph.id(graph.head(arc))
                    + " "
                    + graph.weightType().format(graph.weightLabel(arc)))
        .sorted()
        .toList();
  }
}
