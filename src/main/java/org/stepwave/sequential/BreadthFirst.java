package org.stepwave.sequential;

import java.util.Arrays;
import org.stepwave.graph.Graph;
import org.stepwave.graph.Internal;
import org.stepwave.solver.Counts;
import org.stepwave.solver.Interruption;
import org.stepwave.solver.Labels;
import org.stepwave.solver.Query;
import org.stepwave.solver.Solution;
import org.stepwave.solver.Solver;

/**
 * Breadth-first search, which counts arcs and ignores weights. Its time is the floor for any
 * solver's.
 */
@Internal
public record BreadthFirst(Graph graph) implements Solver {
  @Override
  public Solution solve(Query query) {
    int[] hops = new int[graph.vertexCount()];
    Arrays.fill(hops, -1);
    Labels labels = vertex -> hops[vertex] < 0 ? Labels.INFINITE : hops[vertex];
    int[] queue = new int[graph.vertexCount()];
    int queued = 0;
    for (int source : query.sources()) {
      hops[source] = 0;
      queue[queued++] = source;
    }
    int scanned = 0;
    int level = 0;
    long relaxations = 0;
    for (; scanned < queued && level < query.limit(labels); level++) {
      Interruption.check();
      for (int levelEnd = queued; scanned < levelEnd; scanned++) {
        int tail = queue[scanned];
        relaxations += graph.outDegree(tail);
        for (int arc = graph.firstArc(tail), end = graph.endArc(tail); arc < end; arc++) {
          int head = graph.head(arc);
          if (hops[head] < 0) {
            hops[head] = level + 1;
            queue[queued++] = head;
          }
        }
      }
    }
    return new Solution(labels, Counts.of(queued, scanned, relaxations).with("phases", level));
  }
}
