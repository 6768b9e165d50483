package org.stepwave.internal.store;

import java.math.BigDecimal;
import java.util.List;
import org.stepwave.graph.InputException;
import org.stepwave.internal.advice.Refusal;

/**
 * Whether weights are integers or doubles, and the arithmetic of their labels.
 *
 * <p>A label is a {@code long} that compares like the number it stands for. An integer is its own
 * label. A non-negative double's label is its bits, and a negative one has the lower 63 flipped.
 */
public enum WeightType {
  /** Exact 64-bit integers. */
  INTEGER,
  /** IEEE 754 doubles. */
  REAL;

  private static final long INTEGER_OVERFLOW = Long.MAX_VALUE - 1;
  private static final long REAL_OVERFLOW = Double.doubleToRawLongBits(Double.POSITIVE_INFINITY);

  /**
   * Adds two labels that are not negative. A sum that is too large becomes {@link #overflow()},
   * which loses to every other path, so it is an error only if it turns out to be a vertex's
   * distance.
   */
  public long add(long label, long weight) {
    if (this == REAL) {
      return Double.doubleToRawLongBits(
          Double.longBitsToDouble(label) + Double.longBitsToDouble(weight));
    }
    long sum = label + weight;
    return sum < 0 || sum > INTEGER_OVERFLOW ? INTEGER_OVERFLOW : sum;
  }

  /** A weight that is at least any which, added to one label, does not exceed a higher one. */
  public long heaviestWithin(long label, long higher) {
    if (higher >= overflow()) {
      return overflow();
    }
    return this == INTEGER
        ? higher - label
        : floor(Math.nextUp(Math.nextUp(toDouble(higher)) - toDouble(label)));
  }

  /**
   * Adds two labels of any sign. A sum that has left the range in either direction stays outside
   * it.
   */
  public long addSigned(long label, long weight) {
    if (this == REAL) {
      return floor(toDouble(label) + toDouble(weight));
    }
    long sum = label + weight;
    if (isOutOfRange(label)) {
      return label;
    }
    boolean wrapped = ((label ^ sum) & (weight ^ sum)) < 0;
    return wrapped && weight < 0
        ? -INTEGER_OVERFLOW
        : wrapped ? INTEGER_OVERFLOW : Math.max(-INTEGER_OVERFLOW, Math.min(INTEGER_OVERFLOW, sum));
  }

  /** Whether a label is that of a sum that was too large or too small. */
  public boolean isOutOfRange(long label) {
    return this == REAL ? Double.isInfinite(toDouble(label)) : Math.abs(label) == INTEGER_OVERFLOW;
  }

  /** The error for a vertex whose distance is out of range. */
  public InputException doesNotFit(String id) {
    String problem = " does not fit in " + (this == REAL ? "a double" : "a 64-bit integer");
    return new Refusal(
        InputException.Kind.OVERFLOW,
        List.of(id),
        ids -> "The distance to vertex " + ids.get(0) + problem + ". Scale the weights down.");
  }

  /** The label of a sum that is too large. */
  public long overflow() {
    return this == REAL ? REAL_OVERFLOW : INTEGER_OVERFLOW;
  }

  /** The number that a label stands for. */
  public double toDouble(long label) {
    return this == REAL ? Double.longBitsToDouble(flipIfNegative(label)) : (double) label;
  }

  /** The largest label that is not above {@code value}. */
  public long floor(double value) {
    // Adding zero turns -0.0 into 0.0, so that zero has one label.
    return this == REAL
        ? flipIfNegative(Double.doubleToRawLongBits(value + 0.0))
        : (long) Math.floor(value);
  }

  /** The label of an integer. */
  public long labelOf(long value) {
    return this == REAL ? floor((double) value) : value;
  }

  /** Prints a label so that it reads back as the same number. */
  public String format(long label) {
    if (this == INTEGER) {
      return Long.toString(label);
    }
    double value = toDouble(label);
    String text = Double.toString(value);
    boolean plainIsClearer =
        text.contains("E") && Math.abs(value) >= 1e-4 && Math.abs(value) < 1e16;
    if (!plainIsClearer) {
      return text;
    }
    String plain = new BigDecimal(text).stripTrailingZeros().toPlainString();
    return plain.contains(".") ? plain : plain + ".0";
  }

  private static long flipIfNegative(long bits) {
    return bits ^ (bits >> 63 >>> 1);
  }
}
