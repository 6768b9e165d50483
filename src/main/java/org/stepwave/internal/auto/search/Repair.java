package org.stepwave.internal.auto.search;

import org.stepwave.internal.auto.kernel.Entries;
import org.stepwave.internal.auto.kernel.LabelWidth;
import org.stepwave.internal.auto.kernel.Passes;
import org.stepwave.internal.spi.Labels;
import org.stepwave.internal.spi.VertexSet;
import org.stepwave.internal.store.Csr;
import org.stepwave.internal.store.Prefetch;

/**
 * Makes up for the requests that a {@link RequestCutoff} skipped, once all labels up to it are
 * final. The vertices beyond it are <em>open</em>. Each thread repairs its own vertices, a slice at
 * a time.
 */
sealed interface Repair {
  /**
   * The vertices beyond the cutoff pull if they have fewer than one arc in so many. Otherwise to
   * scan the others again is cheaper. From the cost of a label that misses the cache, and of a bit.
   */
  int PULL_BELOW_ONE_IN = 5;

  /** The cheaper kind, for a search that has relaxed so many arcs. */
  static Repair of(Csr graph, LabelWidth labels, long cutoff, long relaxations) {
    boolean fewAreOpen = graph.arcCount() - relaxations < graph.arcCount() / PULL_BELOW_ONE_IN;
    return graph.isUndirected() && fewAreOpen
        ? new Pull(graph, labels, cutoff)
        : new Push(
            labels,
            cutoff,
            VertexSet.between(cutoff, Labels.INFINITE, labels, graph.vertexCount()));
  }

  /** Repairs at most {@link ThreadBuffers#BATCH} vertices. */
  void repair(int from, int to, SearchThread thread);

  /**
   * An open vertex looks for its best arc among its own, which are also the arcs into it. To push
   * instead took 1.5 times as long.
   */
  record Pull(Csr graph, LabelWidth labels, long cutoff) implements Repair {
    @Override
    public void repair(int from, int to, SearchThread thread) {
      int[] open = thread.buffers.vertices;
      int count = 0;
      for (int v = from; v < to; v++) {
        open[count] = v;
        count += Passes.isBelow(cutoff, labels.stored(v)) & Passes.isBelow(0, graph.outDegree(v));
      }
      Prefetch.arcs(graph, open, 0, count);
      touchNeighbours(open, count);
      for (int i = 0; i < count; i++) {
        pull(open[i], thread);
      }
    }

    private void touchNeighbours(int[] vertices, int count) {
      long sum = 0;
      for (int i = 0; i < count; i++) {
        for (int arc = graph.firstArc(vertices[i]), end = graph.endArc(vertices[i]);
            arc < end;
            arc++) {
          sum += labels.stored(graph.head(arc));
        }
      }
      Prefetch.keep(sum);
    }

    /** A vertex without an open neighbour has its last label, and nobody to pass it on to. */
    private void pull(int vertex, SearchThread thread) {
      long best = Labels.INFINITE;
      long leadsOn = 0;
      for (int arc = graph.firstArc(vertex), end = graph.endArc(vertex); arc < end; arc++) {
        long label = labels.stored(graph.head(arc));
        long isOpen = (cutoff - label) >> 63;
        long through = graph.weightType().add(label & ~isOpen, graph.weightLabel(arc));
        best = Passes.min(best, through | isOpen >>> 1);
        leadsOn |= isOpen;
      }
      thread.counters.relaxations += graph.outDegree(vertex);
      if (best < labels.stored(vertex) && leadsOn != 0) {
        thread.seed(vertex, best);
      } else if (best < labels.stored(vertex)) {
        thread.settle(vertex, best);
      }
    }
  }

  /** With no arcs into a vertex at hand, the others are scanned again, for open heads alone. */
  record Push(LabelWidth labels, long cutoff, VertexSet open) implements Repair {
    @Override
    public void repair(int from, int to, SearchThread thread) {
      Entries batch = thread.buffers.batch;
      batch.size = 0;
      for (int v = from; v < to; v++) {
        if (labels.stored(v) <= cutoff) {
          batch.add(labels, labels.keyOf(labels.stored(v), v), v);
        }
      }
      thread.scanner.scanFor(batch, open);
    }
  }
}
