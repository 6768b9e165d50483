package org.stepwave.internal.read.text;

/** Finds and counts line breaks, eight bytes at a time. */
final class LineBreaks {
  private static final long ONES = 0x0101010101010101L;
  private static final long LOW_BITS = 0x7f * ONES;

  private LineBreaks() {}

  static boolean isBreak(byte character) {
    return character == '\n' || character == '\r';
  }

  /** The first CR or LF, or else {@code to}. */
  static int find(byte[] text, int from, int to) {
    int at = from;
    for (; at + Long.BYTES <= to; at += Long.BYTES) {
      long word = ByteWords.at(text, at);
      long found = matches(word, '\n') | matches(word, '\r');
      if (found != 0) {
        return at + ByteWords.bytesBefore(found);
      }
    }
    while (at < to && !isBreak(text[at])) {
      at++;
    }
    return at;
  }

  /** The number of CRs, and of LFs that follow no CR. */
  static int count(byte[] text, int from, int to) {
    int count = 0;
    long carried = 0;
    int at = from;
    for (; at + Long.BYTES <= to; at += Long.BYTES) {
      long word = ByteWords.at(text, at);
      long returns = matches(word, '\r');
      count += Long.bitCount(returns | (matches(word, '\n') & ~(returns << Byte.SIZE | carried)));
      carried = returns >>> (Long.SIZE - Byte.SIZE);
    }
    for (; at < to; at++) {
      boolean endsPair = text[at] == '\n' && at > from && text[at - 1] == '\r';
      count += isBreak(text[at]) && !endsPair ? 1 : 0;
    }
    return count;
  }

  /** Sets the top bit of each byte that is the character. */
  private static long matches(long word, char character) {
    long differences = word ^ (ONES * character);
    return ~(((differences & LOW_BITS) + LOW_BITS) | differences | LOW_BITS);
  }
}
