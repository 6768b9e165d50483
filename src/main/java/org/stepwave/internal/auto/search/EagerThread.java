package org.stepwave.internal.auto.search;

import org.stepwave.internal.auto.kernel.Entries;
import org.stepwave.internal.auto.search.ReusableLabels.TouchedVertices;

/**
 * Stores a label as soon as it is requested, so that few entries are pending. That is best where
 * neighbours lie close in memory, as on roads, since each request reads its head's label. It is
 * also best in a dense graph, where most requests fail. On grids and dense graphs, lazy labels took
 * 1.7 to 3.5 times as long.
 */
final class EagerThread extends SearchThread {
  private final boolean sifts;
  private final boolean scattered;

  EagerThread(SearchThreads.Plan plan, int id, ThreadBuffers buffers, TouchedVertices touched) {
    super(plan, id, buffers, touched);
    sifts = plan.sample().isDense() || plan.shared();
    scattered = plan.sample().isScattered();
  }

  /** A pass that only reads drops failing requests first, if they are many or to grant is dear. */
  @Override
  void offer(long[] requests, int from, int to, Entries waiting) {
    if (sifts) {
      Entries promising = buffers.promising;
      promising.size = 0;
      keepBelowStored(requests, from, to, 0, promising);
      grant(promising.words, 0, promising.size, waiting);
    } else {
      grant(requests, from, to, waiting);
    }
  }

  @Override
  void readmit(Entries parked, Entries waiting) {
    keepBelowStored(parked.words, 0, parked.size, 1, waiting);
  }

  @Override
  void select(long[] due, int from, int to, Entries batch) {
    keepBelowStored(due, from, to, 1, batch);
  }

  private void keepBelowStored(long[] entries, int from, int to, int slack, Entries kept) {
    if (scattered) {
      labels.passes.touchLabels(entries, from, to);
    }
    labels.passes.keepBelowStored(entries, from, to, slack, kept);
  }
}
