package org.stepwave.internal.classic;

import java.util.Arrays;
import org.stepwave.internal.parallel.Interruption;
import org.stepwave.internal.spi.Labels;
import org.stepwave.internal.spi.OperationCounts;
import org.stepwave.internal.spi.Query;
import org.stepwave.internal.spi.Solution;
import org.stepwave.internal.spi.Solver;
import org.stepwave.internal.store.Csr;
import org.stepwave.internal.store.Prefetch;

/**
 * Breadth-first search, which counts arcs and ignores weights. Its time is the yardstick for any
 * solver's. The parallel search takes 1.2 to 1.3 times as long if it has one thread.
 */
public record BreadthFirst(Csr graph) implements Solver {
  @Override
  public Solution solve(Query query) {
    int[] hops = new int[graph.vertexCount()];
    // A bit for each vertex stays in the cache, where the hops would not.
    long[] seen = new long[graph.vertexCount() / Long.SIZE + 1];
    Labels labels =
        vertex -> (seen[vertex >>> 6] & (1L << vertex)) == 0 ? Labels.INFINITE : hops[vertex];
    int[] queue = Arrays.copyOf(query.sources().toIntArray(), graph.vertexCount());
    query.sources().forEach(source -> seen[source >>> 6] |= 1L << source);
    int queued = query.sources().size();
    int scanned = 0;
    int level = 0;
    long relaxations = 0;
    for (; scanned < queued && level < query.limit(labels); level++) {
      Interruption.check();
      for (int levelEnd = queued, fetched = scanned; scanned < levelEnd; scanned++) {
        if (scanned == fetched) {
          fetched += Math.min(Prefetch.PREFETCH_BATCH, levelEnd - scanned);
          Prefetch.arcs(graph, queue, scanned, fetched);
        }
        int tail = queue[scanned];
        relaxations += graph.outDegree(tail);
        for (int arc = graph.firstArc(tail), end = graph.endArc(tail); arc < end; arc++) {
          int head = graph.head(arc);
          if ((seen[head >>> 6] & (1L << head)) == 0) {
            seen[head >>> 6] |= 1L << head;
            hops[head] = level + 1;
            queue[queued++] = head;
          }
        }
      }
    }
    return new Solution(
        labels, OperationCounts.of(queued, scanned, relaxations).with("phases", level));
  }
}
