package org.stepwave.internal.many;

import org.stepwave.internal.auto.Router;
import org.stepwave.internal.auto.search.WorkCosts;

/**
 * Goes through the pairs or rows of one call, a batch at a time. After each it reports the
 * progress, and tells the {@link Router} what the rest is likely to cost, so that it can prepare
 * the graph. Batches start small, and grow while they are cheap.
 */
final class Batches {
  /**
   * The items for each thread in a call's first batch, from which the cost of the rest is forecast.
   */
  private static final int FIRST_BATCH = 4;

  /** Until the graph is prepared, a batch is at most so many times the last. */
  private static final int BATCH_GROWTH = 8;

  /** The work for each thread in a batch, which is about a third of a second. */
  private static final long BATCH_COST = 1 << 26;

  /** The most routes or rows that are held at once. */
  static final int ROUTES_IN_A_BATCH = 1 << 12;

  private Batches() {}

  /** No batch has more than {@code mostAtOnce} items, unless there are more threads than that. */
  static void run(RoutePlan routes, String stage, int count, int mostAtOnce, Batch batch) {
    routes.graph().cache().runInterruptibly(() -> runAll(routes, stage, count, mostAtOnce, batch));
  }

  private static void runAll(
      RoutePlan routes, String stage, int count, int mostAtOnce, Batch batch) {
    Router router = routes.query().binding.router();
    int threads = routes.query().threads;
    int most = Math.max(threads, mostAtOnce);
    int least = Math.min(most, FIRST_BATCH * threads);
    for (int done = 0, size = least; done < count; ) {
      boolean prepared = router != null && router.prepared() != null;
      size = Math.min(size, count - done);
      long cost = batch.run(done, done + size);
      done += size;
      double costOfOne = (double) cost / size;
      if (router != null && !prepared) {
        router.expect(cost, costOfOne * (count - done), threads, routes.progress());
      }
      routes.progress().report(stage, done, count);
      int allowed = prepared ? most : Math.min(most, BATCH_GROWTH * size);
      size = Math.max(least, (int) Math.min(allowed, (double) BATCH_COST * threads / costOfOne));
    }
  }

  interface Batch {
    /** Answers a range of items, and returns what that cost in the units of {@link WorkCosts}. */
    long run(int from, int to);
  }
}
