package org.stepwave.internal.auto.search;

import org.stepwave.internal.auto.kernel.Entries;
import org.stepwave.internal.auto.search.ReusableLabels.TouchedVertices;
import org.stepwave.internal.spi.VertexSet;

/**
 * Stores a label only when its vertex is scanned. Until then, every request stays pending unless
 * the {@link VertexSet} rules it out. More entries are pending, but a vertex costs one cache miss
 * in the labels instead of one for each arc into it. Eager labels took 1.5 times as long on a large
 * random graph.
 */
final class LazyThread extends SearchThread {
  private final VertexSet scanned;
  private final int[] vertices;

  LazyThread(
      SearchThreads.Plan plan,
      int id,
      ThreadBuffers buffers,
      TouchedVertices touched,
      VertexSet scanned) {
    super(plan, id, buffers, touched);
    this.scanned = scanned;
    vertices = buffers.vertices;
  }

  @Override
  void offer(long[] requests, int from, int to, Entries waiting) {
    labels.passes.dropScanned(requests, from, to, scanned, ceiling, waiting);
  }

  @Override
  void readmit(Entries parked, Entries waiting) {
    offer(parked.words, 0, parked.size, waiting);
  }

  @Override
  void select(long[] due, int from, int to, Entries batch) {
    labels.passes.touchLabels(due, from, to);
    grant(due, from, to, batch);
    labels.passes.listVertices(batch, vertices);
    scanned.addAll(vertices, batch.size);
  }
}
