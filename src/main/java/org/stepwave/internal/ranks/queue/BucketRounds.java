package org.stepwave.internal.ranks.queue;

import org.stepwave.internal.ranks.arcs.ArcKind;
import org.stepwave.internal.ranks.arcs.OwnLabels;
import org.stepwave.internal.stepping.BucketWidth;

/**
 * Each round scans the first bucket, with all arcs of its vertices, until it is empty on this rank.
 * With a width of one that is Dial's algorithm.
 *
 * <p>A round that has scanned few vertices may run ahead through this rank's next buckets. Another
 * rank may yet improve their labels, but on a network a superstep costs more than that work.
 */
public class BucketRounds extends BucketQueue {

  private final int roundSize;
  private long bucket;
  private int scanned;

  /** A round runs ahead until it has scanned {@code roundSize} vertices, or never if that is 0. */
  public BucketRounds(BucketWidth width, OwnLabels labels, int roundSize) {
    super(width, labels);
    this.roundSize = roundSize;
  }

  @Override
  final ArcKind openBucket(long mu) {
    bucket = width.bucketOf(mu);
    scanned = 0;
    return ArcKind.ALL;
  }

  @Override
  public int poll(int[] batch) {
    int count = super.poll(batch);
    while (count == 0 && refill()) {
      count = super.poll(batch);
    }
    scanned += count;
    return count;
  }

  /** Moves the next bucket that this round may scan into it. Returns whether there was one. */
  boolean refill() {
    return empty(firstIfAtMost(roundSize - scanned, bucket));
  }
}
