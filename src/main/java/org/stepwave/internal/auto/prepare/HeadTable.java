package org.stepwave.internal.auto.prepare;

/**
 * Finds an arc of one row by its head, in a table that fits the nearest cache. Heads that share a
 * slot push each other out, which only leaves an arc that could have been dropped.
 */
final class HeadTable {
  /** It has 2^10 slots, which fit the first-level cache. */
  private static final int BITS = 10;

  private static final int GOLDEN_RATIO = 0x9E3779B9;

  private HeadTable() {}

  static int[] create() {
    return new int[1 << BITS];
  }

  static int slot(int head) {
    return (head * GOLDEN_RATIO) >>> (Integer.SIZE - BITS);
  }
}
