package org.stepwave.distributed;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.BitSet;
import org.stepwave.solver.Labels;

/**
 * Each round scans all that changed in the last: Bellman-Ford on the frontier, or with unit costs
 * BFS.
 */
final class LevelQueue implements RankQueue {
  private final BitSet isQueued = new BitSet();
  private final IntArrayList next = new IntArrayList();
  private final Batches current = new Batches();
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
  public Reach open(long mu, long threshold) {
    current.vertices.addAll(next);
    next.clear();
    isQueued.clear();
    minLabel = Labels.INFINITE;
    return Reach.ALL;
  }

  @Override
  public int poll(int[] batch) {
    return current.poll(batch);
  }
}
