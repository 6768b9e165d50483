package org.stepwave.internal.statistics;

import java.util.Arrays;

/**
 * Medians and quartiles, as the Graph500 benchmark defines them: one that falls between two values
 * is their mean. Commons Math has this as {@code R_2}, but the command line's jar would have to
 * carry it, and it makes NaN of two infinite values.
 */
public final class Quantiles {
  private Quantiles() {}

  /** NaN if there are no values. */
  public static double median(double... values) {
    return at(0.5, values);
  }

  /** The least value at 0, the greatest at 1, and NaN if there are none. */
  public static double at(double fraction, double... values) {
    if (values.length == 0) {
      return Double.NaN;
    }
    double[] sorted = values.clone();
    Arrays.sort(sorted);
    double place = fraction * sorted.length;
    double below = sorted[Math.max(0, (int) Math.ceil(place) - 1)];
    double above = sorted[Math.min(sorted.length - 1, (int) place)];
    return (below + above) / 2;
  }
}
