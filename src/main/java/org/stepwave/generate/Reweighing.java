package org.stepwave.generate;

import java.util.stream.IntStream;
import org.stepwave.graph.ArcArray;
import org.stepwave.graph.Graph;
import org.stepwave.graph.WeightType;

/** Gives a graph's arcs new random weights. */
record Reweighing(Graph graph, Weights weights, long seed) {
  Graph apply() {
    ArcArray arcs =
        new ArcArray(
            graph.arcCount(),
            IntStream.range(0, graph.vertexCount()).parallel().allMatch(this::isNarrow));
    IntStream.range(0, graph.vertexCount())
        .parallel()
        .forEach(
            tail -> {
              for (int arc = graph.firstArc(tail); arc < graph.endArc(tail); arc++) {
                arcs.set(arc, graph.head(arc), weight(tail, graph.head(arc)));
              }
            });
    int[] offsets = IntStream.rangeClosed(0, graph.vertexCount()).map(graph::firstArc).toArray();
    return Graph.adopt(graph.ids(), weights.type(), graph.isUndirected(), offsets, arcs);
  }

  private boolean isNarrow(int tail) {
    return weights.type() == WeightType.INTEGER
        && IntStream.range(graph.firstArc(tail), graph.endArc(tail))
            .allMatch(arc -> weight(tail, graph.head(arc)) <= Integer.MAX_VALUE);
  }

  /** A weight depends on the pair of ends alone, so an edge weighs the same in both directions. */
  private long weight(int tail, int head) {
    return weights.draw(
        tail,
        head,
        new Draws(seed).startItem((long) Math.min(tail, head) << 32 | Math.max(tail, head)));
  }
}
