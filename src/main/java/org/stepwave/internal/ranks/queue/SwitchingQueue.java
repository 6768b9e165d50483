package org.stepwave.internal.ranks.queue;

import org.stepwave.internal.ranks.arcs.ArcKind;
import org.stepwave.internal.ranks.load.GraphPart;

/**
 * Δ-stepping until two fifths of the vertices are settled, and Bellman-Ford from then on, which
 * saves the many phases of the thinly filled last buckets. The share is that of Chakaravarthy et
 * al. (2014).
 */
public final class SwitchingQueue implements RankQueue {
  /**
   * Δ-stepping may switch to Bellman-Ford once this share is settled. Sooner saves phases, and
   * rescans more. It is that of Chakaravarthy et al. (2014).
   */
  private static final double SETTLED_SHARE = 0.4;

  private final GraphPart part;
  private final DeltaPhases phases;
  private RankQueue current;
  private long settled;

  public SwitchingQueue(GraphPart part, DeltaPhases phases) {
    this.part = part;
    this.phases = phases;
    current = phases;
  }

  @Override
  public void add(int vertex, long label) {
    current.add(vertex, label);
  }

  @Override
  public long minLabel() {
    if (current == phases && (double) settled > SETTLED_SHARE * part.summary().vertices()) {
      current = new LevelQueue();
      phases.drainTo(current);
    }
    return current.minLabel();
  }

  @Override
  public boolean isBeyond(long mu, long limit) {
    return current.isBeyond(mu, limit);
  }

  @Override
  public ArcKind open(long mu, long threshold) {
    int inTheBucket = phases.removedCount();
    ArcKind kind = current.open(mu, threshold);
    settled += kind == ArcKind.HEAVY ? part.world.sum(inTheBucket)[0] : 0;
    return kind;
  }

  @Override
  public int poll(int[] batch) {
    return current.poll(batch);
  }

  @Override
  public boolean hasDeferredArcs() {
    return current.hasDeferredArcs();
  }
}
