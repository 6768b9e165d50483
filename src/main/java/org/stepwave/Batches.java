package org.stepwave;

import org.stepwave.internal.auto.Router;
import org.stepwave.internal.tuning.CostTuning;
import org.stepwave.internal.tuning.RouteTuning;

/**
 * Goes through the pairs or rows of one call, a batch at a time. After each it reports the
 * progress, and tells the {@link Router} what the rest is likely to cost, so that it can prepare
 * the graph. Batches start small, and grow while they are cheap.
 */
final class Batches {
  private Batches() {}

  /** No batch has more than {@code mostAtOnce} items, unless there are more threads than that. */
  static void run(Routes routes, String stage, int count, int mostAtOnce, Batch batch) {
    routes.graph().cache().runInterruptibly(() -> runAll(routes, stage, count, mostAtOnce, batch));
  }

  private static void runAll(Routes routes, String stage, int count, int mostAtOnce, Batch batch) {
    Router router = routes.query.binding.router();
    int threads = routes.query.threads;
    int most = Math.max(threads, mostAtOnce);
    int least = Math.min(most, RouteTuning.FIRST_BATCH * threads);
    for (int done = 0, size = least; done < count; ) {
      boolean prepared = router != null && router.prepared() != null;
      size = Math.min(size, count - done);
      long cost = batch.run(done, done + size);
      done += size;
      double costOfOne = (double) cost / size;
      if (router != null && !prepared) {
        router.expect(cost, costOfOne * (count - done), threads, routes.progress);
      }
      routes.progress.report(stage, done, count);
      int allowed = prepared ? most : Math.min(most, RouteTuning.BATCH_GROWTH * size);
      size =
          Math.max(
              least,
              (int) Math.min(allowed, (double) RouteTuning.BATCH_COST * threads / costOfOne));
    }
  }

  interface Batch {
    /** Answers a range of items, and returns what that cost in the units of {@link CostTuning}. */
    long run(int from, int to);
  }
}
