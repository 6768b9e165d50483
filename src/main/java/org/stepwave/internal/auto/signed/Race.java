package org.stepwave.internal.auto.signed;

import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.stepwave.internal.negative.Component;
import org.stepwave.internal.negative.Corrector;
import org.stepwave.internal.negative.GoldbergRadzik;
import org.stepwave.internal.negative.SubtreeDisassembly;
import org.stepwave.internal.negative.TwoQueues;
import org.stepwave.internal.spi.Labels;
import org.stepwave.internal.spi.Metric;
import org.stepwave.internal.store.Csr;

/**
 * Corrects the labels in one strongly connected component after another, by two searches that take
 * turns until one is done. So it does not do much more than twice the work of the better one.
 *
 * <p>Subtree disassembly goes first, and mostly ends in its first turn. It is quadratic where a
 * long chain of negative arcs keeps lowering the same vertices, and there Goldberg and Radzik's
 * passes win. Those also bound the worst case by O(nm).
 */
final class Race {
  /**
   * A component is scanned in order of label if fewer than one arc in so many is negative. With
   * more of them the labels say little of the right order, and plain queues cost less.
   */
  private static final int FEW_NEGATIVE_ONE_IN = 32;

  /**
   * Subtree disassembly has a component to itself for so many relaxations of each arc. More spares
   * more graphs a second search, and wastes more where that is needed. Roads and random graphs with
   * shifted weights take up to 2.2.
   */
  private static final int FIRST_TURN = 3;

  private final Csr graph;
  private final Metric metric;

  /** Each takes memory for all vertices, and so is made when a component first needs it. */
  private @Nullable Corrector byLabel;

  private @Nullable Corrector byQueues;
  private @Nullable GoldbergRadzik byPasses;

  Race(Csr graph, Metric metric) {
    this.graph = graph;
    this.metric = metric;
  }

  /** Lowers a component's labels until no arc within it improves one. */
  void correct(Component component, long[] labels) {
    Corrector winner = run(component, vertex -> labels[vertex]);
    for (int i = 0; i < component.size(); i++) {
      labels[component.vertex(i)] = winner.label(component.vertex(i));
    }
  }

  /** One count of the work of all searches. */
  long count(String name) {
    return Stream.of(byLabel, byQueues, byPasses)
        .mapToLong(search -> search == null ? 0 : search.counts().get(name))
        .sum();
  }

  private Corrector run(Component component, Labels given) {
    long arcs = 0;
    long negative = 0;
    for (int i = 0; i < component.size(); i++) {
      int tail = component.vertex(i);
      arcs += graph.outDegree(tail);
      for (int arc = graph.firstArc(tail), end = graph.endArc(tail); arc < end; arc++) {
        negative += graph.weightLabel(arc) >>> 63;
      }
    }
    Corrector first = negative * FEW_NEGATIVE_ONE_IN < arcs ? byLabel() : byQueues();
    first.start(component, given);
    if (first.advance(FIRST_TURN * arcs)) {
      return first;
    }
    GoldbergRadzik second = byPasses == null ? new GoldbergRadzik(graph, metric) : byPasses;
    byPasses = second;
    second.start(component, given);
    second.sweep();
    while (!second.advance(arcs)) {
      if (first.advance(arcs)) {
        return first;
      }
    }
    return second;
  }

  private Corrector byLabel() {
    if (byLabel == null) {
      byLabel = new SubtreeDisassembly(graph, metric, new NearestFirst(graph, metric.type()));
    }
    return byLabel;
  }

  private Corrector byQueues() {
    if (byQueues == null) {
      byQueues = new SubtreeDisassembly(graph, metric, new TwoQueues(graph.vertexCount()));
    }
    return byQueues;
  }
}
