package org.stepwave.internal.auto.search;

import org.stepwave.internal.auto.kernel.BucketScale;
import org.stepwave.internal.store.WeightType;

/**
 * How far beyond the lowest label a round scans: 2^shift.
 *
 * @param length the same as a label
 */
record Step(WeightType type, int shift, long length) {
  /** The step of a shift, or for doubles the least that still changes a label's last bit. */
  static Step at(long label, WeightType type, int shift) {
    if (type == WeightType.INTEGER) {
      return new Step(type, shift, 1L << shift);
    }
    int least = Math.getExponent(type.toDouble(label)) - BucketScale.FRACTION_BITS;
    int longer = Math.min(Double.MAX_EXPONENT, Math.max(shift, least));
    return new Step(type, longer, type.floor(Math.scalb(1.0, longer)));
  }

  /** The label that lies so many steps beyond another. */
  long beyond(long label, int steps) {
    long reached = label;
    for (int i = 0; i < steps; i++) {
      reached = type.add(reached, length);
    }
    return reached;
  }
}
