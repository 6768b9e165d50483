package org.stepwave.internal.auto.search;

import java.util.Arrays;
import org.stepwave.internal.auto.kernel.BucketScale;
import org.stepwave.internal.auto.kernel.Entries;
import org.stepwave.internal.auto.kernel.LabelWidth;
import org.stepwave.internal.auto.kernel.RadixBuckets;
import org.stepwave.internal.store.WeightType;

/**
 * The entries that one thread has yet to scan. An entry is <em>due</em> once a round's threshold
 * reaches its label.
 *
 * <p>They lie in one unsorted list, which every round goes through. On roads and grids an entry is
 * due within two or three rounds, and that is far cheaper than any queue. If most of the list turns
 * out to be far from due, such entries are <em>parked</em> in buckets from then on. With
 * log-uniform weights, the list alone took nine times as long.
 */
final class PendingVertices {
  /** A frontier is divided by a sample of so many entries, and not if it is smaller. */
  private static final int FEWEST_TO_DIVIDE = 16;

  /** So many entries are moved into buckets at once, to fit the first-level cache. */
  private static final int PARKED_AT_ONCE = 1 << 11;

  /**
   * Buckets replace the plain list when a round leaves so many entries for each that it takes. Less
   * saves passes over the list, and pays for buckets sooner. Swept.
   */
  private static final int CROWDED_LIST = 8;

  /** A list this short stays a list, with the same trade. Swept. */
  private static final int SHORT_LIST = 512;

  private final LabelWidth labels;
  private final WeightType type;
  private final Entries near;
  private final Entries arrivals;
  private final Entries recalled;
  private final RadixBuckets far;
  private final WorkCounters counters;
  private boolean parking;
  private BucketScale scale;

  /** While parking, entries up to this label are near. */
  private long nearEnd;

  PendingVertices(
      LabelWidth labels, WeightType type, ThreadBuffers buffers, WorkCounters counters) {
    this.counters = counters;
    this.labels = labels;
    this.type = type;
    scale = new BucketScale(type, 0);
    near = buffers.near;
    arrivals = buffers.arrivals;
    recalled = buffers.recalled;
    far = buffers.far;
  }

  long size() {
    return near.size + (parking ? far.words() / labels.entryWords : 0);
  }

  /** The list to append new entries to. {@link #absorb} must follow. */
  Entries arrivalList() {
    return parking ? arrivals : near;
  }

  /** Sorts the new entries into the list and the buckets. */
  void absorb() {
    if (parking && arrivals.size > 0) {
      labels.passes.split(arrivals, nearEnd, near);
      labels.passes.park(arrivals, scale, far);
      arrivals.size = 0;
    }
  }

  /** Moves the buckets up to a label back into the list, less the entries that are useless. */
  void unpark(long label, SearchThread owner) {
    if (!parking) {
      return;
    }
    long last = scale.bucketOf(label);
    nearEnd = Math.max(nearEnd, Math.max(label, scale.endOf(last)));
    for (long bucket; (bucket = far.lowerBound()) <= last; ) {
      int list = far.advanceTo(bucket);

      // The entries of a single bucket are all near, and need not be sorted again.
      Entries target = RadixBuckets.isOfOneBucket(list) ? near : arrivals;
      while (far.take(labels, list, recalled)) {
        counters.overhead += (long) WorkCosts.PARKED * recalled.size;
        owner.readmit(recalled, target);
        absorb();
      }
    }
    parking = far.words() > 0;
  }

  /** Moves the entries that are due into a list. No entry was below the label that it returns. */
  long take(long threshold, int shift, Entries due) {
    counters.overhead += (long) WorkCosts.LISTED * near.size;
    long lowest = labels.passes.split(near, threshold, due);
    if (parking) {
      lowest = Math.min(lowest, scale.startOf(far.lowerBound()));
    }
    if (near.size > SHORT_LIST + (long) CROWDED_LIST * due.size
        && (!parking || shift < scale.shift())) {
      chooseBuckets(threshold, shift);
    }
    return lowest;
  }

  /**
   * Moves about a share of the near entries to another list: those of the highest or lowest
   * vertices.
   */
  void give(double share, boolean highest, PendingVertices other) {
    int count = near.size;
    if (count < FEWEST_TO_DIVIDE) {
      return;
    }
    int[] sample = new int[FEWEST_TO_DIVIDE];
    Arrays.setAll(sample, i -> labels.vertex(near.words, (int) ((long) i * count / sample.length)));
    Arrays.sort(sample);
    int border = sample[(int) ((highest ? 1 - share : share) * sample.length)];
    // The entries that stay are written back behind the place that is being read.
    near.size = 0;
    for (int i = 0; i < count; i++) {
      int vertex = labels.vertex(near.words, i);
      Entries list = (vertex >= border) == highest ? other.arrivalList() : near;
      list.add(labels, labels.key(near.words, i), vertex);
    }
    other.absorb();
    counters.overhead += (long) WorkCosts.PARKED * count;
  }

  /** Moves all entries out. */
  void drainTo(Entries all) {
    recallAll();
    all.addAll(labels, near.words, 0, near.size);
  }

  private void recallAll() {
    while (parking && far.take(labels, far.anyList(), recalled)) {
      near.addAll(labels, recalled.words, 0, recalled.size);
    }
  }

  /** Parks all that is far, in buckets as wide as the step. */
  private void chooseBuckets(long threshold, int shift) {
    recallAll();
    parking = true;

    scale = new BucketScale(type, shift);
    long bucket = scale.bucketOf(threshold);
    nearEnd = Math.max(threshold, scale.endOf(bucket));
    far.start(bucket);
    int count = near.size;
    counters.overhead += (long) WorkCosts.PARKED * count;
    // The near entries are written back into the same array, always behind the place that is
    // being read.
    near.size = 0;
    for (int from = 0; from < count; from += PARKED_AT_ONCE) {
      arrivals.addAll(labels, near.words, from, Math.min(PARKED_AT_ONCE, count - from));
      absorb();
    }
  }
}
