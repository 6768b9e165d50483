package org.stepwave.internal.ranks.queue;

import java.util.BitSet;
import org.stepwave.internal.ranks.arcs.ArcKind;
import org.stepwave.internal.ranks.arcs.OwnLabels;
import org.stepwave.internal.store.WeightType;

/**
 * Eager Dijkstra: a round scans, nearest first, every vertex within the lookahead λ of the least
 * label μ. With λ = 0 it is the naive distributed Dijkstra. Edmonds, Breuer, Gregor and Lumsdaine
 * (2006), 3.2.
 */
public final class EagerQueue extends RankQueue {
  private final WeightType type;
  private final long lookahead;
  private final BitSet isQueued = new BitSet();
  private final KeyedHeap byLabel;
  private long reach;

  public EagerQueue(WeightType type, double lookahead, OwnLabels labels) {
    this.type = type;
    this.lookahead = type.floor(lookahead);
    byLabel = new KeyedHeap(isQueued, labels::get);
  }

  @Override
  public void add(int vertex, long label) {
    isQueued.set(vertex);
    byLabel.add(vertex);
  }

  @Override
  public long minLabel() {
    return byLabel.minKey();
  }

  @Override
  public ArcKind open(long mu, long threshold) {
    reach = type.add(mu, lookahead);
    return ArcKind.ALL;
  }

  @Override
  public int poll(int[] batch) {
    return byLabel.pollUpTo(reach, batch);
  }
}
