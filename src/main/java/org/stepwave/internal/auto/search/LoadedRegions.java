package org.stepwave.internal.auto.search;

import static org.stepwave.internal.spi.ArcSample.REGION_BITS;

import org.stepwave.internal.auto.kernel.Entries;
import org.stepwave.internal.auto.kernel.LabelWidth;
import org.stepwave.internal.auto.kernel.Passes;
import org.stepwave.internal.store.Csr;
import org.stepwave.internal.store.Prefetch;

/**
 * Prefetches a road network or a grid by regions, which are runs of vertex numbers.
 *
 * <p>Where neighbours have near numbers, a search that enters a region soon scans all of it. Its
 * arcs lie side by side, and to load them in one go is far cheaper than a cache miss for each
 * vertex as its turn comes. Without it, road networks take 1.1 to 1.2 times as long. On large grids
 * it gains little or nothing.
 */
final class LoadedRegions {
  private static final int LABELS_IN_A_LINE = 8;

  private boolean[] loaded = {};
  private int count;
  private int[] entered = {};

  /** Readies it for a search. The few regions that a short one loaded are still in the cache. */
  LoadedRegions start(Csr graph) {
    if (loaded.length == 0 || count > loaded.length / ReusableLabels.SPARSE_SEARCH) {
      loaded = new boolean[(graph.vertexCount() >>> REGION_BITS) + 1];
      entered = new int[ThreadBuffers.BATCH];
      count = 0;
    }
    return this;
  }

  /** Loads those regions of a batch's vertices that it has not loaded before. */
  void load(Csr graph, LabelWidth labels, Entries batch) {
    int found = 0;
    for (int i = 0; i < batch.size; i++) {
      int region = labels.vertex(batch.words, i) >>> REGION_BITS;
      if (!loaded[region]) {
        loaded[region] = true;
        entered[found++] = region << REGION_BITS;
      }
    }
    count += found;
    long sum = 0;
    for (int i = 0; i < found; i++) {
      int last = last(graph, entered[i]);
      for (int v = last; v >= entered[i]; v -= LABELS_IN_A_LINE) {
        sum += graph.firstArc(v) + labels.stored(v);
      }
    }
    for (int i = 0; i < found; i++) {
      int first = graph.firstArc(entered[i]);
      for (int left = graph.endArc(last(graph, entered[i])) - first, k = 0;
          k < left;
          k += Passes.ARCS_IN_A_LINE) {
        sum += graph.touchArc(first + k);
      }
    }
    Prefetch.keep(sum);
  }

  long bytes() {
    return loaded.length + (long) Integer.BYTES * entered.length;
  }

  private static int last(Csr graph, int first) {
    return Math.min(graph.vertexCount() - 1, first | ((1 << REGION_BITS) - 1));
  }
}
