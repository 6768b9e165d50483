package org.stepwave.internal.ranks.queue;

import org.stepwave.internal.ranks.arcs.ArcKind;
import org.stepwave.internal.ranks.arcs.OwnLabels;
import org.stepwave.internal.ranks.load.GraphPart;
import org.stepwave.internal.stepping.BucketWidth;

/** Δ-stepping until a share of the vertices are settled, and Bellman-Ford from then on. */
public final class SwitchingQueue extends DeltaPhases {
  /** That share, as Chakaravarthy et al. (2014) have it. Less saves phases, and rescans more. */
  private static final double SETTLED_SHARE = 0.4;

  private final GraphPart part;
  private long settled;

  public SwitchingQueue(BucketWidth width, OwnLabels labels, GraphPart part) {
    super(width, labels);
    this.part = part;
  }

  @Override
  public long minLabel() {
    if ((double) settled > SETTLED_SHARE * part.summary().vertices()) {
      switchToBellmanFord();
    }
    return super.minLabel();
  }

  @Override
  ArcKind openBucket(long mu) {
    ArcKind kind = super.openBucket(mu);
    settled += kind == ArcKind.HEAVY ? part.world.sum(round.size())[0] : 0;
    return kind;
  }
}
