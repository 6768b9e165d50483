package org.stepwave.distributed;

import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import org.stepwave.graph.Graph;
import org.stepwave.solver.Metric;
import org.stepwave.solver.Workers;
import org.stepwave.stepping.BucketWidth;
import org.stepwave.stepping.SemiSortedArcs;

/**
 * A distributed algorithm as one rank has prepared it.
 *
 * @param rows the rank's arcs, in the order that the algorithm wants them
 * @param firstHeavy where a vertex's heavy arcs start, if the queue tells light from heavy
 */
record Strategy(
    Graph rows, Metric metric, IntUnaryOperator firstHeavy, Function<OwnLabels, RankQueue> queues) {
  static Strategy of(GraphPart part, Function<OwnLabels, RankQueue> queues) {
    return new Strategy(part.rows, new Metric.Weights(part.rows), part.rows::endArc, queues);
  }

  static Strategy bfs(GraphPart part) {
    return new Strategy(
        part.rows, new Metric.Hops(), part.rows::endArc, labels -> new LevelQueue());
  }

  static Strategy buckets(GraphPart part, double width) {
    return of(
        part, labels -> new BucketRounds(new BucketWidth(part.rows.weightType(), width), labels));
  }

  static Strategy eager(GraphPart part, double lookahead) {
    return of(part, labels -> new EagerQueue(part.rows.weightType(), lookahead, labels));
  }

  static Strategy delta(GraphPart part, double delta) {
    BucketWidth width = new BucketWidth(part.rows.weightType(), delta);
    try (Workers alone = new Workers(1)) {
      SemiSortedArcs sorted = new SemiSortedArcs(part.rows, width.heaviestLight(), alone);
      Graph rows = sorted.toGraph();
      return new Strategy(
          rows,
          new Metric.Weights(rows),
          sorted::firstHeavy,
          labels -> new DeltaPhases(width, labels));
    }
  }
}
