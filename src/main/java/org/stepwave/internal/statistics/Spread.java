package org.stepwave.internal.statistics;

import java.util.Arrays;

/** A median, and a range around it. */
public record Spread(double low, double median, double high) {
  /**
   * The range is the middle half of the finite values, or all of up to four. If there are none, as
   * when every trial failed, all three numbers are NaN.
   */
  public static Spread of(double... values) {
    double[] sorted = Arrays.stream(values).filter(Double::isFinite).sorted().toArray();
    int last = sorted.length - 1;
    return last < 0
        ? new Spread(Double.NaN, Double.NaN, Double.NaN)
        : new Spread(sorted[last / 4], Quantiles.median(sorted), sorted[last - last / 4]);
  }

  /** The median, and the range if its ends print differently. */
  @Override
  public String toString() {
    String from = Numbers.format(low);
    String to = Numbers.format(high);
    return Numbers.format(median) + (from.equals(to) ? "" : " (" + from + " to " + to + ")");
  }
}
