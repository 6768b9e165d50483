package org.stepwave.engine;

import org.stepwave.graph.WeightType;

/**
 * Steers by the work in a bucket and the share of it that is wasted.
 *
 * <p>It judges after a stretch that is long enough to trust, and whose work was more than a change
 * of pace would cost. So changing can never take more than a fixed share of the time.
 */
final class AdaptivePacer implements Pacer {
  private static final int BUCKETS_IN_A_STRETCH = 48;
  private static final int ARCS_IN_A_STRETCH = 1 << 14;

  /** What starting and ending a bucket costs, in relaxations. */
  private static final int BUCKET_OVERHEAD = 16;

  /**
   * Widening gains little at a time, so it waits for this many relaxations for each entry it must
   * move.
   */
  private static final int PATIENCE = 8;

  /** With fewer arcs in a bucket than this, a lane's loops are too short to run well. */
  private static final int THIN = 2048;

  /** With more arcs in a bucket for each thread than this, narrower buckets would lose nothing. */
  private static final int THICK = 1 << 14;

  /** The arcs in a bucket that make one more lane worth its waiting and its mail. */
  private static final int ARCS_FOR_A_LANE = 512;

  private static final double LITTLE_WASTE = 0.03;
  private static final double MUCH_WASTE = 0.2;

  private final int threads;
  private final int minShift;
  private final int maxShift;
  private final int safeShift;
  private Tally before = new Tally();
  private long arcsAtLastChange;

  AdaptivePacer(Survey survey, WeightType type, int threads) {
    this.threads = threads;
    minShift = type == WeightType.REAL ? Double.MIN_EXPONENT : 0;
    maxShift = type == WeightType.REAL ? Double.MAX_EXPONENT : Long.SIZE - 2;
    safeShift = clamp(survey.shift());
  }

  @Override
  public Pace initial() {
    return new Pace(safeShift, 1);
  }

  @Override
  public Pace next(Pace pace, Tally done) {
    long buckets = done.buckets - before.buckets;
    long arcs = done.relaxations - before.relaxations;
    boolean trustworthy =
        buckets >= BUCKETS_IN_A_STRETCH || arcs >= ARCS_IN_A_STRETCH * Math.max(1, buckets / 2);
    if (!trustworthy || arcs + BUCKET_OVERHEAD * buckets < done.queued) {
      return pace;
    }
    double waste =
        (double) (done.rescans - before.rescans) / Math.max(1, done.scans - before.scans);
    long arcsInABucket = arcs / Math.max(1, buckets);
    before = done.copy();
    boolean canAffordWidening =
        done.relaxations - arcsAtLastChange + BUCKET_OVERHEAD * buckets >= PATIENCE * done.queued;
    int widening = widening(arcsInABucket, waste);
    Pace next =
        new Pace(
            clamp(pace.shift() + (canAffordWidening ? widening : Math.min(0, widening))),
            lanes(pace, arcsInABucket));
    if (next.differsFrom(pace)) {
      arcsAtLastChange = done.relaxations;
    }
    return next;
  }

  private int widening(long arcsInABucket, double waste) {
    if (waste > (arcsInABucket > (long) THICK * threads ? LITTLE_WASTE : MUCH_WASTE)) {
      return -1;
    }
    return arcsInABucket < (long) THIN * threads && waste < LITTLE_WASTE ? 1 : 0;
  }

  /** Changes only by a factor of two or to all threads, so as not to flutter. */
  private int lanes(Pace pace, long arcsInABucket) {
    long fed = Math.max(1, arcsInABucket / ARCS_FOR_A_LANE);
    if (fed >= Math.min(threads, 2L * pace.lanes())) {
      return (int) Math.min(threads, fed);
    }
    return 2 * arcsInABucket < (long) ARCS_FOR_A_LANE * pace.lanes() ? (int) fed : pace.lanes();
  }

  private int clamp(int shift) {
    return Math.max(minShift, Math.min(maxShift, shift));
  }
}
