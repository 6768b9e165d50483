package org.stepwave.internal.statistics;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;

/** Prints measurements for people. */
public final class Numbers {
  private Numbers() {}

  /** Whole from 100 up, with thousands grouped; below that, three significant digits. */
  public static String format(double value) {
    if (!Double.isFinite(value)) {
      return Double.isNaN(value) ? "–" : "∞";
    }
    return Math.abs(value) >= 100
        ? String.format(Locale.ROOT, "%,.0f", value)
        : BigDecimal.valueOf(value).round(new MathContext(3)).stripTrailingZeros().toPlainString();
  }
}
