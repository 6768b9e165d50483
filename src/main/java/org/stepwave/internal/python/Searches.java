package org.stepwave.internal.python;

import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;
import org.stepwave.graph.Progress;
import org.stepwave.internal.parallel.Workers;
import org.stepwave.internal.query.Plan;
import org.stepwave.internal.spi.Labels;
import org.stepwave.internal.spi.OperationCounts;
import org.stepwave.internal.store.Csr;
import org.stepwave.internal.store.WeightType;
import org.stepwave.internal.tree.LabelTree;
import org.stepwave.solver.Counts;

/** Runs searches, and writes each one's result into a row of NumPy's arrays, as SciPy would. */
public final class Searches {
  /** SciPy's predecessor of a source, and of a vertex that was not reached. */
  private static final int NO_PREDECESSOR = -9999;

  private final boolean verify;
  private final NumpyArray distances;
  private final @Nullable NumpyArray predecessors;

  private Searches(boolean verify, NumpyArray[] results) {
    this.verify = verify;
    distances = results[0];
    predecessors = results.length > 1 ? results[1] : null;
  }

  /**
   * Fills a row for each source, or one with the distances from the nearest. Its result in {@link
   * Calls} is the {@link Counts} of each row.
   *
   * @param settings null for the defaults, which spares Python the calls that make a query
   * @param threads 0 for all processors
   * @param results the distances, as float64 or as int64 for exact ones, and perhaps the
   *     predecessors: see {@link NumpyArray#all}
   */
  public static @Nullable Object run(
      Csr graph,
      @Nullable Plan settings,
      int[] sources,
      boolean inOneRow,
      boolean verify,
      int threads,
      long[] results,
      @Nullable LatestProgress progress)
      throws Exception {
    int most = threads == 0 ? Workers.processors() : threads;
    Plan query = (settings == null ? Plan.in(graph) : settings).threads(most);
    Searches searches = new Searches(verify, NumpyArray.all(results));
    long size = ((long) graph.vertexCount() + graph.arcCount()) * (inOneRow ? 1 : sources.length);
    return Calls.run(
        size <= Calls.SHORT_CALL && graph.minWeight() >= 0 && query.isPlain(),
        () -> searches.fill(query, sources, inOneRow, most, LatestProgress.orSilent(progress)));
  }

  public static @Nullable Object prepare(Plan query) throws Exception {
    return Calls.perform(query::prepareTrees);
  }

  private OperationCounts[] fill(
      Plan query, int[] sources, boolean inOneRow, int threads, Progress progress) {
    OperationCounts[] counts = new OperationCounts[inOneRow ? 1 : sources.length];
    progress.report("searching", 0, counts.length);
    if (inOneRow) {
      counts[0] = fillRow(0, query.from(sources), threads);
    } else if (sources.length > 0) {
      AtomicInteger done = new AtomicInteger();
      query.forEach(
          sources,
          (tree, row) -> {
            counts[row] = fillRow(row, tree, Math.max(1, threads / sources.length));
            synchronized (counts) { // So that no report goes back.
              progress.report("searching", done.incrementAndGet(), counts.length);
            }
          });
    }
    progress.report("searching", counts.length, counts.length);
    return counts;
  }

  private OperationCounts fillRow(int row, LabelTree tree, int threads) {
    if (verify) {
      tree.verify();
    }
    int vertexCount = tree.graph().vertexCount();
    long start = (long) row * vertexCount;
    if (predecessors != null) {
      tree.deriveParents(); // On all threads, which would otherwise wait for the first to ask.
    }
    try (Workers workers = new Workers(threads)) {
      workers.forRange(
          vertexCount, NumpyArray.NUMPY_GRAIN, (worker, from, to) -> copy(tree, start, from, to));
    }
    return tree.counts();
  }

  private void copy(LabelTree tree, long start, int from, int to) {
    long[] labels = new long[Math.min(to - from, NumpyArray.NUMPY_BATCH)];
    int[] parents = new int[labels.length];
    for (int first = from, count; first < to; first += count) {
      count = Math.min(labels.length, to - first);
      tree.copyLabels(first, labels, count);
      if (predecessors != null) {
        tree.copyParents(first, labels, parents, count, NO_PREDECESSOR);
        predecessors.write(start + first, parents, count);
      }
      if (distances.isReal()) {
        toBitsOfDistances(tree.distanceType(), labels, count);
      }
      distances.write(start + first, labels, count);
    }
  }

  private static void toBitsOfDistances(WeightType type, long[] labels, int count) {
    for (int i = 0; i < count; i++) {
      labels[i] = Double.doubleToRawLongBits(Labels.toDistance(type, labels[i]));
    }
  }
}
