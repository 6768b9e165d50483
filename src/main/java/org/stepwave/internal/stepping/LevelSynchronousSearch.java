package org.stepwave.internal.stepping;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.util.Arrays;
import java.util.concurrent.atomic.LongAdder;
import org.stepwave.internal.parallel.Workers;
import org.stepwave.internal.spi.Labels;
import org.stepwave.internal.spi.OperationCounts;
import org.stepwave.internal.spi.Query;
import org.stepwave.internal.spi.Solution;
import org.stepwave.internal.spi.Solver;
import org.stepwave.internal.store.Csr;
import org.stepwave.internal.store.Prefetch;

/**
 * Parallel breadth-first search: all vertices of a level are scanned at once, and race to claim
 * their neighbours.
 */
public record LevelSynchronousSearch(Csr graph) implements Solver {
  private static final VarHandle HOPS = MethodHandles.arrayElementVarHandle(int[].class);
  private static final int UNSEEN = -1;

  @Override
  public Solution solve(Query query) {
    int[] hops = new int[graph.vertexCount()];
    Arrays.fill(hops, UNSEEN);
    query.sources().forEach(source -> hops[source] = 0);
    Labels labels = vertex -> hops[vertex] == UNSEEN ? Labels.INFINITE : hops[vertex];
    IntArrayList level = new IntArrayList(query.sources());
    LongAdder relaxations = new LongAdder();
    long scans = 0;
    int depth = 0;
    try (Workers workers = new Workers(query.threads())) {
      VertexSink next = new VertexSink(workers);
      while (!level.isEmpty() && depth < query.limit(labels)) {
        int nextDepth = ++depth;
        workers.forRange(
            level.size(),
            Prefetch.PREFETCH_BATCH,
            (worker, from, to) ->
                relaxations.add(
                    scan(level.elements(), from, to, hops, nextDepth, next.of(worker))));
        scans += level.size();
        level.clear();
        next.drainTo(level);
      }
    }
    return new Solution(
        labels,
        OperationCounts.of(scans + level.size(), scans, relaxations.sum()).with("phases", depth));
  }

  /** Claims the unseen neighbours of some vertices, and returns how many arcs they have. */
  private long scan(int[] tails, int from, int to, int[] hops, int depth, IntArrayList claimed) {
    Prefetch.arcs(graph, tails, from, to);
    int first = claimed.size();
    long arcs = 0;
    for (int i = from; i < to; i++) {
      arcs += graph.outDegree(tails[i]);
      for (int arc = graph.firstArc(tails[i]), end = graph.endArc(tails[i]); arc < end; arc++) {
        if (hops[graph.head(arc)] == UNSEEN) {
          claimed.add(graph.head(arc));
        }
      }
    }
    // The atomics come last, on lines now in the cache:
    // among the loads they would stop the misses overlapping.
    int kept = first;
    for (int i = first; i < claimed.size(); i++) {
      if (HOPS.compareAndSet(hops, claimed.getInt(i), UNSEEN, depth)) {
        claimed.set(kept++, claimed.getInt(i));
      }
    }
    claimed.size(kept);
    return arcs;
  }
}
