package org.stepwave.internal.spi;

import org.stepwave.internal.store.WeightType;

/**
 * The one rule for doubles where a label can fall. Every solver and both certificates follow it.
 *
 * <p>Plain addition will not do there. Going round a cycle of 0.1 and −0.1 can lower a label by its
 * last bit again and again, and the doubles 0.3, −0.1 and −0.2 sum to −2.8e−17. So <b>paths are
 * compared by their lengths rounded up</b>: each negative weight is raised by four doubles, and
 * each sum goes to the next double above unless it is exact. Then
 *
 * <ul>
 *   <li>a label falls round a cycle only if the cycle is truly negative, so no solver needs a
 *       tolerance, and all of them end at the same labels;
 *   <li>what a path loses depends on its own numbers alone.
 * </ul>
 *
 * <p>The distance that the user gets is the plain sum along the path that won.
 */
public final class Rounding {
  /**
   * A cycle that should weigh zero has as much in its negative weights as in its positive ones, so
   * this covers two roundings of every weight in it.
   */
  private static final int DOUBLES_OF_A_NEGATIVE_WEIGHT = 4;

  /** A function of the time may round several times, whatever its sign. */
  private static final int ROUNDINGS_IN_A_FUNCTION = 8;

  /** A number that ends in so many zero bits, as whole seconds do, has hardly been rounded. */
  private static final int ZEROS_OF_AN_EXACT_NUMBER = 10;

  private Rounding() {}

  /** Whether the rule is needed for a metric. */
  public static boolean appliesTo(Metric metric) {
    return metric.mayFall() && metric.type() == WeightType.REAL;
  }

  /**
   * Whether an arc proves its head's label too large.
   *
   * @param from the label of its tail
   * @param through the label that it gives its head
   * @param roundedUp the length of the same path, rounded up
   */
  public static boolean refutes(
      Metric metric, long from, long through, long roundedUp, long label) {
    return through < label
        && (label == Labels.INFINITE
            || (roundedUp < label && !metric.isTight(from, through, label)));
  }

  /** The sum of the labels of a distance and a weight, rounded up. */
  static long addWeight(long label, long weight) {
    long raised = weight < 0 ? Math.min(0, weight + DOUBLES_OF_A_NEGATIVE_WEIGHT) : weight;
    return sumUp(WeightType.REAL.toDouble(label), WeightType.REAL.toDouble(raised));
  }

  /**
   * The same for a duration. Exact times stay exact, so that one who arrives on the minute still
   * makes the connection.
   */
  static long addDuration(double departure, double elapsed, double duration) {
    boolean exact = isExact(departure) && isExact(elapsed) && isExact(duration);
    return sumUp(
        elapsed, duration + (exact ? 0 : allowance(departure, elapsed, elapsed + duration)));
  }

  /** What rounding may change in a function of the time, on one arc between two elapsed times. */
  static double allowance(double departure, double from, double to) {
    return ROUNDINGS_IN_A_FUNCTION * Math.ulp(Math.abs(departure) + Math.abs(from) + Math.abs(to));
  }

  /** Knuth's two-sum gives the exact error of an addition. */
  private static long sumUp(double a, double b) {
    double sum = a + b;
    double partOfB = sum - a;
    double lost = (a - (sum - partOfB)) + (b - partOfB);
    // No branch, since half of all sums round down. The next label is the next double.
    return WeightType.REAL.floor(sum)
        + (Double.isFinite(sum) ? Double.doubleToRawLongBits(0.0 - lost) >>> 63 : 0);
  }

  private static boolean isExact(double number) {
    return Long.numberOfTrailingZeros(Double.doubleToRawLongBits(number))
        >= ZEROS_OF_AN_EXACT_NUMBER;
  }
}
