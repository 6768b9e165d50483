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
}
