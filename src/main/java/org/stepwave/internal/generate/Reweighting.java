package org.stepwave.internal.generate;

import java.util.Arrays;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import org.stepwave.internal.parallel.Workers;
import org.stepwave.internal.store.ArcArray;
import org.stepwave.internal.store.Csr;
import org.stepwave.internal.store.WeightType;

/** Gives a graph's arcs new weights. */
public final class Reweighting {
  private Reweighting() {}

  /**
   * Draws weights as {@code weights=…,max-weight=…,seed=…} says. A weight depends on the pair of
   * ends alone, so an edge weighs the same in both directions.
   */
  public static Csr draw(Csr graph, String text) {
    Settings settings = new Settings(text);
    WeightDistribution weights =
        Family.weights(settings, "uniform", 1, Math.max(2, graph.vertexCount()));
    long seed = settings.seed();
    settings.refuseTheUnasked();
    NewWeight drawn =
        (tail, arc) -> {
          int head = graph.head(arc);
          long edge = (long) Math.min(tail, head) << 32 | Math.max(tail, head);
          return weights.draw(tail, head, new RandomStream(seed).startItem(edge));
        };
    return apply(graph, weights.type(), graph.isUndirected(), drawn);
  }

  /**
   * Gives each vertex a random potential p below {@code range}, and adds p(tail) − p(head) to each
   * weight. Many become negative, but every cycle weighs what it did, and shortest paths stay the
   * same.
   */
  public static Csr shift(Csr graph, long range, long seed) {
    WeightType type = graph.weightType();
    IntToLongFunction potential = vertex -> new RandomStream(seed).startItem(vertex).below(range);
    return apply(
        graph,
        type,
        false,
        (tail, arc) -> {
          long shift = potential.applyAsLong(tail) - potential.applyAsLong(graph.head(arc));
          return type.addSigned(graph.weightLabel(arc), type.labelOf(shift));
        });
  }

  private static Csr apply(Csr graph, WeightType type, boolean undirected, NewWeight weight) {
    long[] labels = new long[graph.arcCount()];
    Workers.forEach(
        graph.blockCount(),
        block -> graph.forEachArcOf(block, (tail, arc) -> labels[arc] = weight.of(tail, arc)));
    boolean narrow =
        type == WeightType.INTEGER && Arrays.stream(labels).allMatch(label -> label == (int) label);
    ArcArray arcs = new ArcArray(labels.length, narrow);
    IntStream.range(0, labels.length).forEach(arc -> arcs.set(arc, graph.head(arc), labels[arc]));
    return graph.withArcs(type, undirected, arcs).withArcIds(graph.arcIds());
  }

  private interface NewWeight {
    long of(int tail, int arc);
  }
}
