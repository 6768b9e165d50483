package org.stepwave.internal.auto.kernel;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.List;

/**
 * Entries by bucket, for a search whose current bucket never goes back.
 *
 * <p>The buckets of the current <em>window</em> of 1,024 have a list each. Later ones share lists
 * by the highest bit in which their window differs from the current, as in a radix heap, and are
 * redistributed when the window gets there. So any range of weights costs the same small table.
 *
 * <p>A list is a chain of chunks. An emptied chunk is the next to be filled, while it is still in
 * the cache. Memory is in proportion to the entries queued, and nothing is copied as it grows.
 */
public final class RadixBuckets {
  /**
   * The words in a chunk of a bucket, which is an even number. More means fewer links to follow,
   * and more unused memory in each bucket. Compared with nearby values on the random graphs.
   */
  private static final int CHUNK_WORDS = 512;

  /**
   * The next 2^10 buckets have a list each. More moves fewer entries twice, and touches more cache
   * lines.
   */
  private static final int WINDOW_BITS = 10;

  /** What {@link #lowerBound} returns when the queue is empty. */
  static final long NONE = Long.MAX_VALUE;

  private static final int NEAR_LISTS = 1 << WINDOW_BITS;
  private static final int LISTS = NEAR_LISTS + Long.SIZE;

  private final List<long[]> chunks = new ArrayList<>();
  private final IntArrayList nextChunk = new IntArrayList();
  private final IntArrayList freeChunks = new IntArrayList();
  private final int[] firstChunk = new int[LISTS];
  private final int[] lastChunk = new int[LISTS];

  /** The arrays of the last chunks, and how many words are still free in each. */
  private final long[][] tails = new long[LISTS][];

  private final int[] room = new int[LISTS];
  private final long[] occupied = new long[LISTS / Long.SIZE];
  private long current;
  private long words;

  /** Empties the queue, and readies it for entries from a bucket on. */
  public void start(long bucket) {
    for (int list; (list = anyList()) < LISTS; ) {
      release(list);
    }
    words = 0;
    current = bucket;
  }

  public long bytes() {
    return (long) Long.BYTES * CHUNK_WORDS * chunks.size() + 4L * Integer.BYTES * LISTS;
  }

  /** The words of all entries. */
  public long words() {
    return words;
  }

  /** Adds an entry of one word to the current bucket or a later one. */
  void add(long bucket, long entry) {
    int list = listOf(bucket);
    int left = room[list] == 0 ? extend(list) : room[list];
    room[list] = left - 1;
    tails[list][CHUNK_WORDS - left] = entry;
    words++;
  }

  /** Adds an entry of two words. */
  void add(long bucket, long label, long vertex) {
    int list = listOf(bucket);
    int left = room[list] == 0 ? extend(list) : room[list];
    room[list] = left - 2;
    long[] tail = tails[list];
    tail[CHUNK_WORDS - left] = label;
    tail[CHUNK_WORDS - left + 1] = vertex;
    words += 2;
  }

  /** The first bucket that may have entries: exact within the window. */
  public long lowerBound() {
    int list = firstOccupied((int) current & (NEAR_LISTS - 1));
    if (list < NEAR_LISTS) {
      return (current & -NEAR_LISTS) | list;
    }
    int bit = list - NEAR_LISTS - 1 + WINDOW_BITS;
    return list == LISTS ? NONE : (current >>> bit | 1) << bit;
  }

  /**
   * Makes the {@link #lowerBound} the current bucket, and returns its list. The caller must empty
   * that, and may add entries of later buckets again.
   */
  public int advanceTo(long bucket) {
    int list = listOf(bucket);
    current = bucket;
    return list;
  }

  public static boolean isOfOneBucket(int list) {
    return list < NEAR_LISTS;
  }

  /** Some list that has entries, if any has. */
  public int anyList() {
    return firstOccupied(0);
  }

  /** Replaces the contents of {@code taken} by a list's oldest chunk, if the list has entries. */
  public boolean take(LabelWidth labels, int list, Entries taken) {
    if (list == LISTS || !isOccupied(list)) {
      return false;
    }
    int chunk = firstChunk[list];
    int count = chunk == lastChunk[list] ? CHUNK_WORDS - room[list] : CHUNK_WORDS;
    taken.size = 0;
    taken.addAll(labels, chunks.get(chunk), 0, count / labels.entryWords);
    words -= count;
    release(list);
    return true;
  }

  /**
   * Uses a mask and no branch: with widely spread weights, near and far are about equally likely,
   * and a branch would often be mispredicted.
   */
  private int listOf(long bucket) {
    int level = Long.SIZE - Long.numberOfLeadingZeros((bucket ^ current) >>> WINDOW_BITS);
    int isFar = -level >> 31;
    return ((NEAR_LISTS + level) & isFar) | ((int) bucket & (NEAR_LISTS - 1) & ~isFar);
  }

  /** Adds a chunk to a list, and returns its room. */
  private int extend(int list) {
    if (freeChunks.isEmpty()) {
      freeChunks.add(chunks.size());
      chunks.add(new long[CHUNK_WORDS]);
      nextChunk.add(0);
    }
    int chunk = freeChunks.popInt();
    if (isOccupied(list)) {
      nextChunk.set(lastChunk[list], chunk);
    } else {
      firstChunk[list] = chunk;
      occupied[list / Long.SIZE] |= 1L << list;
    }
    lastChunk[list] = chunk;
    tails[list] = chunks.get(chunk);
    return CHUNK_WORDS;
  }

  /** Frees a list's oldest chunk. */
  private void release(int list) {
    int chunk = firstChunk[list];
    freeChunks.add(chunk);
    firstChunk[list] = nextChunk.getInt(chunk);
    if (chunk == lastChunk[list]) {
      room[list] = 0;
      occupied[list / Long.SIZE] &= ~(1L << list);
    }
  }

  private boolean isOccupied(int list) {
    return (occupied[list / Long.SIZE] & 1L << list) != 0;
  }

  /**
   * The first list with entries, given that none before {@code from} has any; {@link #LISTS} if
   * there is none.
   */
  private int firstOccupied(int from) {
    for (int word = from / Long.SIZE; word < occupied.length; word++) {
      if (occupied[word] != 0) {
        return word * Long.SIZE + Long.numberOfTrailingZeros(occupied[word]);
      }
    }
    return LISTS;
  }
}
