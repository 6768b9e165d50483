package org.stepwave.internal.ranks.queue;

import it.unimi.dsi.fastutil.longs.Long2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import it.unimi.dsi.fastutil.longs.LongHeapPriorityQueue;
import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;
import org.stepwave.internal.ranks.arcs.ArcKind;
import org.stepwave.internal.ranks.arcs.OwnLabels;
import org.stepwave.internal.spi.Labels;
import org.stepwave.internal.stepping.BucketWidth;

/**
 * One rank's vertices in buckets of a width. Only buckets in use exist. A vertex is not deleted
 * when it moves: its entry holds the label it had, and is skipped if that is stale.
 *
 * <p>A search may give the buckets up for Bellman-Ford, which saves the rounds of the many thinly
 * filled last ones.
 */
abstract class BucketQueue extends RankQueue {

  final BucketWidth width;
  final OwnLabels labels;
  private final Long2ObjectOpenHashMap<LongArrayList> buckets = new Long2ObjectOpenHashMap<>();
  private final LongHeapPriorityQueue order = new LongHeapPriorityQueue();
  private final Deque<LongArrayList> spare = new ArrayDeque<>();

  /** Holds all that is queued, once the search has switched to Bellman-Ford. */
  private @Nullable LevelQueue levels;

  BucketQueue(BucketWidth width, OwnLabels labels) {
    this.width = width;
    this.labels = labels;
  }

  @Override
  public final void add(int vertex, long label) {
    if (levels != null) {
      levels.add(vertex, label);
      return;
    }
    long index = width.bucketOf(label);
    LongArrayList entries = buckets.get(index);
    if (entries == null) {
      entries = spare.isEmpty() ? new LongArrayList(2) : spare.pop();
      buckets.put(index, entries);
      order.enqueue(index);
    }
    entries.add(vertex);
    entries.add(label);
  }

  /** The label of some vertex in the first bucket that has one, or {@link Labels#INFINITE}. */
  @Override
  public long minLabel() {
    if (levels != null) {
      return levels.minLabel();
    }
    while (!order.isEmpty()) {
      LongArrayList entries = buckets.get(order.firstLong());
      for (int size = entries.size(); size > 0; size -= 2) {
        if (labels.get((int) entries.getLong(size - 2)) == entries.getLong(size - 1)) {
          entries.size(size);
          return entries.getLong(size - 1);
        }
      }
      recycle(buckets.remove(order.dequeueLong()));
    }
    return Labels.INFINITE;
  }

  @Override
  public final boolean isBeyond(long mu, long limit) {
    return levels != null ? mu > limit : width.bucketOf(mu) > width.bucketOf(limit);
  }

  @Override
  public ArcKind open(long mu, long threshold) {
    if (levels == null) {
      return openBucket(mu);
    }
    levels.moveTo(round);
    return ArcKind.ALL;
  }

  /** As {@link #open}, while there are buckets. */
  abstract ArcKind openBucket(long mu);

  /** Between buckets: switches to Bellman-Ford, unless it has already. */
  final void switchToBellmanFord() {
    if (levels == null) {
      while (!order.isEmpty()) {
        empty(order.firstLong());
      }
      levels = new LevelQueue();
      round.forEach(vertex -> add(vertex, labels.get(vertex)));
      round.clear();
    }
  }

  /** The first bucket's index, if it has at most so many entries. Otherwise {@code instead}. */
  final long firstIfAtMost(int entries, long instead) {
    boolean isSmall = !order.isEmpty() && buckets.get(order.firstLong()).size() / 2 <= entries;
    return isSmall ? order.firstLong() : instead;
  }

  /**
   * Moves the vertices of a bucket that no other precedes into the round. Returns whether there was
   * such a bucket.
   */
  final boolean empty(long index) {
    if (order.isEmpty() || order.firstLong() != index) {
      return false;
    }
    LongArrayList entries = buckets.remove(order.dequeueLong());
    for (int i = 0; i < entries.size(); i += 2) {
      labels.prefetchAhead(entries, i);
      if (labels.get((int) entries.getLong(i)) == entries.getLong(i + 1)) {
        round.add((int) entries.getLong(i));
      }
    }
    recycle(entries);
    return true;
  }

  private void recycle(LongArrayList entries) {
    entries.clear();
    spare.push(entries);
  }
}
