package org.stepwave.internal.ranks.arcs;

import it.unimi.dsi.fastutil.longs.LongArrayList;
import org.stepwave.internal.ranks.comm.Messages;
import org.stepwave.internal.ranks.load.GraphPart;
import org.stepwave.internal.ranks.partition.ProcessorGrid;
import org.stepwave.internal.spi.Labels;
import org.stepwave.internal.store.Prefetch;

/**
 * The labels of a rank's own vertices. If memory allows, they are part of the <em>look-up
 * array</em> of Panitanarak and Madduri (2014), which also holds the best label that this rank has
 * requested for every other vertex. The rank then sends no request that is worse than an earlier
 * one.
 */
public final class OwnLabels {
  /**
   * Up to so many vertices a rank keeps the look-up array even if it is larger than its arcs. It
   * saves requests, and takes 8 MB.
   */
  private static final int SLOTS_ALWAYS_AFFORDED = 1 << 20;

  /**
   * The labels of so many words of requests are prefetched together. More overlaps more cache
   * misses, until they leave the first-level cache.
   */
  private static final int WORDS_PREFETCHED_AT_ONCE = 512;

  /** By slot if there is a look-up array, and by index if not. */
  public final long[] array;

  public final boolean hasLookUp;
  private final int first;

  public OwnLabels(ProcessorGrid grid, boolean lookUp) {
    hasLookUp = lookUp;
    array = Labels.unreached(lookUp ? grid.partition.slotCount() : grid.ownCount());
    first = lookUp ? grid.slotOfOwn(0) : 0;
  }

  /** Whether there is memory for the look-up array. The answer is the same on all ranks. */
  public static boolean canAffordLookUp(GraphPart part) {
    return part.partition.slotCount()
        <= Math.max(SLOTS_ALWAYS_AFFORDED, part.summary().arcs() / part.world.size());
  }

  /** Whether a label for any slot is better than all that this rank knows of. */
  public boolean mayImprove(int slot, long label) {
    return !hasLookUp || label < array[slot];
  }

  public long get(int vertex) {
    return array[first + vertex];
  }

  public void set(int vertex, long label) {
    array[first + vertex] = label;
  }

  /**
   * For a loop over (own vertex, label) pairs that has come to an index: now and then loads the
   * labels of the vertices to come.
   */
  public void prefetchAhead(LongArrayList pairs, int index) {
    if (index % WORDS_PREFETCHED_AT_ONCE == 0) {
      load(
          first, pairs.elements(), index, Math.min(pairs.size(), index + WORDS_PREFETCHED_AT_ONCE));
    }
  }

  /** Loads what is known of the slots in some (slot, label) pairs. */
  public void prefetchSlots(long[] pairs, int to) {
    if (hasLookUp) {
      load(0, pairs, 0, to);
    }
  }

  private void load(int offset, long[] pairs, int from, int to) {
    long sum = 0;
    for (int i = from; i < to; i += 2) {
      sum += array[offset + Messages.lower(pairs[i])];
    }
    Prefetch.keep(sum);
  }
}
