package org.stepwave.generate;

import java.util.function.ToDoubleFunction;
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

  /** The integers from 1 to {@code max}, in the shape of {@link #bell}. */
  static Weights normal(long max) {
    return (tail, head, draws) -> (long) Math.ceil(bell(draws) * (double) max);
  }

  /** Normal with a mean of 1/2 and a deviation of 1/6, drawn again until it lies in (0, 1]. */
  static double bell(Draws draws) {
    double value;
    do {
      value = 0.5 + draws.normal() / 6;
    } while (value <= 0 || value > 1);
    return value;
  }

  /** Doubles. */
  static Weights real(ToDoubleFunction<Draws> distribution) {
    return new Weights() {
      @Override
      public long draw(int tail, int head, Draws draws) {
        return type().floor(distribution.applyAsDouble(draws));
      }

      @Override
      public WeightType type() {
        return WeightType.REAL;
      }
    };
  }
}
