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
 * The classic Bellman-Ford algorithm: relax every arc, in order, until a pass changes nothing.
 * O(nm).
 */
@Internal
public record BellmanFord(Graph graph) implements Solver {
  @Override
  public Solution solve(Query query) {
    WeightType type = graph.weightType();
    long[] labels = query.initialLabels(graph);
    long insertions = query.sources().size();
    long scans = 0;
    long relaxations = 0;
    long passes = 0;
    for (long before = 0; insertions > before; passes++) {
      before = insertions;
      for (int tail = 0; tail < labels.length; tail++) {
        long label = labels[tail];
        if (label > query.limit(labels)) {
          continue;
        }
        Interruption.checkAt(scans++);
        relaxations += graph.outDegree(tail);
        for (int arc = graph.firstArc(tail), end = graph.endArc(tail); arc < end; arc++) {
          long through = type.add(label, graph.weightLabel(arc));
          if (through < labels[graph.head(arc)]) {
            labels[graph.head(arc)] = through;
            insertions++;
          }
        }
      }
    }
    return new Solution(labels, Counts.of(insertions, scans, relaxations).with("phases", passes));
  }
}
