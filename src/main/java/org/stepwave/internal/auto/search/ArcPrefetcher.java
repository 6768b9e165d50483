package org.stepwave.internal.auto.search;

import org.jspecify.annotations.Nullable;
import org.stepwave.internal.auto.kernel.Entries;
import org.stepwave.internal.auto.kernel.LabelWidth;
import org.stepwave.internal.auto.kernel.Passes;
import org.stepwave.internal.store.ArcArray;
import org.stepwave.internal.store.Csr;
import org.stepwave.internal.store.Prefetch;

/**
 * Loads the arcs of a batch of vertices into the cache before they are scanned. It lists the places
 * first, since only a very short loop keeps many cache misses in flight. Without it, random graphs
 * took 1.3 times as long.
 */
final class ArcPrefetcher {
  private final Csr graph;
  private final LabelWidth labels;
  private final int[] vertices;
  private final int[] places;

  /** Whether the arcs are in the cache already, or the processor will prefetch them itself. */
  private final boolean needless;

  private final @Nullable LoadedRegions regions;

  ArcPrefetcher(SearchThreads.Plan plan, ThreadBuffers buffers) {
    graph = plan.graph();
    labels = plan.labels();
    vertices = buffers.vertices;
    places = buffers.places;
    needless = plan.sample().fitsTheCache() || plan.sample().isBanded();
    regions = !needless && plan.sample().isRegional() ? buffers.regions.start(graph) : null;
  }

  /** Loads the start of each vertex's arcs, a line's worth. */
  void strides(Entries batch) {
    if (regions != null) {
      regions.load(graph, labels, batch);
    } else if (!needless && batch.size >= Prefetch.FEWEST_TO_PREFETCH) {
      offsets(batch);
      for (int i = 0; i < batch.size; i++) {
        int first = graph.firstArc(vertices[i]);
        int read = Math.max(ArcArray.OVERREAD, graph.outDegree(vertices[i]));
        places[2 * i] = first;
        places[2 * i + 1] = first + Math.min(read, Passes.ARCS_IN_A_LINE) - 1;
      }
      graph.arcs().touch(places, 2 * batch.size);
    }
  }

  /**
   * Loads as many rows of a batch as the nearest cache holds, each up to so many arcs, and returns
   * where it stopped. In a very long row the processor's own prefetcher takes over.
   */
  int rows(Entries batch, int from, int arcs) {
    if (needless) {
      return batch.size;
    }
    if (from == 0) {
      offsets(batch);
    }
    int count = 0;
    int row = from;
    for (; row < batch.size && count < ThreadBuffers.BATCH; row++) {
      int first = graph.firstArc(vertices[row]);
      int last = Math.min(graph.outDegree(vertices[row]), arcs) - 1;
      for (int k = 0; k < last; k += Passes.ARCS_IN_A_LINE) {
        places[count++] = first + k;
      }
      places[count++] = first + Math.max(0, last);
    }
    graph.arcs().touch(places, count);
    return row;
  }

  /** Lists the vertices of a batch, and loads where their arcs start. */
  private void offsets(Entries batch) {
    labels.passes.listVertices(batch, vertices);
    int sum = 0;
    for (int i = 0; i < batch.size; i++) {
      sum += graph.firstArc(vertices[i]);
    }
    Prefetch.keep(sum);
  }
}
