package org.stepwave.internal.stepping;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntLongBiConsumer;
import org.stepwave.graph.InputException;
import org.stepwave.internal.parallel.Workers;
import org.stepwave.internal.spi.AtomicLabels;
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
    AtomicLabels labels = new AtomicLabels(graph, query, workers);
    LazyBatchedQueue queue = new LazyBatchedQueue(labels.values, workers);
    query.sources().forEach(source -> queue.update(0, source));
    IntArrayList batch = new IntArrayList();
    IntArrayList batchSizes = new IntArrayList();
    double threshold = Double.NEGATIVE_INFINITY;
    for (queue.flush(); queue.minLabel() <= labels.limit(); queue.flush()) {
      Frontier frontier = new QueuedFrontier(graph, queue, batchSizes.size(), threshold);
      threshold = Math.max(frontier.minDistance(), checked(rule.threshold(frontier)));
      queue.extract(
          Math.min(labels.limit(), Math.max(queue.minLabel(), graph.weightType().floor(threshold))),
          batch);
      batchSizes.add(batch.size());
      workers.forRange(
          batch.size(),
          Prefetch.PREFETCH_BATCH,
          (worker, from, to) -> {
            Prefetch.neighbourhoods(graph, batch.elements(), from, to, labels.values);
            AtomicLabels.Scanner scanner = labels.scanner(worker);
            IntLongBiConsumer update = (head, label) -> queue.update(worker, head);
            for (int i = from; i < to; i++) {
              scanner.scan(batch.getInt(i), labels.get(batch.getInt(i)), update);
            }
          });
      query.trace().endStep();
    }
    return new Solution(
        labels.values,
        labels.counts().with("phases", batchSizes.size()).withPerPhase("scans", batchSizes));
  }

  private static double checked(double threshold) {
    if (Double.isNaN(threshold)) {
      throw new InputException(
          "The step rule gave NaN for its threshold. It must give a distance, or infinity.");
    }
    return threshold;
  }
}
