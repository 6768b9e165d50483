package org.stepwave.internal.spi;

import org.jspecify.annotations.Nullable;
import org.stepwave.internal.store.Csr;

/**
 * What a solver found, and the work it took.
 *
 * @param thinned the graph without some arcs that are on no shortest path, if the solver has one.
 *     Parents are found sooner in it
 */
public record Solution(Labels labels, OperationCounts counts, @Nullable Csr thinned) {
  public Solution(Labels labels, OperationCounts counts) {
    this(labels, counts, null);
  }

  /** This solution, noting that all shortest paths lie within a part of the graph. */
  public Solution within(Csr part) {
    return new Solution(labels, counts, part);
  }

  public Solution(long[] labels, OperationCounts counts) {
    this(vertex -> labels[vertex], counts);
  }
}
