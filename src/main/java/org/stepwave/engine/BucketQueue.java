package org.stepwave.engine;

import java.util.Arrays;
import org.stepwave.graph.Capacity;
import org.stepwave.graph.InputException;

/**
 * Entries of one or two words, by bucket, for a search whose current bucket never goes back.
 *
 * <p>The buckets of the current <em>window</em> of 1,024 have a list each. Later ones share lists
 * by the highest bit in which their window differs from the current, as in a radix heap, and are
 * dealt out again when the window gets there. So any range of weights costs the same small table.
 *
 * <p>A list is a chain of chunks from one pool. An emptied chunk is the next to be filled, while it
 * is still in the cache, and memory is in proportion to the entries queued.
 */
final class BucketQueue {
  /** What {@link #lowerBound} returns when the queue is empty. */
  static final long NONE = Long.MAX_VALUE;

  /** The words in a chunk, and so the most that one {@link #take} gives. */
  static final int CHUNK = 256;

  private static final int WINDOW_BITS = 10;
  private static final int NEAR_LISTS = 1 << WINDOW_BITS;
  private static final int LISTS = NEAR_LISTS + Long.SIZE;

  /** Chunk 0 is never used, so that 0 can mean no chunk and no position. */
  private long[] pool = new long[8 * CHUNK];

  private int[] nextChunk = new int[8];
  private int chunksMade = 1;
  private int freeChunk;

  private final int[] firstChunk = new int[LISTS];

  /** Where each list's next entry goes. At a chunk's edge, the list needs a new chunk. */
  private final int[] cursors = new int[LISTS];

  private final long[] occupied = new long[LISTS / Long.SIZE];
  private long current;

  /** Empties the queue, and makes a bucket the current one. */
  void reset(long bucket) {
    for (int list; (list = firstOccupied(0)) < LISTS; ) {
      cursors[list] = 0;
      occupied[list / Long.SIZE] &= ~(1L << list);
    }
    chunksMade = 1;
    freeChunk = 0;
    current = bucket;
  }

  /** Adds an entry to the current bucket or a later one. */
  void add(long bucket, long word) {
    int position = claim(bucket, 1);
    pool[position] = word;
  }

  /** Adds an entry to the current bucket or a later one. */
  void add(long bucket, long first, long second) {
    int position = claim(bucket, 2);
    pool[position] = first;
    pool[position + 1] = second;
  }

  /** The first bucket that may have entries: exact within the window. */
  long lowerBound() {
    int list = firstOccupied((int) current & (NEAR_LISTS - 1));
    if (list < NEAR_LISTS) {
      return (current & -NEAR_LISTS) | list;
    }
    int bit = list - NEAR_LISTS - 1 + WINDOW_BITS;
    return list == LISTS ? NONE : (current >>> bit | 1) << bit;
  }

  /**
   * Makes a bucket the current one, if none before it has entries. Returns the list whose entries
   * the caller must now take and add again, or -1.
   */
  int advanceTo(long bucket) {
    int list = listOf(bucket);
    current = bucket;
    return list < NEAR_LISTS ? -1 : list;
  }

  /** The list of the current bucket. */
  int currentList() {
    return listOf(current);
  }

  /** Some list that has entries, or -1. */
  int anyList() {
    int list = firstOccupied(0);
    return list < LISTS ? list : -1;
  }

  /**
   * Moves a list's oldest chunk into {@code batch}, and returns its number of words: 0 if the list
   * is empty.
   */
  int take(int list, long[] batch) {
    int cursor = cursors[list];
    if (cursor == 0) {
      return 0;
    }
    int chunk = firstChunk[list];
    int words = CHUNK;
    if ((cursor - 1) / CHUNK == chunk) {
      words = cursor - chunk * CHUNK;
      cursors[list] = 0;
      occupied[list / Long.SIZE] &= ~(1L << list);
    }
    System.arraycopy(pool, chunk * CHUNK, batch, 0, words);
    firstChunk[list] = nextChunk[chunk];
    nextChunk[chunk] = freeChunk;
    freeChunk = chunk;
    return words;
  }

  private int claim(long bucket, int words) {
    int list = listOf(bucket);
    int position = cursors[list];
    if ((position & (CHUNK - 1)) == 0) {
      position = extend(list);
    }
    cursors[list] = position + words;
    return position;
  }

  /**
   * Chooses between near and far by a mask: with widely spread weights, a branch would be a coin
   * toss.
   */
  private int listOf(long bucket) {
    int level = Long.SIZE - Long.numberOfLeadingZeros((bucket ^ current) >>> WINDOW_BITS);
    int isFar = -level >> 31;
    return ((NEAR_LISTS + level) & isFar) | ((int) bucket & (NEAR_LISTS - 1) & ~isFar);
  }

  /** Adds a chunk to a list, and returns where it starts. */
  private int extend(int list) {
    int chunk = freeChunk == 0 ? makeChunk() : freeChunk;
    freeChunk = freeChunk == 0 ? 0 : nextChunk[chunk];
    if (cursors[list] == 0) {
      firstChunk[list] = chunk;
      occupied[list / Long.SIZE] |= 1L << list;
    } else {
      nextChunk[cursors[list] / CHUNK - 1] = chunk;
    }
    return chunk * CHUNK;
  }

  private int makeChunk() {
    if (chunksMade == nextChunk.length) {
      int chunks = Math.min(2 * chunksMade, Capacity.MAX_COUNT / CHUNK);
      if (chunks == chunksMade) {
        throw new InputException(
            "The search has more queued than one thread can hold. Give it more threads.");
      }
      nextChunk = Arrays.copyOf(nextChunk, chunks);
      pool = Arrays.copyOf(pool, chunks * CHUNK);
    }
    return chunksMade++;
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
