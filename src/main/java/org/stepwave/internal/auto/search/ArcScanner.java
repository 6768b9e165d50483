package org.stepwave.internal.auto.search;

import org.jspecify.annotations.Nullable;
import org.stepwave.graph.Graph;
import org.stepwave.internal.auto.kernel.Entries;
import org.stepwave.internal.auto.kernel.LabelWidth;
import org.stepwave.internal.auto.kernel.Passes;
import org.stepwave.internal.auto.kernel.ScannedSet;
import org.stepwave.internal.spi.Labels;
import org.stepwave.internal.store.ArcArray;
import org.stepwave.internal.store.Prefetch;
import org.stepwave.internal.tuning.ParallelTuning;
import org.stepwave.internal.tuning.SearchTuning;

/**
 * Makes a request for each arc of some vertices, and hands them to a {@link Recipient} a few
 * thousand at a time.
 *
 * <p>A vertex's first four arcs, one <em>stride</em>, are handled without a branch. A <em>long
 * row</em> is a vertex with more arcs than that.
 */
final class ArcScanner {
  private static final int STRIDE = ArcArray.OVERREAD;

  private final Graph graph;
  private final LabelWidth labels;
  private final Entries requests;
  private final int[] vertices;
  private final int[] longRows;
  private final Recipient recipient;
  private final WorkCounters counters;
  private final boolean dense;
  private final @Nullable LoadedRegions regions;

  /** Requests above this label need not be made. */
  long cutoff = Labels.INFINITE;

  /** Nor need those for these vertices. */
  private @Nullable ScannedSet closed;

  ArcScanner(
      SearchThreads.Plan plan, ThreadBuffers buffers, Recipient recipient, WorkCounters counters) {
    this.recipient = recipient;
    this.counters = counters;
    graph = plan.graph();
    labels = plan.labels();
    dense = plan.sample().isDense();
    regions = plan.sample().hasRegions() ? buffers.regions : null;
    if (regions != null) {
      regions.start(graph.vertexCount());
    }
    requests = buffers.requests;
    vertices = buffers.vertices;
    longRows = buffers.longRows;
    requests.size = 0;
  }

  /** Makes the requests of up to {@link SearchTuning#BATCH} vertices. */
  void scan(Entries batch) {
    if (dense) {
      scanRows(batch);
    } else {
      scanStrides(batch);
    }
    flush();
  }

  /** As {@link #scan}, but only for the heads that are not in a set. */
  void scanFor(Entries batch, ScannedSet others) {
    closed = others;
    scan(batch);
    closed = null;
  }

  /**
   * Makes the requests of one of {@code shares} equal parts of a hub's arcs, less its first stride.
   */
  void scanShare(long key, int hub, int share, int shares) {
    int first = graph.firstArc(hub) + STRIDE;
    long arcs = (long) graph.endArc(hub) - first;
    request(
        key, first + (int) (arcs * share / shares), first + (int) (arcs * (share + 1) / shares));
    flush();
  }

  private void scanStrides(Entries batch) {
    if (regions != null) {
      regions.load(graph, labels, batch);
    } else if (batch.size >= ParallelTuning.FEWEST_TO_PREFETCH) {
      labels.passes.listVertices(batch, vertices);
      touchOffsets(batch.size);
      labels.passes.touchArcs(graph, vertices, batch.size);
    }
    requests.reserve(labels.entryWords, STRIDE * batch.size + STRIDE);
    int count = labels.passes.requestAStride(graph, batch, requests, longRows);
    counters.relaxations += requests.size;
    for (int k = 0; k < count; k++) {
      int vertex = labels.vertex(batch.words, longRows[k]);
      requestTheRest(labels.key(batch.words, longRows[k]), vertex, graph.firstArc(vertex) + STRIDE);
    }
  }

  private void scanRows(Entries batch) {
    labels.passes.listVertices(batch, vertices);
    touchOffsets(batch.size);
    for (int i = 0; i < batch.size; ) {
      for (int to = touchRows(i, batch.size); i < to; i++) {
        requestTheRest(labels.key(batch.words, i), vertices[i], graph.firstArc(vertices[i]));
      }
    }
  }

  /** Prefetches where the arcs of the batch start. */
  private void touchOffsets(int count) {
    int sum = 0;
    for (int i = 0; i < count; i++) {
      sum += graph.firstArc(vertices[i]);
    }
    Prefetch.keep(sum);
  }

  /**
   * Prefetches as many rows as the nearest cache holds, and returns where it stopped. In a very
   * long row the processor's own prefetcher takes over.
   */
  private int touchRows(int from, int to) {
    long sum = 0;
    int row = from;
    for (int left = SearchTuning.PREFETCHED_ARCS; row < to && left > 0; row++) {
      int first = graph.firstArc(vertices[row]);
      int count = Math.min(graph.endArc(vertices[row]) - first, SearchTuning.PREFETCHED_OF_A_ROW);
      for (int k = 0; k < count; k += Passes.ARCS_IN_A_LINE) {
        sum += graph.touchArc(first + k);
      }
      sum += graph.touchArc(first + count);
      left -= count;
    }
    Prefetch.keep(sum);
    return row;
  }

  private void requestTheRest(long key, int vertex, int first) {
    int end = graph.endArc(vertex);
    if (end - first > SearchTuning.BATCH) {
      // A batch may hold a hub many times, each at a lower label. Only the last counts.
      if (labels.stored(vertex) < labels.labelOf(key)) {
        return;
      }
      if (closed == null && recipient.shares(key, vertex, end - first)) {
        end = graph.firstArc(vertex) + STRIDE;
      }
    }
    request(key, first, end);
  }

  private void request(long key, int from, int to) {
    counters.relaxations += to - from;
    if (cutoff != Labels.INFINITE || closed != null) {
      requestSome(key, from, to);
      return;
    }
    for (int arc = from, end; arc < to; arc = end) {
      end = arc + Math.min(to - arc, SearchTuning.MOST_REQUESTS / 2);
      makeRoom(end - arc);
      labels.passes.request(graph, key, arc, end, requests);
    }
  }

  private void requestSome(long key, int from, int to) {
    long heaviest = graph.weightType().heaviestWithin(labels.labelOf(key), cutoff);
    for (int arc = from, end; arc < to; arc = end) {
      end = arc + Math.min(to - arc, Long.SIZE);
      long marks =
          closed == null
              ? graph.markArcsUpTo(arc, end, heaviest)
              : closed.markOtherHeads(graph, arc, end);
      makeRoom(Long.SIZE);
      labels.passes.requestMarked(graph, key, end, marks, requests);
      counters.skipped += end - arc - Long.bitCount(marks);
    }
  }

  private void makeRoom(int count) {
    if (requests.size + count > SearchTuning.MOST_REQUESTS) {
      flush();
    }
    requests.reserve(labels.entryWords, count + STRIDE);
  }

  private void flush() {
    recipient.dispatch(requests);
    requests.size = 0;
  }

  /** Where requests go. */
  interface Recipient {
    /** Deals with some requests, and may overwrite them. */
    void dispatch(Entries requests);

    /**
     * Whether the recipient shares a vertex's arcs, after its first stride, among all threads, so
     * that the scanner should skip them.
     */
    boolean shares(long key, int vertex, int arcs);
  }
}
