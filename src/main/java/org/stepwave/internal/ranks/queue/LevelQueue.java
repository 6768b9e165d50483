package org.stepwave.internal.ranks.queue;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.BitSet;
import org.stepwave.internal.ranks.arcs.ArcKind;
import org.stepwave.internal.spi.Labels;

/**
 * Each round scans all that changed in the last: Bellman-Ford on the frontier, or with unit costs
 * BFS.
 */
public final class LevelQueue extends RankQueue {
  private final BitSet isQueued = new BitSet();
  private final IntArrayList next = new IntArrayList();

  private long minLabel = Labels.INFINITE;

  @Override
  public void add(int vertex, long label) {
    minLabel = Math.min(minLabel, label);
    if (!isQueued.get(vertex)) {
      isQueued.set(vertex);
      next.add(vertex);
    }
  }

  @Override
  public long minLabel() {
    return minLabel;
  }

  @Override
  public ArcKind open(long mu, long threshold) {
    moveTo(round);
    return ArcKind.ALL;
  }

  /** Empties the queue into a list. */
  void moveTo(IntArrayList vertices) {
    vertices.addAll(next);
    next.clear();
    isQueued.clear();
    minLabel = Labels.INFINITE;
  }
}
