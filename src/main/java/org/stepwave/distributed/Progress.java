package org.stepwave.distributed;

import java.util.List;
import java.util.stream.IntStream;
import org.stepwave.graph.Graph;
import org.stepwave.solver.Labels;

/**
 * Tells how far a search has come on this rank, from the labels of the tails of a few of its arcs.
 */
final class Progress {
  private static final int SAMPLES = 256;

  /** The wave is wide once the tails of one in so many arcs have a label. */
  private static final int WIDE_FROM_ONE_IN = 4;

  /** Rescanning costs little once the tails of only one in so many arcs are unsettled. */
  private static final int ENDING_FROM_ONE_IN = 16;

  /** The stages of a search, in their order. */
  enum Stage {
    /** Few vertices have a label. */
    EARLY,
    /** Many have, so more and more arcs lead to a vertex that they cannot improve. */
    WIDE,
    /** Few are unsettled, and most of those have a label, so the paths still to find are short. */
    ENDING
  }

  static final List<Stage> STAGES = List.of(Stage.values());

  private final int[] tails;

  Progress(Graph rows) {
    int count = Math.min(SAMPLES, rows.arcCount());
    tails =
        IntStream.range(0, count)
            .map(i -> rows.tail((int) ((2L * i + 1) * rows.arcCount() / (2L * count))))
            .toArray();
  }

  /** The stage, if the labels below {@code front} are settled. */
  Stage stage(OwnLabels labels, long front) {
    int unsettled = 0;
    int unlabelled = 0;
    for (int tail : tails) {
      unsettled += labels.get(tail) >= front ? 1 : 0;
      unlabelled += labels.get(tail) == Labels.INFINITE ? 1 : 0;
    }
    if (unsettled * ENDING_FROM_ONE_IN <= tails.length && 2 * unlabelled <= unsettled) {
      return Stage.ENDING;
    }
    return (tails.length - unlabelled) * WIDE_FROM_ONE_IN >= tails.length
        ? Stage.WIDE
        : Stage.EARLY;
  }
}
