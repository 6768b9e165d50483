package org.stepwave.solver;

import org.stepwave.graph.Graph;
import org.stepwave.graph.InputException;

/**
 * The answer to a query: each vertex's distance from the nearest source, and a shortest path to it.
 *
 * <p>If the query had a bound or a target, the tree holds exactly the vertices that are no farther
 * than either, and the rest count as unreached. With negative weights, a path may pass through a
 * farther vertex. That one has its parent, and unless it is beyond the bound, its distance too.
 * Parents are derived on first use, in linear time, and are the same whichever algorithm ran. In an
 * undirected graph the first few paths take far less. A tree is safe to share between threads.
 */
public interface PathTree {
  /** The origin of a vertex that was not reached. */
  int NO_ORIGIN = -1;

  /** The id of the arc into a source, and into a vertex that was not reached. */
  long NO_ARC = -1;

  /** The parent of a source, and of a vertex that was not reached. */
  int NO_PARENT = -1;

  Graph graph();

  /** The operations that the search performed. */
  Counts counts();

  boolean reaches(int vertex);

  /** How many vertices were reached, sources included. */
  int reachedCount();

  /** The distance, or infinity if the vertex was not reached. Integers beyond 2^53 are rounded. */
  double distanceTo(int vertex);

  /**
   * An integer distance in all its 64 bits, or {@link Long#MAX_VALUE} if the vertex was not
   * reached.
   *
   * @throws IllegalStateException if the distances are doubles
   */
  long exactDistanceTo(int vertex);

  /** Every vertex's {@link #distanceTo}, in a new array. */
  double[] distances();

  /** The vertex before this one on its shortest path, or {@link #NO_PARENT}. */
  int parentOf(int vertex);

  /** The vertices of a shortest path, source first, or none if the vertex was not reached. */
  int[] pathTo(int vertex);

  /** That path, with its arcs. */
  Route routeTo(int vertex);

  /**
   * For each vertex, the source at which its path starts, or {@link #NO_ORIGIN}. With several
   * sources, that is the nearest.
   */
  int[] origins();

  /**
   * For each vertex, the {@linkplain Graph#arcId id} of the last arc of its path, or {@link
   * #NO_ARC}.
   *
   * @throws InputException if the graph was loaded without arc ids
   */
  long[] arcIds();

  /**
   * For each vertex, one of the graph's columns added up along its path, as {@link Route#sum} does
   * it.
   *
   * @throws InputException if the graph has no such column
   */
  double[] sums(String column);

  /**
   * The sum of the reached distances: for integers a {@code Long}, modulo 2^62 as in the 9th DIMACS
   * Challenge, and otherwise a {@code Double}.
   */
  Number checksum();

  /**
   * Proves the distances right, in linear time and independently of the algorithm.
   *
   * @return this tree
   * @throws CertificateException if they are wrong
   */
  PathTree verify();
}
