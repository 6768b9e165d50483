package org.stepwave.internal.auto.kernel;

import org.stepwave.internal.spi.VertexSet;
import org.stepwave.internal.store.Csr;

/**
 * The loops over entries, in which a search spends its time. Each width of label has its own copy,
 * since the compiler makes poor code of a loop that has met both.
 *
 * <p>None of them branches on what it loads. It writes each entry where it would be kept, and then
 * advances its count by 0 or 1, taken from a sign bit. So nothing is mispredicted, and the cache
 * misses of many entries overlap. A list that a pass appends to may be the emptied one that it
 * reads.
 *
 * <p>The Vector API gained nothing here, and nor did making and granting a request in one loop. To
 * note parents as labels fall cost a fifth more, so they are derived afterwards.
 */
public sealed interface Passes permits NarrowPasses, WidePasses {
  /** The arcs in a cache line. */
  int ARCS_IN_A_LINE = 8;

  /**
   * The ints in one cell of the array that {@link #descend} takes: a head, and two pairs of a tail
   * and a weight.
   */
  int CELL = 5;

  /** 1 if {@code a < b} and otherwise 0, for numbers whose difference does not overflow. */
  static int isBelow(long a, long b) {
    return (int) ((a - b) >>> 63);
  }

  /** {@link Math#min} of labels, which for {@code long}s the compiler would turn into a branch. */
  static long min(long a, long b) {
    long difference = a - b;
    return b + (difference & (difference >> 63));
  }

  /** Moves the entries up to a label into {@code low}. Returns the lowest label of all. */
  long split(Entries all, long label, Entries low);

  /** Loads the labels of the entries' vertices into the cache. */
  void touchLabels(long[] words, int from, int to);

  /** Appends the entries whose label is below their vertex's plus {@code slack}. */
  void keepBelowStored(long[] words, int from, int to, int slack, Entries kept);

  /** Appends the entries but those that are above {@code ceiling} and for a scanned vertex. */
  void dropScanned(long[] words, int from, int to, VertexSet scanned, long ceiling, Entries kept);

  /** Stores each label that improves its vertex's, and appends those entries. */
  void grant(long[] words, int from, int to, Entries granted);

  /** As {@link #grant}, while other threads write the same labels. */
  void grantAtomically(long[] words, int from, int to, Entries granted);

  /** Moves the requests for vertices that a thread does not own into {@code foreign}. */
  void moveForeign(Entries requests, Ownership ownership, int thread, Entries foreign);

  /** Adds the entries to their buckets. */
  void park(Entries entries, BucketScale scale, RadixBuckets queue);

  /** Lists the vertices of a batch. */
  void listVertices(Entries batch, int[] vertices);

  /**
   * Appends the requests along four arcs of each vertex, after the first {@code skipped}. It goes
   * along four however few there are, since a loop's exit would be mispredicted for most. The
   * vertices that have more stay in the batch.
   */
  void requestAStride(Csr graph, Entries batch, int skipped, Entries requests);

  /** Appends an entry's requests along a range of arcs. The list has room for three more. */
  void request(Csr graph, long key, int from, int to, Entries requests);

  /** As {@link #request}, along those of the 64 arcs before {@code end} that are marked. */
  void requestMarked(Csr graph, long key, int end, long marks, Entries requests);

  /** Relaxes the arcs in a range of cells. */
  void descend(int[] cells, int from, int to);
}
