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
public final class BucketRounds extends BucketQueue {
  private final VertexBatches current = new VertexBatches();
  private final int roundSize;
  private long bucket;
  private int scanned;

  /** A round runs ahead until it has scanned {@code roundSize} vertices, or never if that is 0. */
  public BucketRounds(BucketWidth width, OwnLabels labels, int roundSize) {
    super(width, labels);
    this.roundSize = roundSize;
  }

  @Override
  public ArcKind open(long mu, long threshold) {
    bucket = width.bucketOf(mu);
    scanned = 0;
    return ArcKind.ALL;
  }

  @Override
  public int poll(int[] batch) {
    int count = current.poll(batch);
    while (count == 0 && refill()) {
      count = current.poll(batch);
    }
    scanned += count;
    return count;
  }

  private boolean refill() {
    return empty(firstIfAtMost(roundSize - scanned, bucket), current.vertices);
  }
}
