package org.stepwave.internal.store.build;

/** A column of numbers, each held in as few bits as the column's range needs. */
final class PackedLongs {
  final long min;
  final long max;
  private final int bits;
  private final long mask;
  private final long[] words;

  PackedLongs(long[] values, int size) {
    long least = size == 0 ? 0 : values[0];
    long most = least;
    for (int i = 0; i < size; i++) {
      least = Math.min(least, values[i]);
      most = Math.max(most, values[i]);
    }
    min = least;
    max = most;
    // A range that overflows is still right when it is read as unsigned.
    bits = Long.SIZE - Long.numberOfLeadingZeros(max - min);
    mask = bits == 0 ? 0 : -1L >>> -bits;
    words = new long[(int) ((long) size * bits / Long.SIZE) + 2];
    fill(values, size);
  }

  long get(int index) {
    long bit = (long) index * bits;
    int word = (int) (bit >>> 6);
    // Two shifts, because Java takes a shift by 64 for one by 0.
    return min + ((words[word] >>> bit | words[word + 1] << 1 << ~bit) & mask);
  }

  void unpack(long[] into, int size) {
    for (int i = 0; i < size; i++) {
      into[i] = get(i);
    }
  }

  private void fill(long[] values, int size) {
    long pending = 0;
    int used = 0;
    int word = 0;
    for (int i = 0; i < size; i++) {
      long value = values[i] - min;
      pending |= value << used;
      used += bits;
      if (used >= Long.SIZE) {
        words[word++] = pending;
        used -= Long.SIZE;
        pending = used == 0 ? 0 : value >>> (bits - used);
      }
    }
    words[word] = pending;
  }
}
