package org.stepwave.internal.store;

import it.unimi.dsi.fastutil.HashCommon;

/**
 * Tells in one pass, and in any order, whether each arc has its reverse with the same weight. If
 * so, the arcs' imbalances add up to zero. If not, they all but certainly do not.
 */
public final class Imbalance {
  private Imbalance() {}

  /** A hash of an edge and its weight, whose sign depends on the arc's direction. */
  public static long of(long tail, long head, long weightBits) {
    long edge = HashCommon.murmurHash3(HashCommon.mix(Math.min(tail, head)) + Math.max(tail, head));
    return Long.compare(head, tail) * HashCommon.murmurHash3(edge + weightBits);
  }

  /** Whether each of a graph's arcs has such a reverse. */
  public static boolean isSymmetric(Csr graph) {
    long sum = 0;
    for (int tail = 0; tail < graph.vertexCount(); tail++) {
      for (int arc = graph.firstArc(tail), end = graph.endArc(tail); arc < end; arc++) {
        sum += of(tail, graph.head(arc), graph.weightLabel(arc));
      }
    }
    return sum == 0;
  }
}
