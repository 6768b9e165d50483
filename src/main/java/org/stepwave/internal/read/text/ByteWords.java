package org.stepwave.internal.read.text;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;

/**
 * Eight bytes of a text as one word, the first byte lowest. These forms are fast even before the
 * optimising compiler has seen them, which a short run never waits for.
 */
final class ByteWords {
  private static final VarHandle WORD =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);

  private ByteWords() {}

  static long at(byte[] text, int index) {
    return (long) WORD.get(text, index);
  }

  /** How many bytes come before the first whose top bit is set, where no other bits are. */
  static int bytesBefore(long flags) {
    // The bytes before it get a 1 each, and the product adds those up in its top byte.
    long before = (((flags & -flags) >>> 7) - 1) & 0x0101010101010101L;
    return (int) ((before * 0x0101010101010101L) >>> 56);
  }

  /** Whether all bytes are from 1 to 127. */
  static boolean isAscii(byte[] text, int from, int to) {
    long bits = 0;
    int at = from;
    for (; at + Long.BYTES <= to; at += Long.BYTES) {
      bits |= at(text, at) | (at(text, at) - 0x0101010101010101L);
    }
    for (; at < to; at++) {
      bits |= text[at] | (text[at] - 1);
    }
    return (bits & 0x8080808080808080L) == 0;
  }

  /** How many of eight bytes, the lowest first, are digits. */
  static int leadingDigits(long word) {
    long values = word ^ 0x3030303030303030L;
    // Adding 0x76 sets the top bit of a byte above 9. A carry can spoil only later bytes.
    return bytesBefore((values | (values + 0x7676767676767676L)) & 0x8080808080808080L);
  }

  /** The number in a word's lowest bytes: digits are joined to pairs, fours and eight. */
  static long valueOfDigits(long word, int digits) {
    long ones = (word & 0x0f0f0f0f0f0f0f0fL) << (Long.SIZE - Byte.SIZE * digits);
    long pairs = (ones * 10 + (ones >>> 8)) & 0x00ff00ff00ff00ffL;
    long fours = (pairs * 100 + (pairs >>> 16)) & 0x0000ffff0000ffffL;
    return (fours * 10_000 + (fours >>> 32)) & 0xffffffffL;
  }
}
