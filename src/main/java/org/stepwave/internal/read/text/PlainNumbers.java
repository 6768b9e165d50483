package org.stepwave.internal.read.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

/** Parses numbers as programs print them, straight from bytes. */
public final class PlainNumbers {
  /** What {@link #plainInteger} returns for any other text. */
  public static final long NOT_PLAIN = Long.MIN_VALUE;

  private static final int MOST_DIGITS = 19;
  private static final int EXACT_DIGITS = 15;
  private static final double[] POWERS_OF_TEN = {
    1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15
  };

  private PlainNumbers() {}

  /** How many of eight bytes, the lowest first, are digits. */
  static int leadingDigits(long word) {
    long values = word ^ 0x3030303030303030L;
    // Adding 0x76 sets the top bit of a byte above 9. A carry can spoil only later bytes.
    return ByteWords.bytesBefore((values | (values + 0x7676767676767676L)) & 0x8080808080808080L);
  }

  /**
   * The number in a word's lowest bytes: digits are joined to pairs, to fours, and to all eight.
   */
  static long valueOfDigits(long word, int digits) {
    long ones = (word & 0x0f0f0f0f0f0f0f0fL) << (Long.SIZE - Byte.SIZE * digits);
    long pairs = (ones * 10 + (ones >>> 8)) & 0x00ff00ff00ff00ffL;
    long fours = (pairs * 100 + (pairs >>> 16)) & 0x0000ffff0000ffffL;
    return (fours * 10_000 + (fours >>> 32)) & 0xffffffffL;
  }

  /** An integer with no plus sign or leading zero. */
  static long plainInteger(byte[] bytes, int from, int to) {
    boolean negative = from < to && bytes[from] == '-';
    int first = negative ? from + 1 : from;
    int digits = to - first;
    if (digits < 1 || digits > MOST_DIGITS || (bytes[first] == '0' && (digits > 1 || negative))) {
      return NOT_PLAIN;
    }
    long value = 0;
    for (int i = first; i < to; i++) {
      int digit = bytes[i] - '0';
      if (digit < 0 || digit > 9) {
        return NOT_PLAIN;
      }
      value = 10 * value + digit;
    }
    return value < 0 ? NOT_PLAIN : negative ? -value : value;
  }

  /** A number with a decimal point or an exponent, or NaN for any other text. */
  static double plainReal(byte[] bytes, int from, int to) {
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

  private static boolean isExponent(byte[] bytes, int from, int to) {
    int first =
        from + 1 < to && (bytes[from + 1] == '-' || bytes[from + 1] == '+') ? from + 2 : from + 1;
    int at = first;
    while (at < to && isDigit(bytes[at])) {
      at++;
    }
    return (bytes[from] == 'e' || bytes[from] == 'E') && at > first && at == to;
  }

  static boolean isDigit(byte character) {
    return character >= '0' && character <= '9';
  }
}
