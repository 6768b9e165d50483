package org.stepwave.internal.auto.route;

import java.util.Arrays;
import org.stepwave.internal.auto.prepare.MemoryBudget;
import org.stepwave.internal.parallel.Workers;

/**
 * The vertices that one round of contraction removes: those of low priority that come before all
 * their neighbours. No arc joins two of them, so they can go at the same time.
 */
final class Round {
  /** The vertices in a slice of a loop that does little for each. */
  static final int LIGHT_GRAIN = 1 << 12;

  private static final int BYTES_FOR_A_VERTEX = 13;

  /** The other vertices, in ascending order. */
  final int[] kept;

  /** Each vertex's place in {@link #kept}, or -1 if it is removed. */
  final int[] places;

  /** Where each kept vertex's arcs may start in the next overlay, and where the last one's end. */
  final int[] firstArcs;

  int keptCount;

  private final boolean[] stays;

  Round(int vertexCount, MemoryBudget budget) {
    budget.reserve((long) BYTES_FOR_A_VERTEX * vertexCount);
    kept = new int[vertexCount];
    places = new int[vertexCount];
    firstArcs = new int[vertexCount + 1];
    stays = new boolean[vertexCount];
  }

  /** Chooses among the vertices whose keys are at most a threshold. */
  void choose(Overlay overlay, long[] keys, long threshold, Workers workers, MemoryBudget budget) {
    Arrays.fill(stays, 0, overlay.count, false);
    workers.forRange(
        overlay.count,
        LIGHT_GRAIN,
        (worker, from, to) -> {
          for (int tail = from; tail < to; tail++) {
            compareWithHeads(overlay, keys, tail);
          }
        });
    keptCount = 0;
    for (int v = 0; v < overlay.count; v++) {
      boolean keeps = stays[v] || keys[v] > threshold;
      kept[keptCount] = v;
      places[v] = keeps ? keptCount++ : -1;
    }
    workers.forRange(
        keptCount,
        LIGHT_GRAIN,
        (worker, from, to) -> {
          for (int place = from; place < to; place++) {
            firstArcs[place + 1] = budget.checkLength(mostArcs(overlay, kept[place]));
          }
        });
    for (int place = 0; place < keptCount; place++) {
      firstArcs[place + 1] = budget.checkLength((long) firstArcs[place] + firstArcs[place + 1]);
    }
  }

  boolean removes(int vertex) {
    return places[vertex] < 0;
  }

  /** Threads may mark the same vertex at once, and all write the same. */
  private void compareWithHeads(Overlay overlay, long[] keys, int tail) {
    for (int arc = overlay.starts[tail], end = overlay.ends[tail]; arc < end; arc++) {
      if (overlay.hops[arc] != Overlay.DROPPED) {
        int head = overlay.heads[arc];
        int headIsLower = (int) ((keys[head] - keys[tail]) >> 63);
        stays[head ^ ((head ^ tail) & headIsLower)] = true;
      }
    }
  }

  private long mostArcs(Overlay overlay, int tail) {
    long arcs = 0;
    for (int arc = overlay.starts[tail], end = overlay.ends[tail]; arc < end; arc++) {
      int head = overlay.heads[arc];
      arcs += 1 + ((overlay.degree(head) - 1) & (places[head] >> 31));
    }
    return arcs;
  }
}
