package org.stepwave.distributed;

import org.stepwave.stepping.BucketWidth;

/**
 * Each round scans the first bucket, with all arcs of its vertices, until it is empty on this rank.
 * With a width of one that is Dial's algorithm. With a width from {@link AutomaticWidth} it is
 * {@code auto}.
 */
final class BucketRounds implements RankQueue {
  private final LocalBuckets buckets;
  private final BucketWidth width;
  private final Batches current = new Batches();
  private long bucket;

  BucketRounds(BucketWidth width, OwnLabels labels) {
    this.width = width;
    buckets = new LocalBuckets(width, labels);
  }

  @Override
  public void add(int vertex, long label) {
    buckets.add(vertex, label);
  }

  @Override
  public long minLabel() {
    return buckets.labelInFirstBucket();
  }

  @Override
  public boolean isBeyond(long mu, long limit) {
    return width.bucketOf(mu) > width.bucketOf(limit);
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
    buckets.empty(bucket, current.vertices);
    return current.poll(batch);
  }
}
