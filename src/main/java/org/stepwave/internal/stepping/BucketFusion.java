package org.stepwave.internal.stepping;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntLongBiConsumer;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.LongAdder;
import org.stepwave.internal.parallel.Workers;
import org.stepwave.internal.spi.AtomicLabels;
import org.stepwave.internal.spi.Query;
import org.stepwave.internal.spi.Solution;
import org.stepwave.internal.spi.Solver;
import org.stepwave.internal.store.Csr;
import org.stepwave.internal.store.Prefetch;

/**
 * Δ-stepping with eager bucket updates and bucket fusion: Zhang, Brahmakshatriya, Chen, Dhulipala,
 * Kamil, Amarasinghe and Shun, CGO 2020. It was written from their abstract and the GAP suite's
 * version.
 *
 * <p><em>Eager</em>: a thread that lowers a label puts the vertex into a bucket of its own at once.
 * The old entry stays, and is skipped. Each round gathers the threads' parts of the first bucket,
 * and shares them out again.
 *
 * <p><em>Fusion</em>: on roads, most rounds only refill the bucket that they emptied, with a few
 * vertices. So a thread goes on with its own part of that bucket, without waiting for the others,
 * until the part is empty or large enough to be worth sharing. The order of the buckets is kept,
 * and most barriers go.
 *
 * <p>Its {@code phases} are the rounds that end in a barrier, and {@code fused} are those that a
 * thread made on its own.
 */
public record BucketFusion(Csr graph, double delta) implements Solver {
  /** A thread fuses rounds while its own bucket is smaller than this, which is the GAP suite's. */
  static final int LARGEST_FUSED_BUCKET = 1000;

  /** The vertices of the shared frontier that a thread takes at a time. */
  private static final int GRAIN = 64;

  @Override
  public Solution solve(Query query) {
    try (Workers workers = new Workers(query.threads())) {
      return new Run(query, workers).solve();
    }
  }

  private final class Run {
    private final BucketWidth width = new BucketWidth(graph.weightType(), delta);
    private final Query query;
    private final Workers workers;
    private final AtomicLabels labels;
    private final SparseBuckets[] buckets;
    private final LongAdder fused = new LongAdder();

    Run(Query query, Workers workers) {
      this.query = query;
      this.workers = workers;
      labels = new AtomicLabels(graph, query, workers);
      buckets = SparseBuckets.forThreads(workers.count());
    }

    Solution solve() {
      buckets[0].get(0).addAll(query.sources());
      IntArrayList frontier = new IntArrayList();
      long rounds = 0;
      for (long bucket;
          (bucket = SparseBuckets.firstOf(buckets)) != SparseBuckets.NONE
              && bucket <= width.bucketOf(labels.limit());
          rounds++) {
        frontier.clear();
        SparseBuckets.drain(buckets, bucket, frontier);
        round(frontier, bucket);
        query.trace().endStep();
      }
      return new Solution(
          labels.values, labels.counts().with("phases", rounds).with("fused", fused.sum()));
    }

    /** The threads share the frontier, and then each fuses what rounds it can. */
    private void round(IntArrayList frontier, long bucket) {
      AtomicLong next = new AtomicLong();
      workers.run(
          Math.min(workers.count(), (frontier.size() - 1) / GRAIN + 1),
          worker -> {
            for (long from; (from = next.getAndAdd(GRAIN)) < frontier.size(); ) {
              int to = (int) Math.min(frontier.size(), from + GRAIN);
              scan(frontier.elements(), (int) from, to, bucket, worker);
            }
            fuse(bucket, worker);
          });
    }

    private void fuse(long bucket, int worker) {
      SparseBuckets own = buckets[worker];
      IntArrayList part = new IntArrayList();
      while (own.first() == bucket && own.get(bucket).size() < LARGEST_FUSED_BUCKET) {
        part.clear();
        own.drainFirstTo(part);
        scan(part.elements(), 0, part.size(), bucket, worker);
        fused.increment();
      }
    }

    /** Scans those of some vertices that have not moved to an earlier bucket. */
    private void scan(int[] vertices, int from, int to, long bucket, int worker) {
      Prefetch.neighbourhoods(graph, vertices, from, to, labels.values);
      AtomicLabels.Scanner scanner = labels.scanner(worker);
      SparseBuckets own = buckets[worker];
      IntLongBiConsumer update = (head, label) -> own.get(width.bucketOf(label)).add(head);
      for (int i = from; i < to; i++) {
        long label = labels.get(vertices[i]);
        if (width.bucketOf(label) >= bucket && label <= labels.limit()) {
          scanner.scan(vertices[i], label, update);
        }
      }
    }
  }
}
