package org.stepwave.internal.lab.claim;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import org.stepwave.internal.statistics.Numbers;
import org.stepwave.internal.statistics.Spread;

/**
 * What a measurement may be, to agree with a paper. These are the only tolerances, for all papers.
 *
 * @param paper the paper's value, in words
 * @param low with {@code high}, the values that agree
 * @param farLow with {@code farHigh}, the values beyond which a measurement contradicts the paper.
 *     They are the same two, unless some values do neither
 */
public record Tolerance(String paper, double low, double high, double farLow, double farHigh) {
  private static final double COUNT_FACTOR = 1.5;
  private static final double TIME_FACTOR = 2;
  private static final double RANGE_FACTOR = 1.25;
  private static final double EXPONENT_MARGIN = 0.08;
  private static final double EXACT_SHARE = 0.02;
  private static final double SAME_SHARE = 0.1;

  /** Of a ratio of counts. */
  public static final Tolerance LESS = between("below 1", NEGATIVE_INFINITY, Math.nextDown(1.0));

  /** Of a ratio of times. Two runs can differ by a tenth, so a near tie contradicts nothing. */
  public static final Tolerance FASTER =
      new Tolerance(
          "below 1", NEGATIVE_INFINITY, Math.nextDown(1.0), NEGATIVE_INFINITY, 1 + SAME_SHARE);

  public static final Tolerance FAR_LESS =
      between("far below 1", NEGATIVE_INFINITY, 1 / TIME_FACTOR);
  public static final Tolerance SAME = between("1", 1 - SAME_SHARE, 1 + SAME_SHARE);
  public static final Tolerance EQUAL = between("exactly 1", 1, 1);

  /** Of a speed-up. A loss does not contradict it. */
  public static final Tolerance NO_GAIN =
      new Tolerance("no gain", 1 - SAME_SHARE, 1 + SAME_SHARE, NEGATIVE_INFINITY, 1 + SAME_SHARE);

  public static Tolerance count(double paper) {
    return between(Numbers.format(paper), paper / COUNT_FACTOR, paper * COUNT_FACTOR);
  }

  public static Tolerance ratio(double paper) {
    return between(Numbers.format(paper), paper / TIME_FACTOR, paper * TIME_FACTOR);
  }

  public static Tolerance range(double from, double to) {
    String paper = Numbers.format(from) + " to " + Numbers.format(to);
    return from == to ? ratio(from) : between(paper, from / RANGE_FACTOR, to * RANGE_FACTOR);
  }

  public static Tolerance exponent(double paper) {
    return between(Numbers.format(paper), paper - EXPONENT_MARGIN, paper + EXPONENT_MARGIN);
  }

  public static Tolerance exact(double paper) {
    double margin = Math.abs(paper) * EXACT_SHARE;
    return between(Numbers.format(paper), paper - margin, paper + margin);
  }

  public static Tolerance atLeast(double limit) {
    return between("at least " + Numbers.format(limit), limit, POSITIVE_INFINITY);
  }

  public static Tolerance atMost(double limit) {
    return between("at most " + Numbers.format(limit), NEGATIVE_INFINITY, limit);
  }

  /** If nothing was measured, it is unclear. */
  public Fit fit(Spread measured) {
    if (measured.low() >= low && measured.high() <= high) {
      return Fit.WITHIN;
    }
    return measured.high() < farLow || measured.low() > farHigh ? Fit.OUTSIDE : Fit.UNCLEAR;
  }

  private static Tolerance between(String paper, double low, double high) {
    return new Tolerance(paper, low, high, low, high);
  }
}
