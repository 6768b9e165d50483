package org.stepwave.stepping;

import org.stepwave.graph.Graph;

/**
 * The queued vertices before a step, as a {@link StepRule} sees them. There is at least one, and
 * they are in no order. It is valid only during the rule's call.
 */
public interface Frontier {
  Graph graph();

  /** The number of steps before this one. */
  long step();

  /** The last step's threshold, or negative infinity before the first. */
  double previousThreshold();

  int size();

  /** The vertex at an index from 0 to {@code size() - 1}. */
  int vertex(int index);

  /** The tentative distance of the vertex at an index. */
  double distance(int index);

  double minDistance();

  /**
   * About the distance of the {@code rank}th nearest vertex, from a sample of O(size ÷ rank) of
   * them.
   */
  double estimateDistanceOfRank(int rank);
}
