package org.stepwave.distributed;

import java.util.BitSet;
import org.jspecify.annotations.Nullable;
import org.stepwave.solver.Labels;
import org.stepwave.stepping.BucketWidth;

/**
 * The queue of {@code auto}: {@link BucketRounds}, and two techniques that each come in at a stage
 * of the search. Ranks agree on the stage in the reduction that opens every round.
 *
 * <p>While the wave is wide, heavy arcs are put off until the search has advanced by the weight of
 * the lightest of them, since none can matter sooner. Most vertices are often settled by then, and
 * {@link Pulling} prunes the arcs into them. And when the search is ending, it turns into
 * Bellman-Ford, which saves the rounds of the many thin last buckets.
 */
final class AutoQueue implements RankQueue {
  private static final long NOT_PUTTING_OFF = -1;

  private final BucketRounds buckets;
  private final OwnLabels labels;
  private final Progress progress;
  private final @Nullable Pulling pulling;

  /** The vertices whose heavy arcs are put off, and the label at which those are due. */
  private final BitSet owing = new BitSet();

  private long due = NOT_PUTTING_OFF;
  private final Batches paying = new Batches();

  private RankQueue current;
  private Progress.Stage stage = Progress.Stage.EARLY;
  private Reach reach = Reach.ALL;

  /** Without {@code pulling}, no arc is put off. */
  AutoQueue(BucketWidth width, OwnLabels labels, Progress progress, @Nullable Pulling pulling) {
    this.labels = labels;
    this.progress = progress;
    this.pulling = pulling;
    buckets = new BucketRounds(width, labels);
    current = buckets;
  }

  @Override
  public void add(int vertex, long label) {
    current.add(vertex, label);
  }

  @Override
  public long minLabel() {
    return current.minLabel();
  }

  @Override
  public boolean isBeyond(long mu, long limit) {
    return current.isBeyond(mu, limit);
  }

  /** The number of the latest stage that this rank has reached. */
  @Override
  public long threshold() {
    if (stage != Progress.Stage.ENDING) {
      Progress.Stage now = progress.stage(labels, minLabel());
      stage = now.compareTo(stage) > 0 ? now : stage;
    }
    return Progress.STAGES.indexOf(stage);
  }

  @Override
  public Reach open(long mu, long stageOfAll) {
    if (!owesARound()) {
      enter(Progress.STAGES.get((int) stageOfAll), mu);
    } else if (mu >= due) {
      owing.stream().forEach(paying.vertices::add);
      owing.clear();
      due = NOT_PUTTING_OFF;
      reach = Reach.HEAVY;
      return reach;
    }
    current.open(mu, Labels.INFINITE);
    reach = owesARound() ? Reach.LIGHT : Reach.ALL;
    return reach;
  }

  @Override
  public int poll(int[] batch) {
    if (reach == Reach.HEAVY) {
      return paying.poll(batch);
    }
    int count = current.poll(batch);
    for (int i = 0; reach == Reach.LIGHT && i < count; i++) {
      owing.set(batch[i]);
    }
    return count;
  }

  @Override
  public boolean owesARound() {
    return due != NOT_PUTTING_OFF;
  }

  private void enter(Progress.Stage stageOfAll, long mu) {
    if (stageOfAll == Progress.Stage.WIDE && pulling != null) {
      due = pulling.leastOffer(mu);
    } else if (stageOfAll == Progress.Stage.ENDING && current == buckets) {
      current = new LevelQueue();
      buckets.drainTo(current);
    }
  }
}
