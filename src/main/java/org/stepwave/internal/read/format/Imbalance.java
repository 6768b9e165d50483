package org.stepwave.internal.read.format;

import it.unimi.dsi.fastutil.HashCommon;

/**
 * Tells in one pass, and in any order, whether each arc of a file has its reverse with the same
 * weight. If so, the arcs' imbalances add up to zero. If not, they all but certainly do not.
 */
final class Imbalance {
  private Imbalance() {}

  /** A hash of an edge and its weight, whose sign depends on the arc's direction. */
  static long of(long tail, long head, long weightBits) {
    long edge = HashCommon.murmurHash3(Math.min(tail, head) << 32 | Math.max(tail, head));
    return Long.signum(head - tail) * HashCommon.murmurHash3(edge + weightBits);
  }
}
