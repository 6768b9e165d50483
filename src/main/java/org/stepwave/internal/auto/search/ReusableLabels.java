package org.stepwave.internal.auto.search;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.stepwave.internal.auto.kernel.Entries;
import org.stepwave.internal.auto.kernel.LabelWidth;
import org.stepwave.internal.spi.Labels;
import org.stepwave.internal.spi.SparseLabels;
import org.stepwave.internal.spi.VertexSet;
import org.stepwave.internal.store.Csr;

/**
 * A search's labels, with its set of scanned vertices if it is lazy.
 *
 * <p>Setting them up takes time for every vertex of the graph. So a search that may stop early
 * lists its {@link TouchedVertices}. If those are few, it copies their labels out and resets them,
 * and the next such search reuses the arrays.
 */
final class ReusableLabels {
  /**
   * A search that stops early resets its labels one by one if it touched less than one vertex in so
   * many. Beyond that a new array is cheaper.
   */
  static final int SPARSE_SEARCH = 32;

  private final int vertexCount;
  private final @Nullable VertexSet scanned;
  private final List<TouchedVertices> touched = new ArrayList<>();
  private final boolean reusable;
  private LabelWidth labels;

  ReusableLabels(Csr graph, boolean lazy, boolean reusable) {
    this.reusable = reusable;
    vertexCount = graph.vertexCount();
    labels = LabelWidth.unreached(graph);
    scanned = lazy ? new VertexSet(vertexCount) : null;
  }

  long bytes() {
    return 4L * labels.entryWords * vertexCount + (scanned == null ? 0 : vertexCount / Byte.SIZE);
  }

  boolean isLazy() {
    return scanned != null;
  }

  LabelWidth labels() {
    return labels;
  }

  /** Gives the labels 64 bits. No thread may be at work. */
  void widen() {
    labels = labels.widened();
  }

  SearchThread newThread(SearchThreads.Plan plan, int id, ThreadBuffers buffers) {
    if (id == touched.size()) {
      touched.add(new TouchedVertices(reusable ? vertexCount / SPARSE_SEARCH : 0));
    }
    return scanned == null
        ? new EagerThread(plan, id, buffers, touched.get(id))
        : new LazyThread(plan, id, buffers, touched.get(id), scanned);
  }

  /** Whether every vertex that has a label is listed as touched. */
  boolean isSparse() {
    return touched.stream().allMatch(list -> list.whole);
  }

  /** Copies the labels out and resets them, if they are {@linkplain #isSparse sparse}. */
  Labels extract() {
    SparseLabels sparse = new SparseLabels();
    touched.forEach(list -> list.vertices.forEach(vertex -> move(vertex, sparse)));
    touched.clear();
    return sparse;
  }

  private void move(int vertex, SparseLabels sparse) {
    if (labels.get(vertex) != Labels.INFINITE) {
      sparse.put(vertex, labels.get(vertex));
      labels.erase(vertex);
      if (scanned != null) {
        scanned.remove(vertex);
      }
    }
  }

  /** The vertices that one thread gave a label, for as long as they are few enough to list. */
  static final class TouchedVertices {
    private final IntArrayList vertices = new IntArrayList();
    private final int most;
    private boolean whole;

    /** The list is given up once it would be longer than {@code most}. */
    TouchedVertices(int most) {
      this.most = most;
      whole = most > 0;
    }

    /** Adds the vertices of the entries from an index on. */
    void addAll(LabelWidth labels, Entries entries, int from) {
      if (whole) {
        whole = vertices.size() + (long) entries.size - from <= most;
        for (int i = from; whole && i < entries.size; i++) {
          vertices.add(labels.vertex(entries.words, i));
        }
      }
    }
  }
}
