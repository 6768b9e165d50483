package org.stepwave.internal.stepping;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.concurrent.atomic.LongAdder;
import org.stepwave.graph.InputException;
import org.stepwave.internal.parallel.Workers;
import org.stepwave.internal.spi.AtomicLabels;
import org.stepwave.internal.spi.OperationCounts;
import org.stepwave.internal.spi.Query;
import org.stepwave.internal.spi.Solution;
import org.stepwave.internal.spi.Solver;
import org.stepwave.internal.store.Csr;
import org.stepwave.internal.store.Prefetch;
import org.stepwave.stepping.Frontier;
import org.stepwave.stepping.StepRule;

/**
 * The stepping framework (Dong, Gu, Sun and Zhang, 2021; Algorithm 1 of Xia, 2021): extract the
 * vertices up to a rule's threshold, relax their arcs with an atomic write-min, and repeat.
 *
 * <p>A scan reads its vertex's label as it is at that moment, so with several threads the counts
 * vary a little from run to run.
 */
public record Stepping(Csr graph, StepRule rule) implements Solver {
  /** Bellman-Ford on the frontier: every step takes all of it. */
  public static Stepping bellmanFord(Csr graph) {
    return new Stepping(graph, frontier -> Double.POSITIVE_INFINITY);
  }

  public static Stepping deltaStar(Csr graph, double delta) {
    return new Stepping(graph, new DeltaStarRule(delta));
  }

  public static Stepping rho(Csr graph, double rho) {
    return new Stepping(graph, new RhoRule((int) rho));
  }

  public static Stepping radius(Csr graph, double rho) {
    return new Stepping(graph, new RadiusRule(Radii.of(graph, (int) rho)));
  }

  @Override
  public Solution solve(Query query) {
    try (Workers workers = new Workers(query.threads())) {
      return solve(query, workers);
    }
  }

  private Solution solve(Query query, Workers workers) {
    long[] labels = query.initialLabels(graph);
    LazyBatchedQueue queue = new LazyBatchedQueue(labels, workers);
    query.sources().forEach(source -> queue.update(0, source));
    IntArrayList batch = new IntArrayList();
    IntArrayList batchSizes = new IntArrayList();
    LongAdder insertions = new LongAdder();
    LongAdder relaxations = new LongAdder();
    double threshold = Double.NEGATIVE_INFINITY;
    for (queue.flush(); queue.minLabel() <= query.limit(labels); queue.flush()) {
      Frontier frontier = new QueuedFrontier(graph, queue, batchSizes.size(), threshold);
      threshold = Math.max(frontier.minDistance(), checked(rule.threshold(frontier)));
      queue.extract(
          Math.min(
              query.limit(labels), Math.max(queue.minLabel(), graph.weightType().floor(threshold))),
          batch);
      batchSizes.add(batch.size());
      workers.forRange(
          batch.size(),
          Prefetch.PREFETCH_BATCH,
          (worker, from, to) -> {
            Prefetch.neighbourhoods(graph, batch.elements(), from, to, labels);
            long improved = 0;
            long looked = 0;
            for (int i = from; i < to; i++) {
              query.trace().scan(batch.getInt(i), labels[batch.getInt(i)]);
              improved += scan(batch.getInt(i), labels, queue, worker);
              looked += graph.outDegree(batch.getInt(i));
            }
            insertions.add(improved);
            relaxations.add(looked);
          });
      query.trace().endStep();
    }
    long scans = batchSizes.intStream().asLongStream().sum();
    OperationCounts counts =
        OperationCounts.of(query.sources().size() + insertions.sum(), scans, relaxations.sum());
    return new Solution(
        labels, counts.with("phases", batchSizes.size()).withPerPhase("scans", batchSizes));
  }

  /** Relaxes a vertex's arcs, and returns how many improved their head. */
  private int scan(int tail, long[] labels, LazyBatchedQueue queue, int worker) {
    long label = AtomicLabels.read(labels, tail);
    int improved = 0;
    for (int arc = graph.firstArc(tail), end = graph.endArc(tail); arc < end; arc++) {
      long through = graph.weightType().add(label, graph.weightLabel(arc));
      if (through < AtomicLabels.writeMin(labels, graph.head(arc), through)) {
        queue.update(worker, graph.head(arc));
        improved++;
      }
    }
    return improved;
  }

  private static double checked(double threshold) {
    if (Double.isNaN(threshold)) {
      throw new InputException(
          "The step rule gave NaN for its threshold. It must give a distance, or infinity.");
    }
    return threshold;
  }
}
