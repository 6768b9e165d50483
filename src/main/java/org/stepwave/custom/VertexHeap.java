package org.stepwave.custom;

import java.util.NoSuchElementException;

/**
 * A 4-ary min-heap of vertices by a key that is not negative, from {@link Toolkit#heap}.
 *
 * <p>It has no decrease-key. Add the vertex again, and skip an entry whose key is no longer its
 * vertex's distance.
 */
public interface VertexHeap {
  void add(int vertex, double key);

  boolean isEmpty();

  /** The smallest key, or infinity if the heap is empty. */
  double minKey();

  /**
   * Removes the entry of the smallest key, and returns its vertex.
   *
   * @throws NoSuchElementException if the heap is empty
   */
  int removeMin();
}
