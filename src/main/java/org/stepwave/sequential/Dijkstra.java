package org.stepwave.sequential;

import org.stepwave.graph.Graph;
import org.stepwave.graph.Internal;
import org.stepwave.graph.WeightType;
import org.stepwave.solver.Counts;
import org.stepwave.solver.Interruption;
import org.stepwave.solver.Query;
import org.stepwave.solver.Solution;
import org.stepwave.solver.Solver;

/**
 * Dijkstra's algorithm (1959): scan the nearest vertex not yet scanned. O(m log n) on a 4-ary heap.
 */
@Internal
public record Dijkstra(Graph graph) implements Solver {
  @Override
  public Solution solve(Query query) {
    WeightType type = graph.weightType();
    long[] labels = query.initialLabels(graph);
    QuaternaryHeap heap = new QuaternaryHeap();
    query.sources().forEach(source -> heap.add(source, 0));
    long insertions = query.sources().size();
    long scans = 0;
    long relaxations = 0;
    for (long label; (label = heap.minLabel()) <= query.limit(labels); ) {
      int tail = heap.removeMin();
      if (label > labels[tail]) {
        continue;
      }
      Interruption.checkAt(scans++);
      relaxations += graph.outDegree(tail);
      for (int arc = graph.firstArc(tail), end = graph.endArc(tail); arc < end; arc++) {
        int head = graph.head(arc);
        long through = type.add(label, graph.weightLabel(arc));
        if (through < labels[head]) {
          labels[head] = through;
          heap.add(head, through);
          insertions++;
        }
      }
    }
    return new Solution(labels, Counts.of(insertions, scans, relaxations));
  }
}
