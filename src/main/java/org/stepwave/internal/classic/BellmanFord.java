package org.stepwave.internal.classic;

import java.util.Arrays;
import org.stepwave.internal.negative.ParentCycles;
import org.stepwave.internal.negative.SubtreeDisassembly;
import org.stepwave.internal.parallel.Interruption;
import org.stepwave.internal.spi.Metric;
import org.stepwave.internal.spi.OperationCounts;
import org.stepwave.internal.spi.Query;
import org.stepwave.internal.spi.Solution;
import org.stepwave.internal.spi.Solver;
import org.stepwave.internal.store.Csr;
import org.stepwave.solver.PathTree;

/**
 * The classic Bellman-Ford algorithm: relax every arc, in order, until a pass changes nothing.
 * O(nm).
 */
public record BellmanFord(Csr graph, Metric metric) implements Solver {
  @Override
  public Solution solve(Query query) {
    long[] labels = query.initialLabels(graph);
    int[] parents = new int[labels.length];
    Arrays.fill(parents, PathTree.NO_PARENT);
    ParentCycles cycles = new ParentCycles(graph, metric);
    long insertions = query.sources().size();
    long scans = 0;
    long relaxations = 0;
    long passes = 0;
    for (long before = 0; insertions > before; ) {
      before = insertions;
      for (int tail = 0; tail < labels.length; tail++) {
        if (labels[tail] <= query.limit(labels)) {
          Interruption.checkAt(scans++);
          query.trace().scan(tail, labels[tail]);
          relaxations += graph.outDegree(tail);
          insertions += scan(tail, labels, parents);
        }
      }
      query.trace().endStep();
      if (cycles.isDue(++passes, insertions == before) && cycles.findSpentLoop(parents, labels)) {
        return SubtreeDisassembly.solve(graph, metric, query);
      }
    }
    return new Solution(
        labels, OperationCounts.of(insertions, scans, relaxations).with("phases", passes));
  }

  /** Relaxes a vertex's arcs, and returns how many improved their head. */
  private int scan(int tail, long[] labels, int[] parents) {
    long label = labels[tail];
    int improved = 0;
    for (int arc = graph.firstArc(tail), end = graph.endArc(tail); arc < end; arc++) {
      int head = graph.head(arc);
      long through = metric.extend(label, arc);
      if (through < labels[head]) {
        labels[head] = through;
        parents[head] = tail;
        improved++;
      }
    }
    return improved;
  }
}
