package org.stepwave.distributed;

import java.util.BitSet;
import org.stepwave.solver.Labels;

/**
 * Each round scans every vertex that has a label, as long as any label falls: a product with a
 * dense vector.
 */
final class DenseQueue implements RankQueue {
  private final BitSet reached = new BitSet();
  private final Batches current = new Batches();
  private long minChanged = Labels.INFINITE;

  @Override
  public void add(int vertex, long label) {
    reached.set(vertex);
    minChanged = Math.min(minChanged, label);
  }

  @Override
  public long minLabel() {
    return minChanged;
  }

  @Override
  public Reach open(long mu, long threshold) {
    reached.stream().forEach(current.vertices::add);
    minChanged = Labels.INFINITE;
    return Reach.ALL;
  }

  @Override
  public int poll(int[] batch) {
    return current.poll(batch);
  }
}
