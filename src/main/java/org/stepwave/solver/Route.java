package org.stepwave.solver;

import org.stepwave.graph.Graph;
import org.stepwave.graph.InputException;

/**
 * A shortest path from one vertex to another, or the lack of one. No vertex is on it twice.
 *
 * <pre>{@code
 * Route route = ShortestPaths.in(roads).routes().between(home, work);
 * double minutes = route.distance();
 * double metres = route.sum("metres");
 * long[] rows = route.arcIds();
 * }</pre>
 */
public interface Route {
  /** Whether there is a path, within the query's bound if it had one. */
  boolean exists();

  /** Its length, or infinity. Integers beyond 2^53 are rounded. */
  double distance();

  /**
   * An integer length in all its 64 bits, or {@link Long#MAX_VALUE} if there is no path.
   *
   * @throws IllegalStateException if the distances are doubles
   */
  long exactDistance();

  /** Its vertices, source first, or none if there is no path. */
  int[] vertices();

  /**
   * The {@linkplain Graph#arcId id} of each arc on it. Of parallel arcs, it names the one that it
   * uses.
   *
   * @throws InputException if the graph was loaded without arc ids
   */
  long[] arcIds();

  /**
   * One of the graph's {@linkplain Graph#columns columns}, added up along it. That is infinity if
   * there is no path, and NaN if an arc on it lacks the number.
   *
   * @throws InputException if the graph has no such column
   */
  double sum(String column);
}
