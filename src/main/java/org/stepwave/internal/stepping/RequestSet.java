package org.stepwave.internal.stepping;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import org.stepwave.internal.parallel.Workers;
import org.stepwave.internal.spi.AtomicLabels;
import org.stepwave.internal.spi.Labels;
import org.stepwave.internal.store.Prefetch;

/**
 * The paper's request set R, a sparse set after Briggs and Torczon: a dense list of the vertices
 * that have a request, and an array by vertex that holds the best one. So it has no duplicates.
 */
final class RequestSet {
  /**
   * The requests that a thread collects before it writes them. More overlaps more cache misses,
   * until they leave the first-level cache.
   */
  private static final int REQUESTS_AT_ONCE = 1 << 10;

  private final long[] best;
  private final Buffer[] buffers;
  private final VertexSink newcomers;
  private final IntArrayList vertices = new IntArrayList();

  RequestSet(int vertexCount, Workers workers) {
    best = Labels.unreached(vertexCount);
    newcomers = new VertexSink(workers);
    buffers = new Buffer[workers.count()];
    Arrays.setAll(buffers, worker -> new Buffer(newcomers.of(worker)));
  }

  /** Where one worker makes its requests. Many workers may do so at once. */
  Buffer buffer(int worker) {
    return buffers[worker];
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
   * One thread's requests, before they enter the set. They enter together, so that their cache
   * lines can be prefetched: an atomic write would stall on each miss.
   */
  final class Buffer {
    private final IntArrayList entered;
    private final int[] heads = new int[REQUESTS_AT_ONCE];
    private final long[] labels = new long[REQUESTS_AT_ONCE];
    private int size;

    private Buffer(IntArrayList entered) {
      this.entered = entered;
    }

    void add(int vertex, long label) {
      if (size == REQUESTS_AT_ONCE) {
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
