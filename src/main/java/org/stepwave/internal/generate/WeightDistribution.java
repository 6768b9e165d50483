package org.stepwave.internal.generate;

import java.util.function.ToDoubleFunction;
import org.stepwave.internal.store.WeightType;

/** A distribution of arc weights. */
interface WeightDistribution {
  /** Draws an arc's weight, as a label of {@link #type()}. */
  long draw(int tail, int head, RandomStream random);

  default WeightType type() {
    return WeightType.INTEGER;
  }

  static WeightDistribution unit() {
    return (tail, head, random) -> 1;
  }

  /** The integers from {@code min} to {@code max}, equally likely. */
  static WeightDistribution uniform(long min, long max) {
    return (tail, head, random) -> min + random.below(max - min + 1);
  }

  /** 2^i, with i uniform from 1 to log₂ {@code max}. */
  static WeightDistribution logUniform(long max) {
    int exponents = Long.SIZE - 1 - Long.numberOfLeadingZeros(max);
    return (tail, head, random) -> 2L << random.below(exponents);
  }

  /** The integers from 1 to {@code max}, in the shape of {@link #bell}. */
  static WeightDistribution normal(long max) {
    return (tail, head, random) -> (long) Math.ceil(bell(random) * (double) max);
  }

  /** Normal with a mean of 1/2 and a deviation of 1/6, drawn again until it lies in (0, 1]. */
  static double bell(RandomStream random) {
    double value;
    do {
      value = 0.5 + random.normal() / 6;
    } while (value <= 0 || value > 1);
    return value;
  }

  /** Doubles. */
  static WeightDistribution real(ToDoubleFunction<RandomStream> distribution) {
    return new WeightDistribution() {
      @Override
      public long draw(int tail, int head, RandomStream random) {
        return type().floor(distribution.applyAsDouble(random));
      }

      @Override
      public WeightType type() {
        return WeightType.REAL;
      }
    };
  }
}
