package org.stepwave.internal.auto.search;

import org.stepwave.internal.auto.kernel.Entries;

/**
 * Stores a label as soon as it is requested, so that few entries are pending. That is best where
 * neighbours lie close in memory, as on roads, since each request reads its head's label.
 */
final class EagerThread extends SearchThread {
  /** In a dense graph most requests fail, and a pass that only reads drops them sooner. */
  private final boolean filters;

  EagerThread(SearchThreads.Plan plan, int id, ThreadBuffers buffers, TouchedVertices touched) {
    super(plan, id, buffers, touched);
    filters = plan.sample().isDense();
  }

  @Override
  void offer(long[] requests, int from, int to, Entries waiting) {
    if (filters) {
      Entries promising = buffers.promising;
      promising.size = 0;
      labels.passes.keepBelowStored(requests, from, to, 0, promising);
      grant(promising.words, 0, promising.size, waiting);
    } else {
      grant(requests, from, to, waiting);
    }
  }

  @Override
  public void readmit(Entries parked, Entries waiting) {
    labels.passes.keepBelowStored(parked.words, 0, parked.size, 1, waiting);
  }

  @Override
  void select(long[] due, int from, int to, Entries batch) {
    labels.passes.keepBelowStored(due, from, to, 1, batch);
  }
}
