package org.stepwave.internal.auto.route;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import org.stepwave.internal.auto.kernel.Passes;
import org.stepwave.internal.auto.search.WorkCosts;
import org.stepwave.internal.classic.QuaternaryHeap;
import org.stepwave.internal.spi.Labels;
import org.stepwave.internal.store.Csr;
import org.stepwave.internal.store.WeightType;

/**
 * A search from one end of a route, along one side of a {@link Hierarchy}. It is used again and
 * again, by one thread at a time.
 *
 * <p>Below the core every arc leads upwards, so the ranks are scanned in ascending order, and a set
 * of bits takes the place of a heap. In the core it is Dijkstra's algorithm.
 */
final class Climb {
  private static final int WORD_BITS = 6;

  /** Each rank's distance from the start, as far as it is known. */
  final long[] labels;

  /** The rank before each labelled one. The start is its own. */
  final int[] parents;

  /** The labelled ranks. Those that {@link #climb} reaches come first, in ascending order. */
  final IntArrayList reached = new IntArrayList();

  /** What all its searches have cost, in the units of {@link WorkCosts}. */
  long work;

  private final Csr arcs;

  /** The other side, whose arcs lead down to each rank. */
  private final Csr opposite;

  private final WeightType type;

  /** A bit for each rank that waits, and one for each word of those that is not zero. */
  private final long[] waiting;

  private final long[] waitingWords;
  private final QuaternaryHeap core = new QuaternaryHeap();

  Climb(Hierarchy.Side side, Hierarchy.Side other) {
    arcs = side.arcs();
    opposite = other.arcs();
    type = arcs.weightType();
    labels = Labels.unreached(arcs.vertexCount());
    parents = new int[labels.length];
    waiting = new long[(labels.length >>> WORD_BITS) + 1];
    waitingWords = new long[(waiting.length >>> WORD_BITS) + 1];
  }

  long bytes() {
    return (long) (Long.BYTES + Integer.BYTES) * labels.length;
  }

  /**
   * Forgets the last search, and climbs from a rank. It labels the first ranks that it meets from
   * {@code ceiling} up, and does not scan them.
   */
  void climb(int start, int ceiling, long bound) {
    for (int i = 0; i < reached.size(); i++) {
      labels[reached.getInt(i)] = Labels.INFINITE;
    }
    reached.clear();
    labels[start] = 0;
    parents[start] = start;
    enqueue(start);
    for (int group = start >>> (2 * WORD_BITS); group < waitingWords.length; group++) {
      while (waitingWords[group] != 0) {
        int word = group << WORD_BITS | Long.numberOfTrailingZeros(waitingWords[group]);
        for (long bits; (bits = waiting[word]) != 0; ) {
          waiting[word] = bits & (bits - 1);
          visit(word << WORD_BITS | Long.numberOfTrailingZeros(bits), ceiling, bound);
        }
        waitingWords[group] &= ~(1L << word);
      }
    }
  }

  /** Starts Dijkstra's algorithm where the climb has come to the core. */
  void enterCore(int coreStart) {
    core.clear();
    for (int i = reached.size() - 1; i >= 0 && reached.getInt(i) >= coreStart; i--) {
      core.add(reached.getInt(i), labels[reached.getInt(i)]);
    }
  }

  /** No rank of the core that is yet to be scanned is nearer than this. */
  long radius() {
    return core.minLabel();
  }

  int queued() {
    return core.size();
  }

  /** Scans the nearest rank of the core and returns it, or -1 if the heap's entry was stale. */
  int settle() {
    long label = core.minLabel();
    int rank = core.removeMin();
    if (label > labels[rank]) {
      return -1;
    }
    int end = arcs.endArc(rank);
    work += WorkCosts.HEAP + (long) WorkCosts.SINGLE_ARC * (end - arcs.firstArc(rank));
    for (int arc = arcs.firstArc(rank); arc < end; arc++) {
      int head = arcs.head(arc);
      long through = type.add(label, arcs.weightLabel(arc));
      if (through < labels[head]) {
        if (labels[head] == Labels.INFINITE) {
          reached.add(head);
        }
        labels[head] = through;
        parents[head] = rank;
        core.add(head, through);
      }
    }
    return rank;
  }

  private void visit(int rank, int ceiling, long bound) {
    long label = labels[rank];
    if (label > bound || (rank < ceiling && isStalled(rank, label))) {
      labels[rank] = Labels.INFINITE;
      return;
    }
    reached.add(rank);
    if (rank >= ceiling) {
      return;
    }
    int end = arcs.endArc(rank);
    work += WorkCosts.SCAN + (long) WorkCosts.SINGLE_ARC * (end - arcs.firstArc(rank));
    for (int arc = arcs.firstArc(rank); arc < end; arc++) {
      int head = arcs.head(arc);
      long through = type.add(label, arcs.weightLabel(arc));
      if (through < labels[head]) {
        labels[head] = through;
        parents[head] = rank;
        enqueue(head);
      }
    }
  }

  /**
   * Whether a way down from a higher rank is shorter, so that no shortest path climbs past here.
   */
  private boolean isStalled(int rank, long label) {
    for (int arc = opposite.firstArc(rank), end = opposite.endArc(rank); arc < end; arc++) {
      long above = Passes.min(labels[opposite.head(arc)], label);
      if (type.add(above, opposite.weightLabel(arc)) < label) {
        return true;
      }
    }
    return false;
  }

  private void enqueue(int rank) {
    waiting[rank >>> WORD_BITS] |= 1L << rank;
    waitingWords[rank >>> (2 * WORD_BITS)] |= 1L << (rank >>> WORD_BITS);
  }
}
