package org.stepwave.internal.auto.search;

import org.stepwave.internal.auto.kernel.Entries;
import org.stepwave.internal.auto.kernel.RadixBuckets;

/** One thread's lists, which are kept from search to search. */
final class ThreadBuffers {
  /**
   * The vertices that are scanned together. More overlaps more cache misses, until the batch
   * outgrows the first-level cache. Swept.
   */
  static final int BATCH = 256;

  final Entries near = new Entries();
  final Entries arrivals = new Entries();
  final Entries recalled = new Entries();
  final RadixBuckets far = new RadixBuckets();
  final Entries due = new Entries();
  final Entries batch = new Entries();
  final Entries requests = new Entries();
  final Entries promising = new Entries();
  final int[] vertices = new int[BATCH];
  final int[] places = new int[2 * BATCH];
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
