package org.stepwave.internal.stepping;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import it.unimi.dsi.fastutil.longs.LongHeapPriorityQueue;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * One thread's buckets of vertices. Only those in use exist, so memory does not grow with distance
 * ÷ Δ. Each has a <em>slot</em>, which is used again once the bucket is emptied.
 */
public final class SparseBuckets {
  /** The first bucket if all are empty. No real one has this index. */
  public static final long NONE = Long.MIN_VALUE;

  private static final int NO_SLOT = -1;

  private final List<IntArrayList> bySlot = new ArrayList<>();
  private final LongHeapPriorityQueue order = new LongHeapPriorityQueue();
  private final Long2IntOpenHashMap slots = new Long2IntOpenHashMap();
  private final IntArrayList freeSlots = new IntArrayList();

  private SparseBuckets() {}

  /** Empty buckets for each of some threads. */
  public static SparseBuckets[] forThreads(int count) {
    return Stream.generate(SparseBuckets::new).limit(count).toArray(SparseBuckets[]::new);
  }

  /** Moves all threads' parts of the first bucket to the end of a list. */
  public static void drain(SparseBuckets[] all, long first, IntArrayList vertices) {
    for (SparseBuckets own : all) {
      if (own.first() == first) {
        own.drainFirstTo(vertices);
      }
    }
  }

  /** The first bucket that any of several threads has in use, or {@link #NONE}. */
  public static long firstOf(SparseBuckets[] all) {
    long first = NONE;
    for (SparseBuckets own : all) {
      if (own.first() != NONE && (first == NONE || own.first() < first)) {
        first = own.first();
      }
    }
    return first;
  }

  /** The index of the first bucket in use, or {@link #NONE}. */
  long first() {
    return order.isEmpty() ? NONE : order.firstLong();
  }

  /** A bucket's vertices. It is in use from now on. */
  public IntArrayList get(long bucket) {
    return inSlot(slotOf(bucket));
  }

  /** Takes the first bucket out of use. The caller must clear the list before the next is added. */
  IntArrayList removeFirst() {
    int slot = slots.remove(order.dequeueLong());
    freeSlots.add(slot);
    return bySlot.get(slot);
  }

  /** Moves the first bucket's vertices to the end of a list. */
  void drainFirstTo(IntArrayList vertices) {
    IntArrayList first = removeFirst();
    vertices.addElements(vertices.size(), first.elements(), 0, first.size());
    first.clear();
  }

  IntArrayList inSlot(int slot) {
    return bySlot.get(slot);
  }

  int slotOf(long bucket) {
    int slot = slots.getOrDefault(bucket, NO_SLOT);
    if (slot == NO_SLOT) {
      if (freeSlots.isEmpty()) {
        freeSlots.add(bySlot.size());
        bySlot.add(new IntArrayList(2));
      }
      slot = freeSlots.popInt();
      slots.put(bucket, slot);
      order.enqueue(bucket);
    }
    return slot;
  }
}
