package org.stepwave.internal.stepping;

import org.stepwave.internal.store.WeightType;

/** Δ, and the arithmetic that depends on it. */
public final class BucketWidth {
  private final WeightType type;
  private final double delta;

  /** Δ if it and the labels are integers, whose division must be exact beyond 2^53; otherwise 0. */
  private final long wholeDelta;

  public BucketWidth(WeightType type, double delta) {
    this.type = type;
    this.delta = delta;
    wholeDelta = type == WeightType.INTEGER && delta == Math.rint(delta) ? (long) delta : 0;
  }

  /** ⌊label ÷ Δ⌋. Rounding can misplace a label by a bucket, but never out of order. */
  public long bucketOf(long label) {
    return wholeDelta > 0 ? label / wholeDelta : (long) (type.toDouble(label) / delta);
  }

  /** The largest weight of a light arc. */
  public long heaviestLight() {
    return type.floor(delta);
  }
}
