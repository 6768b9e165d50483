package org.stepwave.internal.auto.route;

import it.unimi.dsi.fastutil.HashCommon;
import java.util.Arrays;
import org.stepwave.internal.auto.prepare.MemoryBudget;
import org.stepwave.internal.parallel.Workers;

/**
 * How soon each vertex of an {@link Overlay} should be removed. The lower, the sooner.
 *
 * <p>A vertex goes early if that adds few shortcuts for the arcs that it takes away, if those
 * shortcuts stand for few arcs, and if few levels lie below it, which spreads the removals evenly
 * (Geisberger, Sanders, Schultes and Vetter, 2012).
 */
final class Priorities {
  /** What a shortcut for each arc removed adds to a priority. Compared with 0, 2 and 8. */
  private static final float PRIORITY_OF_SHORTCUTS = 4;

  /** What a level adds. Compared with 0.1, 0.5 and 1, which gave up to a quarter more work. */
  private static final float PRIORITY_OF_A_LEVEL = 0.3f;

  /** The key of a vertex that cannot be removed. */
  static final long NEVER = Long.MAX_VALUE;

  private static final int SUMS = 3;
  private static final int BYTES_FOR_A_VERTEX = 24;
  private static final int SAMPLE = 256;

  /** The priority in the upper half, and bits that break ties in the lower. No two are equal. */
  final long[] keys;

  private final int[] inDegrees;

  /** For each arc, the shortcuts that would start with it if its head were removed. */
  private byte[] shortcuts = {};

  /**
   * For each vertex: the shortcuts that its removal would add, the hops of their first arcs, and
   * the hops of all arcs into it.
   */
  private final float[] sums;

  Priorities(int vertexCount, MemoryBudget budget) {
    budget.reserve((long) BYTES_FOR_A_VERTEX * vertexCount);
    keys = new long[vertexCount];
    inDegrees = new int[vertexCount];
    sums = new float[budget.checkLength((long) SUMS * vertexCount)];
  }

  void makeRoom(Overlay overlay, MemoryBudget budget) {
    if (shortcuts.length < overlay.heads.length) {
      budget.reserve(overlay.heads.length - shortcuts.length);
      shortcuts = new byte[overlay.heads.length];
    }
  }

  void forget(int arc) {
    shortcuts[arc] = 0;
  }

  /** A count fits a byte, since no path goes on through a hub. */
  void noteShortcut(int arc) {
    shortcuts[arc]++;
  }

  /** Works the keys out, once a {@link WitnessSearch} has been made from every vertex. */
  void update(Overlay overlay, Workers workers) {
    Arrays.fill(sums, 0, SUMS * overlay.count, 0);
    Arrays.fill(inDegrees, 0, overlay.count, 0);
    for (int tail = 0; tail < overlay.count; tail++) {
      addArcsOf(overlay, tail);
    }
    workers.forRange(
        overlay.count,
        Round.LIGHT_GRAIN,
        (worker, from, to) -> {
          for (int v = from; v < to; v++) {
            keys[v] = overlay.isHub(v) ? NEVER : keyOf(overlay, v);
          }
        });
  }

  /** Takes the keys from the ranks that the vertices had in an earlier hierarchy. */
  void follow(Overlay overlay, int[] ranks) {
    for (int v = 0; v < overlay.count; v++) {
      keys[v] = overlay.isHub(v) ? NEVER : ranks[overlay.originals[v]];
    }
  }

  /** The median of the keys, going by a sample of them. It is never {@link #NEVER}. */
  long median(Overlay overlay) {
    long[] sample = new long[Math.min(overlay.count, SAMPLE)];
    Arrays.setAll(sample, i -> keys[(int) ((long) i * overlay.count / sample.length)]);
    Arrays.sort(sample);
    return Math.min(NEVER - 1, sample[sample.length / 2]);
  }

  private void addArcsOf(Overlay overlay, int tail) {
    for (int arc = overlay.starts[tail], end = overlay.ends[tail]; arc < end; arc++) {
      int hops = overlay.hops[arc];
      if (hops != Overlay.DROPPED) {
        int head = overlay.heads[arc];
        int added = Byte.toUnsignedInt(shortcuts[arc]);
        inDegrees[head]++;
        sums[SUMS * head] += added;
        sums[SUMS * head + 1] += (float) added * hops;
        sums[SUMS * head + 2] += hops;
      }
    }
  }

  private long keyOf(Overlay overlay, int vertex) {
    float arcsRemoved = Math.max(1, inDegrees[vertex] + overlay.degree(vertex));
    float priority =
        PRIORITY_OF_SHORTCUTS * sums[SUMS * vertex] / arcsRemoved
            + sums[SUMS * vertex + 1] / Math.max(1, sums[SUMS * vertex + 2])
            + PRIORITY_OF_A_LEVEL * overlay.levels[vertex];
    // A hash breaks ties, since by their numbers only one vertex of a long chain would be lowest.
    return (long) Float.floatToRawIntBits(priority) << 32
        | Integer.toUnsignedLong(HashCommon.mix(overlay.originals[vertex]));
  }
}
