package org.stepwave.internal.auto.prepare;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;
import org.stepwave.internal.negative.Component;
import org.stepwave.internal.negative.GoldbergRadzik;
import org.stepwave.internal.parallel.Interruption;
import org.stepwave.internal.spi.Labels;
import org.stepwave.internal.spi.Metric;
import org.stepwave.internal.spi.Query;
import org.stepwave.internal.spi.Solution;
import org.stepwave.internal.store.Csr;
import org.stepwave.internal.store.WeightType;
import org.stepwave.solver.NegativeCycleException;

/**
 * Turns a search by reduced doubles into the labels that a search by the graph's own would give.
 * Reduced weights are rounded at the size of the potentials, so the paths that they favour are only
 * a good guess. Those are measured again, and Goldberg and Radzik's passes mend what is left, which
 * is mostly nothing.
 *
 * @param metric rounds up
 */
record RoundingRepair(Csr graph, Metric metric, Csr reduced) {
  /**
   * A search by reduced doubles is mended for so many relaxations of each arc, and then left for a
   * plain one. Checking it takes one, and a pass over everything three.
   */
  private static final int MOST_REPAIR = 6;

  /** Returns null if the guess is too poor to be worth mending. */
  @Nullable Solution apply(Query shifted, Solution found) {
    long[] guess = lengthsAlong(found.labels(), shifted);
    GoldbergRadzik passes = new GoldbergRadzik(graph, metric);
    passes.start(Component.whole(graph), vertex -> guess[vertex]);
    try {
      if (!passes.advance((long) MOST_REPAIR * graph.arcCount() + 1)) {
        return null;
      }
    } catch (NegativeCycleException e) {
      return null; // It was within the rounding at the potentials' size. A plain search decides.
    }
    Arrays.setAll(guess, passes::label);
    long relaxations = found.counts().get("relaxations");
    return new Solution(
        guess,
        found.counts().with("relaxations", relaxations + passes.counts().get("relaxations")));
  }

  private long[] lengthsAlong(Labels found, Query shifted) {
    long[] lengths = Labels.unreached(graph.vertexCount());
    BitSet seen = new BitSet(lengths.length);
    IntArrayList queue = new IntArrayList();
    shifted.forEachStart(
        (source, start) -> {
          lengths[source] = 0;
          if (found.get(source) == start) {
            seen.set(source);
            queue.add(source);
          }
        });
    for (int next = 0; next < queue.size(); next++) {
      Interruption.checkAt(next);
      int tail = queue.getInt(next);
      long label = found.get(tail);
      for (int arc = graph.firstArc(tail), end = graph.endArc(tail); arc < end; arc++) {
        int head = graph.head(arc);
        if (!seen.get(head)
            && WeightType.REAL.add(label, reduced.weightLabel(arc)) == found.get(head)) {
          lengths[head] = Math.min(lengths[head], metric.extend(lengths[tail], arc));
          seen.set(head);
          queue.add(head);
        }
      }
    }
    return lengths;
  }
}
