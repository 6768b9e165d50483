package org.stepwave.internal.ranks.queue;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.BitSet;
import org.stepwave.internal.ranks.arcs.ArcKind;
import org.stepwave.internal.ranks.arcs.OwnLabels;
import org.stepwave.internal.spi.Labels;
import org.stepwave.internal.stepping.BucketWidth;

/**
 * Δ-stepping as Panitanarak and Madduri (2014) distribute it. A round is a light phase of the first
 * bucket or, once that is empty on all ranks, the heavy phase of all that it held.
 */
public class DeltaPhases extends BucketQueue {
  private static final long NO_BUCKET = -1;

  private final IntArrayList removed = new IntArrayList();
  private final BitSet isRemoved = new BitSet();

  /** The bucket whose heavy phase is still to come. */
  private long bucket = NO_BUCKET;

  public DeltaPhases(BucketWidth width, OwnLabels labels) {
    super(width, labels);
  }

  @Override
  ArcKind openBucket(long mu) {
    if (bucket != NO_BUCKET && (mu == Labels.INFINITE || width.bucketOf(mu) != bucket)) {
      round.addAll(removed);
      removed.forEach(vertex -> isRemoved.clear(vertex));
      removed.clear();
      bucket = NO_BUCKET;
      return ArcKind.HEAVY;
    }
    bucket = width.bucketOf(mu);
    empty(bucket);
    for (int vertex : round) {
      if (!isRemoved.get(vertex)) {
        isRemoved.set(vertex);
        removed.add(vertex);
      }
    }
    return ArcKind.LIGHT;
  }

  @Override
  public boolean hasDeferredArcs() {
    return bucket != NO_BUCKET;
  }
}
