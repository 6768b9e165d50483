package org.stepwave.stepping;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import org.stepwave.solver.AtomicLabels;
import org.stepwave.solver.Labels;
import org.stepwave.solver.Workers;

/**
 * The paper's request set R, a sparse set after Briggs and Torczon: a dense list of the vertices
 * that have a request, and an array by vertex that holds the best one. So it has no duplicates.
 */
final class RequestSet {
  private final long[] best;
  private final VertexSink newcomers;
  private final IntArrayList vertices = new IntArrayList();

  RequestSet(int vertexCount, Workers workers) {
    best = Labels.unreached(vertexCount);
    newcomers = new VertexSink(workers);
  }

  /** Asks for a label. Many workers may do so at once. */
  void add(int worker, int vertex, long label) {
    if (AtomicLabels.writeMin(best, vertex, label) == Labels.INFINITE) {
      newcomers.of(worker).add(vertex);
    }
  }

  /**
   * The vertices that got a request since the last call. Each one's must now be {@linkplain #take
   * taken}.
   */
  IntArrayList close() {
    vertices.clear();
    newcomers.drainTo(vertices);
    return vertices;
  }

  /** Removes a vertex's request, and returns its label. */
  long take(int vertex) {
    long label = best[vertex];
    best[vertex] = Labels.INFINITE;
    return label;
  }
}
