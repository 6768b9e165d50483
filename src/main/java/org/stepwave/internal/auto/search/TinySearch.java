package org.stepwave.internal.auto.search;

import org.jspecify.annotations.Nullable;
import org.stepwave.internal.auto.kernel.Passes;
import org.stepwave.internal.parallel.Interruption;
import org.stepwave.internal.spi.ArcSample;
import org.stepwave.internal.spi.OperationCounts;
import org.stepwave.internal.spi.Query;
import org.stepwave.internal.store.Csr;
import org.stepwave.internal.store.WeightType;

/**
 * Searches all of a tiny graph in first-in, first-out order, as Moore (1959) did. It scans a vertex
 * two or three times, but needs no heap and has no branch to mispredict. It gives up before it has
 * cost much more than Dijkstra would. Dijkstra took 1.6 times as long on a random graph of 256
 * vertices.
 */
final class TinySearch {
  /**
   * It may cost so many times Dijkstra's work. The engine gets less, but {@link WorkCosts} has low
   * estimates for Dijkstra.
   */
  private static final int MOST_WASTE = 2;

  /**
   * A graph is tiny if it has at most so many vertices. At 256 its own search was faster than
   * Dijkstra on the benchmark families, and at 512 slower on the long grid.
   */
  private static final int TINY_GRAPH = 300;

  // The bits of a vertex's state.
  private static final int QUEUED = 1;
  private static final int SCANNED = 2;

  private final Csr graph;
  private final long[] labels;
  private final byte[] states;

  /** A ring with room for every vertex, and for one more that is written and not kept. */
  private final int[] queue;

  private int insertions;
  private int scans;
  private long relaxations;

  TinySearch(Csr graph, Query query) {
    this.graph = graph;
    labels = query.initialLabels(graph);
    states = new byte[labels.length];
    queue = new int[2 * Integer.highestOneBit(labels.length)];
    for (int i = 0; i < query.sources().size(); i++) {
      queue[insertions++] = query.sources().getInt(i);
      states[query.sources().getInt(i)] = QUEUED;
    }
  }

  /** Only Dijkstra can stop early, and in a dense graph a second scan costs more than its heap. */
  static boolean suits(Csr graph, Query query) {
    return graph.vertexCount() <= TINY_GRAPH
        && graph.arcCount() <= ArcSample.DENSE_DEGREE * graph.vertexCount()
        && !query.isLimited(graph.weightType())
        && query.highestStart() == 0;
  }

  /** The labels, or null if it gave up. */
  long @Nullable [] run() {
    Interruption.check();
    for (long credit = 0; scans < insertions; ) {
      int vertex = queue[scans++ & (queue.length - 1)];
      long arcs = graph.outDegree(vertex);
      if ((states[vertex] & SCANNED) == 0) {
        credit += MOST_WASTE * (WorkCosts.HEAP + WorkCosts.SINGLE_ARC * arcs);
      }
      credit -= WorkCosts.FIFO + WorkCosts.ARC * arcs;
      if (credit < 0) {
        return null;
      }
      states[vertex] = SCANNED;
      scan(vertex);
    }
    return labels;
  }

  OperationCounts counts() {
    return OperationCounts.of(insertions, scans, relaxations);
  }

  private void scan(int tail) {
    WeightType type = graph.weightType();
    boolean narrow = graph.isNarrow();
    long label = labels[tail];
    int end = insertions;
    for (int arc = graph.firstArc(tail), last = graph.endArc(tail); arc < last; arc++) {
      int head = graph.head(arc);
      long through =
          narrow ? label + (graph.arcWord(arc) >> 32) : type.add(label, graph.weightLabel(arc));
      long stored = labels[head];
      int improves = Passes.isBelow(through, stored);
      int state = states[head];
      labels[head] = Passes.min(stored, through);
      queue[end & (queue.length - 1)] = head;
      end += improves & ~state;
      states[head] = (byte) (state | improves);
    }
    insertions = end;
    relaxations += graph.outDegree(tail);
  }
}
