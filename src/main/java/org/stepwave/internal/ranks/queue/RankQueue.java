package org.stepwave.internal.ranks.queue;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import org.stepwave.internal.ranks.arcs.ArcKind;
import org.stepwave.internal.spi.Labels;

/**
 * One rank's queued vertices, by their indices, and the rule for which of them a round may scan.
 */
public abstract class RankQueue {
  /** The vertices of the open round, which {@link #poll} hands out a batch at a time. */
  final IntArrayList round = new IntArrayList();

  private int handedOut;

  /** Notes that an own vertex's label has fallen. */
  public abstract void add(int vertex, long label);

  /**
   * The least label still to be scanned here, or one in its bucket; {@link Labels#INFINITE} if
   * there is none.
   */
  public abstract long minLabel();

  /**
   * Whether all that is queued lies beyond a limit, given the least {@link #minLabel} of all ranks.
   */
  public boolean isBeyond(long mu, long limit) {
    return mu > limit;
  }

  /** A second value whose minimum over all ranks the rule needs. */
  public long threshold() {
    return Labels.INFINITE;
  }

  /**
   * Starts a round, given the minima of both over all ranks. Returns which arcs of a vertex it
   * relaxes.
   */
  public abstract ArcKind open(long mu, long threshold);

  /**
   * Moves some of the round's vertices into a batch, and returns how many: 0 when it has no more.
   */
  public int poll(int[] batch) {
    int count = Math.min(batch.length, round.size() - handedOut);
    round.getElements(handedOut, batch, 0, count);
    handedOut += count;
    if (count == 0) {
      round.clear();
      handedOut = 0;
    }
    return count;
  }

  /**
   * Whether a search that has nothing left to scan still has arcs to relax. It is the same on all
   * ranks.
   */
  public boolean hasDeferredArcs() {
    return false;
  }
}
