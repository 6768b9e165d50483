package org.stepwave.internal.auto.search;

import org.jspecify.annotations.Nullable;
import org.stepwave.internal.auto.kernel.Entries;
import org.stepwave.internal.auto.kernel.LabelWidth;
import org.stepwave.internal.auto.kernel.Passes;
import org.stepwave.internal.spi.Labels;
import org.stepwave.internal.spi.VertexSet;
import org.stepwave.internal.store.ArcArray;
import org.stepwave.internal.store.Csr;

/**
 * Makes a request for each arc of some vertices, and hands them to its thread a few thousand at a
 * time.
 *
 * <p>In a sparse graph it takes four arcs of every vertex without a branch, which is a
 * <em>stride</em>, and then another of those that have more. In a dense graph it takes one
 * <em>row</em> after another, which is all the arcs of a vertex.
 *
 * <p>On roads it gained nothing never to queue a leaf, to go straight on through a vertex of degree
 * two, or to sort a batch by vertex.
 */
final class ArcScanner {
  /**
   * A vertex of a sparse graph has up to so many times four arcs taken without a branch. One stride
   * was an eighth slower on the random graph of four arcs a vertex.
   */
  private static final int STRIDES = 3;

  /**
   * The requests that are made before any is handled, and strides may make some more. They take 16
   * or 32 KB, to fit the first-level cache.
   */
  private static final int MOST_REQUESTS = 1 << 11;

  /**
   * So many of a vertex's arcs are prefetched in a dense graph. It may be at most eight times
   * {@link ThreadBuffers#BATCH}.
   */
  private static final int PREFETCHED_OF_A_ROW = 256;

  private static final int STRIDE = ArcArray.OVERREAD;

  private final Csr graph;
  private final boolean sorted;
  private final LabelWidth labels;
  private final Entries requests;
  private final ArcPrefetcher prefetcher;
  private final SearchThread thread;
  private final WorkCounters counters;

  /** How many of a vertex's arcs are taken in strides. */
  private final int strided;

  /** Requests above this label need not be made. */
  long cutoff = Labels.INFINITE;

  /** If there is such a set, only requests for its vertices need be made. */
  private @Nullable VertexSet wanted;

  ArcScanner(SearchThreads.Plan plan, ThreadBuffers buffers, SearchThread thread) {
    this.thread = thread;
    counters = thread.counters;
    graph = plan.graph();
    sorted = plan.sorted();
    labels = plan.labels();
    strided = plan.sample().isDense() ? 0 : STRIDES * STRIDE;
    prefetcher = new ArcPrefetcher(plan, buffers);
    requests = buffers.requests;
    requests.size = 0;
  }

  /**
   * Makes the requests of up to {@link ThreadBuffers#BATCH} vertices, and may overwrite the batch.
   */
  void scan(Entries batch) {
    if (strided > 0) {
      scanStrides(batch);
    }
    int likelyRead = stopsEarly() ? Passes.ARCS_IN_A_LINE : PREFETCHED_OF_A_ROW;
    for (int i = 0; i < batch.size; ) {
      for (int end = strided > 0 ? batch.size : prefetcher.rows(batch, i, likelyRead);
          i < end;
          i++) {
        requestTheRest(labels.key(batch.words, i), labels.vertex(batch.words, i));
      }
    }
    flush();
  }

  /** As {@link #scan}, but only for the heads that are in a set. */
  void scanFor(Entries batch, VertexSet heads) {
    wanted = heads;
    scan(batch);
    wanted = null;
  }

  /**
   * Makes the requests of one of {@code shares} equal parts of a hub's arcs that {@link #scan}
   * left.
   */
  void scanShare(long key, int hub, int share, int shares) {
    int first = graph.firstArc(hub) + strided;
    long arcs = (long) graph.endArc(hub) - first;
    request(
        key, first + (int) (arcs * share / shares), first + (int) (arcs * (share + 1) / shares));
    flush();
  }

  /** Leaves the vertices that have more arcs in the batch. */
  private void scanStrides(Entries batch) {
    prefetcher.strides(batch);
    for (int done = 0; batch.size > 0 && done < strided; done += STRIDE) {
      labels.passes.requestAStride(graph, batch, done, requests);
    }
    counters.relaxations += requests.size;
  }

  private void requestTheRest(long key, int vertex) {
    int first = graph.firstArc(vertex) + strided;
    int end = graph.endArc(vertex);
    if (end - first > ThreadBuffers.BATCH) {
      // A batch may hold a hub many times, each at a lower label. Only the last counts.
      if (labels.stored(vertex) < labels.labelOf(key)) {
        return;
      }
      if (wanted == null && thread.shares(key, vertex, end - first)) {
        return;
      }
    }
    request(key, first, end);
  }

  private void request(long key, int from, int to) {
    counters.relaxations += to - from;
    if (cutoff != Labels.INFINITE || wanted != null) {
      requestSome(key, from, to);
      return;
    }
    for (int arc = from, end; arc < to; arc = end) {
      end = arc + Math.min(to - arc, MOST_REQUESTS / 2);
      makeRoom(end - arc);
      labels.passes.request(graph, key, arc, end, requests);
    }
  }

  private void requestSome(long key, int from, int to) {
    long heaviest = graph.weightType().heaviestWithin(labels.labelOf(key), cutoff);
    boolean stopsEarly = stopsEarly();
    for (int arc = from, end; arc < to; arc = end) {
      end = arc + Math.min(to - arc, stopsEarly ? Passes.ARCS_IN_A_LINE : Long.SIZE);
      long marks =
          wanted == null
              ? graph.arcs().markUpTo(arc, end, heaviest)
              : wanted.markHeads(graph, arc, end);
      makeRoom(Long.SIZE);
      labels.passes.requestMarked(graph, key, end, marks, requests);
      counters.skipped += end - arc - Long.bitCount(marks);
      if (stopsEarly && graph.weightLabel(end - 1) > heaviest) {
        counters.skipped += to - end;
        counters.unseen += to - end;
        return;
      }
    }
  }

  /** Whether the rest of a row can be left out after an arc that is too heavy. */
  private boolean stopsEarly() {
    return sorted && cutoff != Labels.INFINITE && wanted == null;
  }

  private void makeRoom(int count) {
    if (requests.size + count > MOST_REQUESTS) {
      flush();
    }
    requests.reserve(labels.entryWords, count + STRIDE);
  }

  private void flush() {
    thread.dispatch(requests);
    requests.size = 0;
  }
}
