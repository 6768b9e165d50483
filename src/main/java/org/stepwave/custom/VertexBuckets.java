package org.stepwave.custom;

import java.util.NoSuchElementException;

/**
 * Vertices in buckets by ⌊distance ÷ width⌋, from {@link Toolkit#buckets}. Only the buckets in use
 * take memory.
 *
 * <p>The threads of {@link Toolkit#forEach} may add at once. Call the other methods between loops.
 * A vertex that is added again keeps its old entry too.
 */
public interface VertexBuckets {
  void add(int vertex, double distance);

  /** The bucket that a distance belongs in. */
  long indexOf(double distance);

  boolean isEmpty();

  /**
   * The index of the first bucket that has entries.
   *
   * @throws NoSuchElementException if all are empty
   */
  long firstIndex();

  /**
   * Empties the first bucket that has entries, and returns their vertices.
   *
   * @throws NoSuchElementException if all are empty
   */
  int[] removeFirst();
}
