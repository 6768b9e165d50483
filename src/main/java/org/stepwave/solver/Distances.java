package org.stepwave.solver;

import org.stepwave.graph.InputException;

/**
 * The distances of a list of pairs, or of one row of a matrix, in the order in which they were
 * asked. With them come the sums of any columns that the query was to add up.
 */
public interface Distances {
  int size();

  /** One distance, or infinity if there is no path. Integers beyond 2^53 are rounded. */
  double get(int index);

  /**
   * An integer distance in all its 64 bits, or {@link Long#MAX_VALUE} if there is no path.
   *
   * @throws IllegalStateException if the distances are doubles
   */
  long getExact(int index);

  /** All of them, in a new array. */
  double[] toArray();

  /**
   * A column added up along one of the paths, as {@link Route#sum} does it.
   *
   * @throws InputException if the query was not to add that column up
   */
  double sum(String column, int index);
}
