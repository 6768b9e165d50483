package org.stepwave.internal.auto.signed;

import org.stepwave.internal.classic.QuaternaryHeap;
import org.stepwave.internal.negative.ScanOrder;
import org.stepwave.internal.spi.Labels;
import org.stepwave.internal.store.Csr;
import org.stepwave.internal.store.WeightType;

/**
 * Dijkstra's order, in which a vertex is queued again if its label falls after its scan. Where few
 * arcs are negative, that is seldom. On New York's roads with 1% of the arcs negative, plain queues
 * take 1.1 times as long.
 */
final class NearestFirst implements ScanOrder {
  /** The heap takes no negative keys, so labels are moved up by this. */
  private static final long OFFSET = 1L << 62;

  private final WeightType type;
  private final boolean[] queued;
  private final QuaternaryHeap heap = new QuaternaryHeap();

  NearestFirst(Csr graph, WeightType type) {
    this.type = type;
    queued = new boolean[graph.vertexCount()];
  }

  /** A key may lose a little of its label, which costs at most some rescans. */
  @Override
  public void add(int vertex, long label) {
    long narrowed = type == WeightType.REAL ? label >> 1 : label;
    heap.add(vertex, Math.max(-OFFSET, Math.min(OFFSET - 2, narrowed)) + OFFSET);
    queued[vertex] = true;
  }

  @Override
  public int remove() {
    while (heap.minLabel() != Labels.INFINITE) {
      int vertex = heap.removeMin();
      if (queued[vertex]) {
        queued[vertex] = false;
        return vertex;
      }
    }
    return NONE;
  }

  @Override
  public void clear() {
    heap.clear();
  }
}
