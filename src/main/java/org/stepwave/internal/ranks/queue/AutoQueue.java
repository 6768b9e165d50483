package org.stepwave.internal.ranks.queue;

import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.stepwave.internal.ranks.arcs.ArcKind;
import org.stepwave.internal.ranks.arcs.EdgePruning;
import org.stepwave.internal.ranks.arcs.OwnLabels;
import org.stepwave.internal.spi.Labels;
import org.stepwave.internal.stepping.BucketWidth;
import org.stepwave.internal.store.Csr;

/**
 * The queue of {@code auto}: {@link BucketRounds}, and two techniques that each start at a stage of
 * the search. A rank tells its stage from the labels of the tails of a few of its arcs, and ranks
 * agree on it by the minima that open every round.
 *
 * <p>While the frontier is wide, heavy arcs are deferred until the search has advanced by the
 * weight of the lightest of them, since none can matter sooner. Most vertices are often settled by
 * then, and {@link EdgePruning} skips the arcs into them. When the search is ending, it switches to
 * Bellman-Ford.
 */
public final class AutoQueue extends BucketRounds {
  /**
   * The tails from which a rank tells its stage. More is surer, and all are read in every round.
   */
  private static final int PROGRESS_SAMPLES = 256;

  /**
   * Heavy arcs are deferred once one in so many of those has a label. Sooner defers arcs that
   * cannot be pruned yet, and later relaxes some that could.
   */
  private static final int WIDE_FROM_ONE_IN = 4;

  /**
   * It switches to Bellman-Ford once only one in so many is unsettled. Sooner saves supersteps, and
   * rescans more.
   */
  private static final int ENDING_FROM_ONE_IN = 16;

  private static final List<Stage> STAGES = List.of(Stage.values());
  private static final long NOTHING_DEFERRED = -1;

  private final int[] tails;
  private final @Nullable EdgePruning pruning;

  /** The vertices whose heavy arcs are deferred, and the label at which those are due. */
  private final BitSet deferred = new BitSet();

  private long due = NOTHING_DEFERRED;
  private Stage stage = Stage.EARLY;
  private ArcKind kind = ArcKind.ALL;

  /**
   * @param tails from {@link #sampleTails}
   * @param pruning without it, no arc is deferred
   */
  public AutoQueue(
      BucketWidth width,
      OwnLabels labels,
      int roundSize,
      int[] tails,
      @Nullable EdgePruning pruning) {
    super(width, labels, roundSize);
    this.tails = tails;
    this.pruning = pruning;
  }

  /** The tails of a few evenly spaced arcs. */
  public static int[] sampleTails(Csr rows) {
    int count = Math.min(PROGRESS_SAMPLES, rows.arcCount());
    return IntStream.range(0, count)
        .map(i -> rows.tail((int) ((2L * i + 1) * rows.arcCount() / (2L * count))))
        .toArray();
  }

  /** The number of the latest stage that this rank has reached. */
  @Override
  public long threshold() {
    if (stage != Stage.ENDING) {
      Stage now = stageAt(minLabel());
      stage = now.compareTo(stage) > 0 ? now : stage;
    }
    return STAGES.indexOf(stage);
  }

  @Override
  public ArcKind open(long mu, long stageOfAll) {
    if (!hasDeferredArcs()) {
      enter(STAGES.get((int) stageOfAll), mu);
    } else if (mu >= due) {
      deferred.stream().forEach(round::add);
      deferred.clear();
      due = NOTHING_DEFERRED;
      kind = ArcKind.HEAVY;
      return kind;
    }
    super.open(mu, Labels.INFINITE);
    kind = hasDeferredArcs() ? ArcKind.LIGHT : ArcKind.ALL;
    return kind;
  }

  @Override
  public int poll(int[] batch) {
    int count = super.poll(batch);
    for (int i = 0; kind == ArcKind.LIGHT && i < count; i++) {
      deferred.set(batch[i]);
    }
    return count;
  }

  @Override
  boolean refill() {
    return kind != ArcKind.HEAVY && super.refill();
  }

  @Override
  public boolean hasDeferredArcs() {
    return due != NOTHING_DEFERRED;
  }

  private void enter(Stage stageOfAll, long mu) {
    if (stageOfAll == Stage.WIDE && pruning != null) {
      due = pruning.leastOffer(mu);
    } else if (stageOfAll == Stage.ENDING) {
      switchToBellmanFord();
    }
  }

  /** This rank's stage, if the labels below {@code front} are settled. */
  private Stage stageAt(long front) {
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

  /** The stages of a search, in their order. */
  private enum Stage {
    /** Few vertices have a label. */
    EARLY,
    /** Many have, so more and more arcs lead to a vertex that they cannot improve. */
    WIDE,
    /** Few are unsettled, and most of those have a label, so the paths still to find are short. */
    ENDING
  }
}
