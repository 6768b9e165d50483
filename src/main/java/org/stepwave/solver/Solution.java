package org.stepwave.solver;

import org.stepwave.graph.Internal;

/** What a solver found, and the work it took. */
@Internal
public record Solution(Labels labels, Counts counts) {
  public Solution(long[] labels, Counts counts) {
    this(vertex -> labels[vertex], counts);
  }
}
