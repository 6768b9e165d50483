package org.stepwave;

import org.stepwave.engine.Engine;
import org.stepwave.graph.Graph;
import org.stepwave.graph.WeightType;
import org.stepwave.negative.SubtreeDisassembly;
import org.stepwave.reduce.Flatness;
import org.stepwave.sequential.BreadthFirst;
import org.stepwave.sequential.Dijkstra;
import org.stepwave.solver.ElapsedTime;
import org.stepwave.solver.Metric;
import org.stepwave.solver.Query;
import org.stepwave.solver.Solution;
import org.stepwave.solver.Solver;
import org.stepwave.stepping.LevelSynchronousSearch;

/** What {@code auto} runs, which depends on the kind of costs. */
final class Automatic {
  /** Up to this many vertices, the levels of a flat graph are too short to share among threads. */
  private static final int THIN_LEVELS = 1 << 22;

  private Automatic() {}

  static Solver solver(Graph graph, Metric metric) {
    if (metric.mayFall()) {
      return new SubtreeDisassembly(graph, metric);
    }
    if (metric instanceof ElapsedTime) {
      return Dijkstra.onHeap(graph, metric);
    }
    boolean countsArcs =
        graph.weightType() == WeightType.INTEGER
            && graph.minWeight() == 1
            && graph.maxWeight() == 1;
    return countsArcs ? graph.companion(Unweighted.class, Unweighted::new) : Engine.of(graph);
  }

  /** Nothing beats breadth-first search, but for a query that need not set up a label for all. */
  private static final class Unweighted implements Solver {
    private final Graph graph;
    private final boolean staysOnOneThread;

    Unweighted(Graph graph) {
      this.graph = graph;
      staysOnOneThread =
          Engine.isSmall(graph) || (graph.vertexCount() <= THIN_LEVELS && Flatness.isFlat(graph));
    }

    @Override
    public Solution solve(Query query) {
      if (query.isLimited(WeightType.INTEGER)) {
        return Engine.of(graph).solve(query);
      }
      return staysOnOneThread || query.threads() == 1
          ? new BreadthFirst(graph).solve(query)
          : new LevelSynchronousSearch(graph).solve(query);
    }
  }
}
