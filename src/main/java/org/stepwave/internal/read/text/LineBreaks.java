package org.stepwave.internal.read.text;

/** Finds and counts line breaks, eight bytes at a time. */
final class LineBreaks {
  private static final long ONES = 0x0101010101010101L;
  private static final long LOW_BITS = 0x7f * ONES;
  private static final long FEEDS = '\n' * ONES;
  private static final long RETURNS = '\r' * ONES;

  private LineBreaks() {}

  static boolean isBreak(byte character) {
    return character == '\n' || character == '\r';
  }

  /** The first CR or LF, or else {@code to}. */
  static int find(byte[] text, int from, int to) {
    int at = from;
    for (; at + Long.BYTES <= to; at += Long.BYTES) {
      long word = ByteWords.at(text, at);
      // A borrow can flag other bytes too, but only after the first that matches.
      long found = (((word ^ FEEDS) - ONES) | ((word ^ RETURNS) - ONES)) & ~(word | LOW_BITS);
      if (found != 0) {
        return at + ByteWords.bytesBefore(found);
      }
    }
    while (at < to && !isBreak(text[at])) {
      at++;
    }
    return at;
  }

  /** The number of LFs, and of CRs that no LF follows. */
  static int count(byte[] text, int from, int to) {
    int count = 0;
    int at = from;
    for (; at + Long.BYTES < to; at += Long.BYTES) {
      long word = ByteWords.at(text, at);
      long returns = matches(word, RETURNS);
      long lone = returns == 0 ? 0 : returns & ~matches(ByteWords.at(text, at + 1), FEEDS);
      count += Long.bitCount(matches(word, FEEDS) | lone);
    }
    for (; at < to; at++) {
      boolean startsPair = text[at] == '\r' && at + 1 < to && text[at + 1] == '\n';
      count += isBreak(text[at]) && !startsPair ? 1 : 0;
    }
    return count;
  }

  /** Sets the top bit of each byte that is the same in both. */
  private static long matches(long word, long characters) {
    long differences = word ^ characters;
    return ~(((differences & LOW_BITS) + LOW_BITS) | differences | LOW_BITS);
  }
}
