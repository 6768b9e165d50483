package org.stepwave.stepping;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import org.stepwave.solver.AtomicLabels;
import org.stepwave.solver.Labels;
import org.stepwave.solver.Prefetch;
import org.stepwave.solver.Workers;

/**
 * The paper's request set R, a sparse set after Briggs and Torczon: a dense list of the vertices
 * that have a request, and an array by vertex that holds the best one. So it has no duplicates.
 */
final class RequestSet {
  private static final int DRAFTS = 1 << 10;

  private final long[] best;
  private final Draft[] drafts;
  private final VertexSink newcomers;
  private final IntArrayList vertices = new IntArrayList();

  RequestSet(int vertexCount, Workers workers) {
    best = Labels.unreached(vertexCount);
    newcomers = new VertexSink(workers);
    drafts = new Draft[workers.count()];
    Arrays.setAll(drafts, worker -> new Draft(newcomers.of(worker)));
  }

  /** Where one worker makes its requests. Many workers may do so at once. */
  Draft draft(int worker) {
    return drafts[worker];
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

  /**
   * Requests on their way into the set. They go in together, since an atomic write must not wait
   * for memory.
   */
  final class Draft {
    private final IntArrayList entered;
    private final int[] heads = new int[DRAFTS];
    private final long[] labels = new long[DRAFTS];
    private int size;

    private Draft(IntArrayList entered) {
      this.entered = entered;
    }

    void add(int vertex, long label) {
      if (size == DRAFTS) {
        submit();
      }
      heads[size] = vertex;
      labels[size++] = label;
    }

    void submit() {
      Prefetch.values(best, heads, 0, size);
      for (int i = 0; i < size; i++) {
        if (AtomicLabels.writeMin(best, heads[i], labels[i]) == Labels.INFINITE) {
          entered.add(heads[i]);
        }
      }
      size = 0;
    }
  }
}
