package org.stepwave.internal.ranks.queue;

import java.util.List;
import java.util.stream.IntStream;
import org.stepwave.internal.ranks.arcs.OwnLabels;
import org.stepwave.internal.spi.Labels;
import org.stepwave.internal.store.Csr;

/**
 * Tells how far a search has come on this rank, from the labels of the tails of a few of its arcs.
 */
public final class SearchProgress {
  /**
   * The vertices from which a rank estimates its progress. More is surer, and all are read in every
   * round.
   */
  private static final int PROGRESS_SAMPLES = 256;

  /**
   * Heavy arcs are deferred once one in so many of those has a label. Sooner defers arcs that
   * cannot be pruned yet, and later relaxes some that could.
   */
  private static final int WIDE_FROM_ONE_IN = 4;

  /**
   * {@code auto} switches to Bellman-Ford once only one in so many is unsettled. Sooner saves
   * supersteps, and rescans more.
   */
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

  public SearchProgress(Csr rows) {
    int count = Math.min(PROGRESS_SAMPLES, rows.arcCount());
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
