package org.stepwave.internal.ranks.queue;

import java.util.BitSet;
import org.stepwave.internal.ranks.arcs.ArcKind;
import org.stepwave.internal.spi.Labels;

/**
 * Each round scans every vertex that has a label, as long as any label falls: a product with a
 * dense vector.
 */
public final class DenseQueue extends RankQueue {
  private final BitSet reached = new BitSet();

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
  public ArcKind open(long mu, long threshold) {
    reached.stream().forEach(round::add);
    minChanged = Labels.INFINITE;
    return ArcKind.ALL;
  }
}
