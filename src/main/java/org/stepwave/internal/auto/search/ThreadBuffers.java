package org.stepwave.internal.auto.search;

import org.stepwave.internal.auto.kernel.Entries;
import org.stepwave.internal.auto.kernel.RadixBuckets;
import org.stepwave.internal.tuning.SearchTuning;

/** One thread's lists, which are kept from search to search. */
final class ThreadBuffers {
  final Entries near = new Entries();
  final Entries arrivals = new Entries();
  final Entries recalled = new Entries();
  final RadixBuckets far = new RadixBuckets();
  final Entries due = new Entries();
  final Entries batch = new Entries();
  final Entries requests = new Entries();
  final Entries promising = new Entries();
  final int[] vertices = new int[SearchTuning.BATCH];
  final int[] places = new int[2 * SearchTuning.BATCH];
  final LoadedRegions regions = new LoadedRegions();
  final Outbox outbox = new Outbox();

  /** Drops whatever the last search left pending. */
  ThreadBuffers reset(int threads) {
    near.size = 0;
    outbox.reset(threads);
    return this;
  }

  long bytes() {
    return near.bytes()
        + arrivals.bytes()
        + recalled.bytes()
        + due.bytes()
        + batch.bytes()
        + requests.bytes()
        + promising.bytes()
        + regions.bytes()
        + (long) Integer.BYTES * (vertices.length + places.length)
        + far.bytes()
        + outbox.bytes();
  }
}
