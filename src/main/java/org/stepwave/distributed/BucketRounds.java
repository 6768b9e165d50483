package org.stepwave.distributed;

import org.stepwave.stepping.BucketWidth;

/**
 * Each round scans the first bucket, with all arcs of its vertices, until it is empty on this rank.
 * With a width of one that is Dial's algorithm.
 */
final class BucketRounds extends BucketQueue {
  private final Batches current = new Batches();
  private long bucket;

  BucketRounds(BucketWidth width, OwnLabels labels) {
    super(width, labels);
  }

  @Override
  public Reach open(long mu, long threshold) {
    bucket = width.bucketOf(mu);
    return Reach.ALL;
  }

  @Override
  public int poll(int[] batch) {
    int count = current.poll(batch);
    if (count > 0) {
      return count;
    }
    empty(bucket, current.vertices);
    return current.poll(batch);
  }
}
