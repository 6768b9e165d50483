package org.stepwave.internal.auto.kernel;

import org.stepwave.internal.store.WeightType;

/** Maps labels to buckets of width 2^shift. */
public final class BucketScale {
  /**
   * With doubles, a bucket's number can exceed a {@code long}. All such labels share this last
   * bucket.
   */
  private static final long LAST_BUCKET = Long.MAX_VALUE - 1;

  /** The bits of a double's fraction. */
  public static final int FRACTION_BITS = 52;

  /** The exponent of the least double, which is subnormal. */
  public static final int LEAST_SHIFT = Double.MIN_EXPONENT - FRACTION_BITS;

  private final WeightType type;
  private final int shift;

  /** The buckets in a unit are the product of these two, which may be more than a double holds. */
  private final double perUnit;

  private final double boost;

  public BucketScale(WeightType type, int shift) {
    this.type = type;
    this.shift = shift;
    int normal = Math.max(shift, Double.MIN_EXPONENT);
    perUnit = Math.scalb(1.0, -normal);
    boost = Math.scalb(1.0, normal - shift);
  }

  public int shift() {
    return shift;
  }

  public long bucketOf(long label) {
    return type == WeightType.REAL
        ? Math.min(LAST_BUCKET, (long) (Double.longBitsToDouble(label) * perUnit * boost))
        : label >>> shift;
  }

  /** A label that none in a bucket is below. */
  public long startOf(long bucket) {
    return type == WeightType.REAL
        ? type.floor((double) bucket / boost / perUnit)
        : bucket << shift;
  }

  /** A label that none in a bucket is above. */
  public long endOf(long bucket) {
    if (bucket == LAST_BUCKET) {
      return type.overflow();
    }
    return type == WeightType.REAL
        ? type.floor(((double) bucket + 1) / boost / perUnit)
        : bucket << shift | ((1L << shift) - 1);
  }
}
