package org.stepwave.internal.read.table;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

/** Parses numbers as programs print them, straight from bytes. */
public final class PlainNumbers {
  private static final int MOST_DIGITS = 19;
  private static final int EXACT_DIGITS = 15;
  private static final double[] POWERS_OF_TEN = {
    1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15
  };

  private PlainNumbers() {}

  /** An integer with no plus sign or leading zero. */
  public static long plainInteger(byte[] bytes, int from, int to) {
    boolean negative = from < to && bytes[from] == '-';
    int first = negative ? from + 1 : from;
    int digits = to - first;
    if (digits < 1 || digits > MOST_DIGITS || (bytes[first] == '0' && (digits > 1 || negative))) {
      return Fields.NOT_PLAIN;
    }
    long value = 0;
    for (int i = first; i < to; i++) {
      int digit = bytes[i] - '0';
      if (digit < 0 || digit > 9) {
        return Fields.NOT_PLAIN;
      }
      value = 10 * value + digit;
    }
    return value < 0 ? Fields.NOT_PLAIN : negative ? -value : value;
  }

  /** A number with a decimal point or an exponent, or NaN for any other text. */
  public static double plainReal(byte[] bytes, int from, int to) {
    int first = from < to && bytes[from] == '-' ? from + 1 : from;
    long digits = 0;
    int point = -1;
    int at = first;
    for (; at < to && (isDigit(bytes[at]) || (bytes[at] == '.' && point < 0)); at++) {
      if (bytes[at] == '.') {
        point = at;
      } else {
        digits = 10 * digits + (bytes[at] - '0');
      }
    }
    int count = at - first - (point < 0 ? 0 : 1);
    if (count == 0 || (at == to ? point < 0 : !isExponent(bytes, at, to))) {
      return Double.NaN;
    }
    if (at < to || count > EXACT_DIGITS) {
      return Double.parseDouble(new String(bytes, from, to - from, ISO_8859_1));
    }
    // Both operands are exact, so the quotient is rounded once, and rightly (Clinger, 1990).
    double value = digits / POWERS_OF_TEN[to - point - 1];
    return first > from ? -value : value;
  }

  /** Whether a number is like 1.200, which is 1200 where a comma sets off the decimals. */
  public static boolean mayGroupThousands(byte[] bytes, int from, int to) {
    int first = from < to && bytes[from] == '-' ? from + 1 : from;
    int point = to - 4;
    return point > first
        && point <= first + 3
        && bytes[point] == '.'
        && bytes[first] != '0'
        && isDigit(bytes[point + 1])
        && isDigit(bytes[point + 2]);
  }

  private static boolean isExponent(byte[] bytes, int from, int to) {
    int first =
        from + 1 < to && (bytes[from + 1] == '-' || bytes[from + 1] == '+') ? from + 2 : from + 1;
    int at = first;
    while (at < to && isDigit(bytes[at])) {
      at++;
    }
    return (bytes[from] == 'e' || bytes[from] == 'E') && at > first && at == to;
  }

  public static boolean isDigit(byte character) {
    return character >= '0' && character <= '9';
  }
}
