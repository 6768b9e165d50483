package org.stepwave.internal.ranks.comm;

import it.unimi.dsi.fastutil.longs.LongArrayList;

/**
 * Packs a list of {@link Messages} in place, for the way to another rank.
 *
 * <p>Each of a message's three fields gets only the bits that it needs in this list. The labels of
 * one round lie close together, so they are sent as differences from the least, without the
 * trailing bits that all share. Two words at the end say how. A list that would not shrink stays as
 * it is, and a packed one is told from it by its odd length. A request then takes 4 to 12 bytes in
 * place of 16.
 */
final class MessagePacking {
  private MessagePacking() {}

  static void pack(LongArrayList list) {
    long[] words = list.elements();
    Widths widths = Widths.of(words, list.size() / 2);
    long packedSize = ((long) widths.count * widths.total() / Long.SIZE + 3) | 1;
    if (packedSize >= list.size()) {
      return;
    }
    BitWriter out = new BitWriter(words);
    for (int i = 0; i < 2 * widths.count; i += 2) {
      long numbers = words[i];
      long difference = (words[i + 1] - widths.least) >>> widths.shared;
      out.add((numbers >>> 32) << widths.lower | (numbers & 0xFFFFFFFFL), widths.ofNumbers());
      out.add(difference, widths.word);
    }
    out.flush();
    list.size((int) packedSize - 2);
    list.add(widths.least);
    list.add(widths.toWord());
  }

  /** From the last message to the first, so that none overwrites bits that are still needed. */
  static void unpack(LongArrayList list) {
    int size = list.size();
    if (size % 2 == 0) {
      return;
    }
    Widths widths = Widths.ofWord(list.getLong(size - 1), list.getLong(size - 2));
    list.size(2 * widths.count);
    long[] words = list.elements();
    for (int i = widths.count - 1; i >= 0; i--) {
      long at = (long) i * widths.total();
      long numbers = read(words, at, widths.ofNumbers());
      long difference = read(words, at + widths.ofNumbers(), widths.word);
      words[2 * i] = (numbers >>> widths.lower) << 32 | (numbers & ((1L << widths.lower) - 1));
      words[2 * i + 1] = widths.least + (difference << widths.shared);
    }
  }

  private static long read(long[] words, long at, int width) {
    int index = (int) (at >>> 6);
    int offset = (int) at & 63;
    // Two shifts, since Java takes a shift by 64 for one by 0.
    long bits = words[index] >>> offset | (words[index + 1] << 1) << (63 - offset);
    return width == 0 ? 0 : bits & (-1L >>> -width);
  }

  /**
   * The bits that each field takes.
   *
   * @param shared how many trailing bits are the same in all the messages' words
   */
  private record Widths(int count, int upper, int lower, int word, int shared, long least) {
    static Widths of(long[] words, int count) {
      long numbers = 0;
      long differing = 0;
      long least = Long.MAX_VALUE;
      long most = Long.MIN_VALUE;
      for (int i = 0; i < 2 * count; i += 2) {
        numbers |= words[i];
        differing |= words[i + 1] ^ words[1];
        least = Math.min(least, words[i + 1]);
        most = Math.max(most, words[i + 1]);
      }
      int shared = Long.numberOfTrailingZeros(differing) % Long.SIZE;
      int word = bitsOf((most - least) >>> shared);
      return new Widths(
          count, bitsOf(numbers >>> 32), bitsOf(numbers & 0xFFFFFFFFL), word, shared, least);
    }

    static Widths ofWord(long bytes, long least) {
      return new Widths(
          (int) (bytes >>> 32),
          (byte) (bytes >>> 24),
          (byte) (bytes >>> 16),
          (byte) (bytes >>> 8),
          (byte) bytes,
          least);
    }

    long toWord() {
      return (long) count << 32 | upper << 24 | lower << 16 | word << 8 | shared;
    }

    int ofNumbers() {
      return upper + lower;
    }

    int total() {
      return upper + lower + word;
    }

    private static int bitsOf(long value) {
      return Long.SIZE - Long.numberOfLeadingZeros(value);
    }
  }

  /** Fills an array from its start, lowest bits first. */
  private static final class BitWriter {
    private final long[] words;
    private int next;
    private long pending;
    private int used;

    BitWriter(long[] words) {
      this.words = words;
    }

    void add(long value, int width) {
      pending |= value << used;
      if (used + width >= Long.SIZE) {
        words[next++] = pending;
        pending = (value >>> 1) >>> (63 - used);
      }
      used = (used + width) & 63;
    }

    void flush() {
      words[next] = pending;
    }
  }
}
