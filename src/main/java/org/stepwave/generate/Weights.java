package org.stepwave.generate;

import org.stepwave.graph.WeightType;

/** A distribution of arc weights. */
interface Weights {
  /** Draws an arc's weight, as a label of {@link #type()}. */
  long draw(int tail, int head, Draws draws);

  default WeightType type() {
    return WeightType.INTEGER;
  }

  static Weights unit() {
    return (tail, head, draws) -> 1;
  }

  /** The integers from {@code min} to {@code max}, equally likely. */
  static Weights uniform(long min, long max) {
    return (tail, head, draws) -> min + draws.below(max - min + 1);
  }

  /** 2^i, with i uniform from 1 to log₂ {@code max}. */
  static Weights logUniform(long max) {
    int exponents = Long.SIZE - 1 - Long.numberOfLeadingZeros(max);
    return (tail, head, draws) -> 2L << draws.below(exponents);
  }

  /** Doubles, uniform in (0, 1]. */
  static Weights real() {
    return new Weights() {
      @Override
      public long draw(int tail, int head, Draws draws) {
        return type().floor(1 - draws.fraction());
      }

      @Override
      public WeightType type() {
        return WeightType.REAL;
      }
    };
  }
}
