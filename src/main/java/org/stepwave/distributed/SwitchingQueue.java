package org.stepwave.distributed;

/**
 * Δ-stepping until two fifths of the vertices are settled, and Bellman-Ford from then on, which
 * saves the many phases of the thinly filled last buckets. The share is that of Chakaravarthy et
 * al. (2014).
 */
final class SwitchingQueue implements RankQueue {
  private static final double SETTLED_SHARE = 0.4;

  private final GraphPart part;
  private final DeltaPhases phases;
  private RankQueue current;
  private long settled;

  SwitchingQueue(GraphPart part, DeltaPhases phases) {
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
  public Reach open(long mu, long threshold) {
    int inTheBucket = phases.removedCount();
    Reach reach = current.open(mu, threshold);
    settled += reach == Reach.HEAVY ? part.world.sum(inTheBucket)[0] : 0;
    return reach;
  }

  @Override
  public int poll(int[] batch) {
    return current.poll(batch);
  }

  @Override
  public boolean owesARound() {
    return current.owesARound();
  }
}
