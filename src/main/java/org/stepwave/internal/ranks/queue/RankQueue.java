package org.stepwave.internal.ranks.queue;

import org.stepwave.internal.ranks.arcs.ArcKind;
import org.stepwave.internal.spi.Labels;

/**
 * One rank's queued vertices, by their indices, and the rule for which of them a round may scan.
 */
public interface RankQueue {
  /**
   * The labels of so many words of requests are prefetched together. More overlaps more cache
   * misses, until they leave the first-level cache.
   */
  int WORDS_PREFETCHED_AT_ONCE = 512;

  /** Notes that an own vertex's label has fallen. */
  void add(int vertex, long label);

  /**
   * The least label still to be scanned here, or one in its bucket; {@link Labels#INFINITE} if
   * there is none.
   */
  long minLabel();

  /**
   * Whether all that is queued lies beyond a limit, given the least {@link #minLabel} of all ranks.
   */
  default boolean isBeyond(long mu, long limit) {
    return mu > limit;
  }

  /** A second value whose minimum over all ranks the rule needs. */
  default long threshold() {
    return Labels.INFINITE;
  }

  /**
   * Starts a round, given the minima of both over all ranks. Returns which arcs of a vertex it
   * relaxes.
   */
  ArcKind open(long mu, long threshold);

  /**
   * Moves some of the round's vertices into a batch, and returns how many: 0 when it has no more.
   */
  int poll(int[] batch);

  /**
   * Whether a search that has nothing left to scan still has arcs to relax. It is the same on all
   * ranks.
   */
  default boolean hasDeferredArcs() {
    return false;
  }
}
