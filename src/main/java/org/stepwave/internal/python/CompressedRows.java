package org.stepwave.internal.python;

import org.jspecify.annotations.Nullable;
import org.stepwave.internal.advice.Capacity;
import org.stepwave.internal.parallel.Workers;
import org.stepwave.internal.store.ArcArray;
import org.stepwave.internal.store.ArcIds;
import org.stepwave.internal.store.Csr;
import org.stepwave.internal.store.VertexIds;
import org.stepwave.internal.store.WeightType;

/**
 * Copies a compressed sparse matrix into a graph, and checks it in the same pass. Each vertex's
 * arcs keep their order.
 */
public final class CompressedRows {
  private final NumpyArray heads;
  private final ArcWeights weights;
  private final int vertexCount;
  private final ArcArray arcs;

  private volatile long minLabel = Long.MAX_VALUE;
  private volatile long maxLabel = Long.MIN_VALUE;
  private boolean headsAreVertices = true;

  private CompressedRows(int vertexCount, NumpyArray heads, ArcWeights weights) {
    this.vertexCount = vertexCount;
    this.heads = heads;
    this.weights = weights;
    arcs = new ArcArray((int) heads.size(), weights.narrow());
  }

  /**
   * Its result in {@link Calls} is the graph, or null if the matrix is broken or a weight is not
   * finite. Python then finds out which.
   *
   * @param matrix SciPy's indptr, indices and data, and perhaps each entry's code in {@link ArcIds}
   *     where that is not its index: see {@link NumpyArray#all}
   * @param byColumn whether it is CSC, so that it lists the arcs into each vertex
   * @param rowCount the number of arc ids, or negative if they are declined
   */
  public static @Nullable Object toGraph(
      long[] matrix, boolean byColumn, boolean undirected, int rowCount) throws Exception {
    NumpyArray[] arrays = NumpyArray.all(matrix);
    boolean isShort = arrays[0].size() + arrays[1].size() <= Calls.SHORT_CALL;
    Capacity.require(arrays[0].size() - 1, arrays[1].size());
    return Calls.run(
        isShort,
        () -> {
          Csr rows = copy(arrays[0], arrays[1], arrays[2]);
          if (rows == null) {
            return null;
          }
          int[] codes = arrays.length > 3 ? arrays[3].toInts() : new int[0];
          Csr graph = rows.withArcIds(rowCount < 0 ? ArcIds.DECLINED : new ArcIds(rowCount, codes));
          return undirected ? graph.toUndirected() : byColumn ? graph.reversed() : graph;
        });
  }

  private static @Nullable Csr copy(NumpyArray starts, NumpyArray heads, NumpyArray weights) {
    int[] offsets = new int[(int) starts.size()];
    starts.read(0, offsets, offsets.length);
    if (!risesFromZero(offsets) || offsets[offsets.length - 1] != heads.size()) {
      return null;
    }
    try (Workers workers = new Workers(Workers.processors())) {
      CompressedRows rows =
          new CompressedRows(offsets.length - 1, heads, ArcWeights.of(weights, workers));
      workers.forRange(
          rows.arcs.size(), NumpyArray.NUMPY_GRAIN, (worker, from, to) -> rows.copyArcs(from, to));
      return rows.finish(offsets);
    }
  }

  private static boolean risesFromZero(int[] offsets) {
    int signs = 0;
    for (int v = 1; v < offsets.length; v++) {
      signs |= offsets[v] | (offsets[v] - offsets[v - 1]);
    }
    return offsets[0] == 0 && signs >= 0;
  }

  private void copyArcs(int from, int to) {
    int[] ends = new int[Math.min(to - from, NumpyArray.NUMPY_BATCH)];
    long[] labels = new long[ends.length];
    for (int first = from, count; first < to; first += count) {
      count = Math.min(ends.length, to - first);
      heads.read(first, ends, count);
      weights.readLabels(first, labels, count);
      arcs.setAll(first, ends, labels, count);
      if (!isKnownRange(ends, labels, count)) {
        widenRange(ends, labels, count);
      }
    }
  }

  /** This test takes no branch, and nearly all batches pass it unless weights are negative. */
  private boolean isKnownRange(int[] ends, long[] labels, int count) {
    long min = minLabel;
    long max = maxLabel;
    int last = vertexCount - 1;
    long signs = min | max;
    for (int i = 0; i < count; i++) {
      signs |= labels[i] | (labels[i] - min) | (max - labels[i]);
    }
    int signsOfEnds = 0;
    for (int i = 0; i < count; i++) {
      signsOfEnds |= ends[i] | (last - ends[i]);
    }
    return (signs | signsOfEnds) >= 0;
  }

  private synchronized void widenRange(int[] ends, long[] labels, int count) {
    long min = minLabel;
    long max = maxLabel;
    for (int i = 0; i < count; i++) {
      min = Math.min(min, labels[i]);
      max = Math.max(max, labels[i]);
      headsAreVertices &= ends[i] >= 0 && ends[i] < vertexCount;
    }
    minLabel = min;
    maxLabel = max;
  }

  private @Nullable Csr finish(int[] offsets) {
    WeightType type = weights.type();
    long min = arcs.size() == 0 ? 0 : minLabel;
    long max = arcs.size() == 0 ? 0 : maxLabel;
    // The label of a NaN lies beyond that of an infinity.
    boolean finite = Double.isFinite(type.toDouble(min)) && Double.isFinite(type.toDouble(max));
    return headsAreVertices && finite
        ? Csr.adopt(
            VertexIds.range(0, vertexCount),
            type,
            offsets,
            arcs,
            new ArcArray.WeightRange(min, max))
        : null;
  }
}
