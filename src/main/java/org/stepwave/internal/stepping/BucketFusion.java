package org.stepwave.internal.stepping;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.LongAdder;
import org.stepwave.internal.parallel.Interruption;
import org.stepwave.internal.parallel.Workers;
import org.stepwave.internal.spi.AtomicLabels;
import org.stepwave.internal.spi.OperationCounts;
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
      return new Run(graph, new BucketWidth(graph.weightType(), delta), query, workers).solve();
    }
  }

  private static final class Run {
    private final Csr graph;
    private final BucketWidth width;
    private final Query query;
    private final Workers workers;
    private final long[] labels;
    private final SparseBuckets[] buckets;
    private final LongAdder insertions = new LongAdder();
    private final LongAdder scans = new LongAdder();
    private final LongAdder relaxations = new LongAdder();
    private final LongAdder fused = new LongAdder();

    Run(Csr graph, BucketWidth width, Query query, Workers workers) {
      this.graph = graph;
      this.width = width;
      this.query = query;
      this.workers = workers;
      labels = query.initialLabels(graph);
      buckets = SparseBuckets.forThreads(workers.count());
    }

    Solution solve() {
      buckets[0].get(0).addAll(query.sources());
      insertions.add(query.sources().size());
      IntArrayList frontier = new IntArrayList();
      long rounds = 0;
      for (long bucket;
          (bucket = SparseBuckets.firstOf(buckets)) != SparseBuckets.NONE
              && bucket <= width.bucketOf(query.limit(labels));
          rounds++) {
        frontier.clear();
        SparseBuckets.drain(buckets, bucket, frontier);
        round(frontier, bucket);
        query.trace().endStep();
      }
      OperationCounts counts = OperationCounts.of(insertions.sum(), scans.sum(), relaxations.sum());
      return new Solution(labels, counts.with("phases", rounds).with("fused", fused.sum()));
    }

    /** The threads share the frontier, and then each fuses what rounds it can. */
    private void round(IntArrayList frontier, long bucket) {
      AtomicLong next = new AtomicLong();
      workers.run(
          Math.min(workers.count(), (frontier.size() - 1) / GRAIN + 1),
          worker -> {
            for (long from; (from = next.getAndAdd(GRAIN)) < frontier.size(); ) {
              int to = (int) Math.min(frontier.size(), from + GRAIN);
              scan(frontier.elements(), (int) from, to, bucket, buckets[worker]);
            }
            fuse(bucket, buckets[worker]);
          });
    }

    private void fuse(long bucket, SparseBuckets own) {
      IntArrayList part = new IntArrayList();
      while (own.first() == bucket && own.get(bucket).size() < LARGEST_FUSED_BUCKET) {
        part.clear();
        own.drainFirstTo(part);
        scan(part.elements(), 0, part.size(), bucket, own);
        fused.increment();
      }
    }

    /**
     * Scans those of some vertices that have not moved to an earlier bucket. It has its own loop
     * over the arcs, since with {@link AtomicLabels.Scanner} it took about 5% longer.
     */
    private void scan(int[] vertices, int from, int to, long bucket, SparseBuckets own) {
      Interruption.check();
      Prefetch.neighbourhoods(graph, vertices, from, to, labels);
      long scanned = 0;
      long looked = 0;
      long improved = 0;
      for (int i = from; i < to; i++) {
        int tail = vertices[i];
        long label = AtomicLabels.read(labels, tail);
        if (width.bucketOf(label) < bucket || label > query.limit(labels)) {
          continue;
        }
        query.trace().scan(tail, label);
        scanned++;
        looked += graph.outDegree(tail);
        for (int arc = graph.firstArc(tail), end = graph.endArc(tail); arc < end; arc++) {
          long through = graph.weightType().add(label, graph.weightLabel(arc));
          if (through < AtomicLabels.writeMin(labels, graph.head(arc), through)) {
            own.get(width.bucketOf(through)).add(graph.head(arc));
            improved++;
          }
        }
      }
      scans.add(scanned);
      relaxations.add(looked);
      insertions.add(improved);
    }
  }
}
