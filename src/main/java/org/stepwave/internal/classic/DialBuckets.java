package org.stepwave.internal.classic;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.BitSet;
import org.stepwave.internal.spi.Labels;

/**
 * Dial's circular array, with a bucket for each of the next few distances.
 *
 * <p>Dial makes it longer than the largest weight, and looks at every bucket. Here a weight of two
 * billion must cost nothing: what lies beyond a bounded array waits in a heap, and two levels of
 * bitmaps skip the empty buckets.
 */
final class DialBuckets implements LabelQueue {
  /**
   * Labels beyond so many buckets wait in a heap. More keeps Dial's constant time for larger
   * weights, at 4 bytes each.
   */
  private static final int MOST_DIAL_BUCKETS = 1 << 22;

  /** Entry 0 is never used, so that 0 can end a list. */
  private int[] vertices = new int[64];

  private int[] nextEntries = new int[64];
  private int entriesMade = 1;
  private int freeEntry;

  private final int[] firstEntries;

  /** A bit for each bucket that has entries, and one for each of those words that is not zero. */
  private final long[] words;

  private final BitSet occupiedWords;
  private final QuaternaryHeap beyond = new QuaternaryHeap();
  private final int mask;
  private long current;
  private long min;

  /** Makes buckets for the labels up to {@code reach} past the last one removed. */
  DialBuckets(long reach) {
    int buckets =
        2
            * Integer.highestOneBit(
                (int) Math.max(Long.SIZE, Math.min(MOST_DIAL_BUCKETS - 1, reach)));
    mask = buckets - 1;
    firstEntries = new int[buckets];
    words = new long[buckets / Long.SIZE];
    occupiedWords = new BitSet(words.length);
  }

  @Override
  public void add(int vertex, long label) {
    if (label - current > mask) {
      beyond.add(vertex, label);
      return;
    }
    int bucket = (int) label & mask;
    int entry = newEntry();
    vertices[entry] = vertex;
    nextEntries[entry] = firstEntries[bucket];
    firstEntries[bucket] = entry;
    words[bucket >>> 6] |= 1L << bucket;
    occupiedWords.set(bucket >>> 6);
  }

  @Override
  public long minLabel() {
    int start = (int) current & mask;
    int bucket = firstOccupied(start);
    min =
        Math.min(
            beyond.minLabel(), bucket < 0 ? Labels.INFINITE : current + ((bucket - start) & mask));
    return min;
  }

  @Override
  public int removeMin() {
    current = min;
    if (current == beyond.minLabel()) {
      return beyond.removeMin();
    }
    int bucket = (int) current & mask;
    int entry = firstEntries[bucket];
    firstEntries[bucket] = nextEntries[entry];
    if (nextEntries[entry] == 0) {
      words[bucket >>> 6] &= ~(1L << bucket);
      occupiedWords.set(bucket >>> 6, words[bucket >>> 6] != 0);
    }
    nextEntries[entry] = freeEntry;
    freeEntry = entry;
    return vertices[entry];
  }

  /** The first bucket with entries, going round from {@code start}, or -1. */
  private int firstOccupied(int start) {
    long rest = words[start >>> 6] >>> start;
    if (rest != 0) {
      return start + Long.numberOfTrailingZeros(rest);
    }
    int later = occupiedWords.nextSetBit((start >>> 6) + 1);
    int word = later < 0 ? occupiedWords.nextSetBit(0) : later;
    return word < 0 ? -1 : word * Long.SIZE + Long.numberOfTrailingZeros(words[word]);
  }

  private int newEntry() {
    int entry = freeEntry;
    if (entry != 0) {
      freeEntry = nextEntries[entry];
      return entry;
    }
    vertices = IntArrays.grow(vertices, entriesMade + 1);
    nextEntries = IntArrays.grow(nextEntries, entriesMade + 1);
    return entriesMade++;
  }
}
