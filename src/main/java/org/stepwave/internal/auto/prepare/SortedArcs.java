package org.stepwave.internal.auto.prepare;

import it.unimi.dsi.fastutil.longs.LongArrays;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.stepwave.internal.auto.search.Searcher;
import org.stepwave.internal.parallel.Workers;
import org.stepwave.internal.store.ArcArray;
import org.stepwave.internal.store.Csr;

/**
 * Copies a graph with each vertex's arcs in order of weight. Without that, prepared searches of a
 * dense random graph take 1.2 to 1.35 times as long.
 */
public final class SortedArcs {
  /** The vertices that a thread sorts at a time. Fewer balances better around hubs. */
  private static final int GRAIN = 1 << 10;

  private final Csr graph;
  private final ArcArray sorted;

  /**
   * The row that is being sorted: its arcs' words, or their places if those have no room for the
   * weights.
   */
  private long[] keys = {};

  private SortedArcs(Csr graph, ArcArray sorted) {
    this.graph = graph;
    this.sorted = sorted;
  }

  /** Returns null for a graph whose searches would skip no arcs. */
  static @Nullable Csr ifUseful(Csr graph, Workers workers, MemoryBudget budget) {
    if (graph.minWeight() == graph.maxWeight() || !new Searcher(graph).maySkipArcs()) {
      return null;
    }
    budget.reserve(graph.bytes());
    return of(graph, workers);
  }

  /** Sorts a graph that has no negative weights. */
  public static Csr of(Csr graph, Workers workers) {
    ArcArray sorted = new ArcArray(graph.arcCount(), graph.isNarrow());
    workers.forRange(
        graph.vertexCount(),
        GRAIN,
        (worker, from, to) -> new SortedArcs(graph, sorted).sort(from, to));
    return graph.withArcs(graph.weightType(), graph.isUndirected(), sorted);
  }

  private void sort(int from, int to) {
    for (int v = from; v < to; v++) {
      keys = LongArrays.grow(keys, graph.outDegree(v));
      if (graph.isNarrow()) {
        sortWords(graph.firstArc(v), graph.outDegree(v));
      } else {
        sortByWeight(graph.firstArc(v), graph.outDegree(v));
      }
    }
  }

  private void sortWords(int first, int degree) {
    for (int i = 0; i < degree; i++) {
      keys[i] = graph.arcWord(first + i);
    }
    Arrays.sort(keys, 0, degree);
    for (int i = 0; i < degree; i++) {
      sorted.set(first + i, AdjacencyBlocks.head(keys[i]), AdjacencyBlocks.weight(keys[i]));
    }
  }

  private void sortByWeight(int first, int degree) {
    for (int i = 0; i < degree; i++) {
      keys[i] = (long) first + i;
    }
    LongArrays.quickSort(
        keys,
        0,
        degree,
        (a, b) -> Long.compare(graph.weightLabel((int) a), graph.weightLabel((int) b)));
    for (int i = 0; i < degree; i++) {
      sorted.set(first + i, graph.head((int) keys[i]), graph.weightLabel((int) keys[i]));
    }
  }
}
