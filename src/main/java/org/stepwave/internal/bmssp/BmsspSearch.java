package org.stepwave.internal.bmssp;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import org.jspecify.annotations.Nullable;
import org.stepwave.internal.spi.Query;
import org.stepwave.internal.spi.Solution;
import org.stepwave.internal.spi.VertexSet;
import org.stepwave.internal.store.Csr;

/** One run of {@link Bmssp}. Line numbers are those of the paper's Algorithms 2 and 3. */
final class BmsspSearch {
  private final Csr graph;
  private final Query query;
  private final int k;
  private final int t;
  private final Estimates estimates;
  private final Pivots pivots;
  private final KeyHeap baseHeap;

  /** The complete vertices, each once. A call's set U is what is added here while it runs. */
  private final IntArrayList complete;

  private final VertexSet isComplete;

  /** The paper's K. */
  private final IntArrayList toPrepend = new IntArrayList();

  private long calls;

  BmsspSearch(Csr graph, Query query, int k, int t) {
    this.graph = graph;
    this.query = query;
    this.k = k;
    this.t = t;
    estimates = new Estimates(graph, query);
    pivots = new Pivots(estimates, k);
    baseHeap = new KeyHeap(estimates);
    complete = new IntArrayList(graph.vertexCount());
    isComplete = new VertexSet(graph.vertexCount());
  }

  Solution run(int levels) {
    Level top = new Level(1, null);
    while (top.number < levels) {
      top = new Level(top.number + 1, top);
    }
    top.search(new Key(query.limit(estimates.labels) + 1, 0), new IntArrayList(query.sources()));
    return new Solution(estimates.labels, estimates.counts().with("phases", calls));
  }

  /** Algorithm 2: Dijkstra's algorithm from one vertex, for k vertices at most. Returns B′. */
  private Key baseCase(Key bound, int source) {
    calls++;
    baseHeap.initialize(bound);
    int tail = source;
    for (int found = 0; found < k; found++) {
      markComplete(tail);
      long label = estimates.beginScan(tail);
      for (int arc = graph.firstArc(tail), end = graph.endArc(tail); arc < end; arc++) {
        int head = graph.head(arc);
        long through = estimates.through(label, arc);
        if (estimates.isAtMost(through, bound.label()) // line 8
            && estimates.relax(tail, label, head, through)
            && estimates.isBelow(head, bound)) {
          baseHeap.insert(head);
        }
      }
      tail = baseHeap.extractMin();
      if (tail == KeyHeap.NONE) {
        return bound; // line 15
      }
    }
    return new Key(estimates.labels[tail], estimates.tie(tail)); // line 17
  }

  private void markComplete(int vertex) {
    if (!isComplete.contains(vertex)) {
      isComplete.add(vertex);
      complete.add(vertex);
    }
  }

  /** One level of the recursion, with the memory that its calls use one after another. */
  private final class Level {
    final int number;
    private final @Nullable Level below;
    private final PartialQueue queue;
    private final IntArrayList w = new IntArrayList();
    private final IntArrayList batch = new IntArrayList();

    Level(int number, @Nullable Level below) {
      this.number = number;
      this.below = below;
      queue =
          below == null
              ? new KeyHeap(estimates)
              : new BlockList(estimates, 1L << ((number - 1) * t));
    }

    /**
     * Algorithm 3: completes the vertices that S leads to below a bound B. If they are too many, it
     * stops at a lower bound B′. Returns the bound that it reached.
     */
    Key search(Key bound, IntArrayList s) {
      calls++;
      int start = complete.size();
      queue.initialize(bound); // line 5
      pivots.find(bound, s, w, queue); // lines 4 and 6
      Key reached = bound;
      while (!queue.isEmpty()) { // line 8
        Key batchBound = queue.pull(batch); // line 10
        if (batch.isEmpty()) {
          continue;
        }
        int from = complete.size();
        Key done = // lines 11–12
            below == null ? baseCase(batchBound, batch.getInt(0)) : below.search(batchBound, batch);
        requeue(from, done, batchBound, bound);
        boolean isOverloaded = complete.size() - start >= (long) k << (number * t);
        if (!queue.isEmpty() && (isOverloaded || done.label() > query.limit(estimates.labels))) {
          reached = done;
          break;
        }
      }
      for (int i = 0; i < w.size(); i++) { // line 22
        if (estimates.isBelow(w.getInt(i), reached)) {
          markComplete(w.getInt(i));
        }
      }
      return reached;
    }

    /** Lines 13–21: queues what the call below has left undone, and what its vertices lead to. */
    private void requeue(int from, Key done, Key batchBound, Key bound) {
      toPrepend.clear();
      for (int i = from; i < complete.size(); i++) {
        if (number > 2) { // The vertices of a smaller call are still in the cache.
          estimates.prefetch(complete, i);
        }
        int tail = complete.getInt(i);
        long label = estimates.beginScan(tail);
        for (int arc = graph.firstArc(tail), end = graph.endArc(tail); arc < end; arc++) {
          long through = estimates.through(label, arc);
          if (!estimates.isBetween(through, done.label(), bound.label())) {
            continue;
          }
          int head = graph.head(arc);
          if (estimates.relax(tail, label, head, through)) {
            if (!estimates.isBelow(head, batchBound)) {
              if (estimates.isBelow(head, bound)) {
                queue.insert(head); // line 18
              }
            } else if (!estimates.isBelow(head, done)) {
              toPrepend.add(head); // line 20
            }
          }
        }
      }
      for (int i = 0; i < batch.size(); i++) {
        if (!estimates.isBelow(batch.getInt(i), done)) {
          toPrepend.add(batch.getInt(i));
        }
      }
      queue.batchPrepend(toPrepend, batchBound); // line 21
    }
  }
}
