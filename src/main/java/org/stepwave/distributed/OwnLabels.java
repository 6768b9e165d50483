package org.stepwave.distributed;

import org.stepwave.solver.Labels;
import org.stepwave.solver.Prefetch;

/**
 * The labels of a rank's own vertices and, if there is room, the <em>look-up array</em> of
 * Panitanarak and Madduri (2014) around them: the best label that this rank has requested for every
 * other vertex, so that it sends no request that it has already beaten.
 */
final class OwnLabels {
  /**
   * A look-up array is always affordable up to this many slots, and beyond them if it is no larger
   * than the arcs.
   */
  private static final int SLOTS_ALWAYS_AFFORDED = 1 << 20;

  /** By slot if there is a look-up array, and by index if not. */
  final long[] array;

  final boolean hasLookUp;
  private final int first;

  OwnLabels(Layout layout, boolean lookUp) {
    hasLookUp = lookUp;
    array = Labels.unreached(lookUp ? layout.partition.slotCount() : layout.ownCount());
    first = lookUp ? layout.slotOfOwn(0) : 0;
  }

  /** It is the same on all ranks. */
  static boolean canAffordLookUp(GraphPart part) {
    return part.partition.slotCount()
        <= Math.max(SLOTS_ALWAYS_AFFORDED, part.summary().arcs() / part.world.size());
  }

  /** Whether a label for any slot is better than all that this rank knows of. */
  boolean mayImprove(int slot, long label) {
    return !hasLookUp || label < array[slot];
  }

  long get(int vertex) {
    return array[first + vertex];
  }

  void set(int vertex, long label) {
    array[first + vertex] = label;
  }

  /** Loads the labels of the own vertices in a run of (vertex, label) pairs. */
  void prefetch(long[] pairs, int from, int to) {
    load(first, pairs, from, to);
  }

  /** Loads what is known of the slots in some (slot, label) pairs. */
  void prefetchSlots(long[] pairs, int to) {
    if (hasLookUp) {
      load(0, pairs, 0, to);
    }
  }

  private void load(int offset, long[] pairs, int from, int to) {
    long sum = 0;
    for (int i = from; i < to; i += 2) {
      sum += array[offset + Pairs.lower(pairs[i])];
    }
    Prefetch.keep(sum);
  }
}
