package org.stepwave.sequential;

import java.util.function.Supplier;
import org.stepwave.graph.Graph;
import org.stepwave.graph.Internal;
import org.stepwave.graph.WeightType;
import org.stepwave.solver.Counts;
import org.stepwave.solver.Interruption;
import org.stepwave.solver.Metric;
import org.stepwave.solver.Query;
import org.stepwave.solver.Solution;
import org.stepwave.solver.Solver;

/**
 * Dijkstra's algorithm (1959): scan the nearest vertex not yet scanned. Its variants differ only in
 * the queue.
 */
@Internal
public final class Dijkstra implements Solver {
  private final Graph graph;
  private final Metric metric;
  private final Supplier<LabelQueue> queues;

  private Dijkstra(Graph graph, Metric metric, Supplier<LabelQueue> queues) {
    this.graph = graph;
    this.metric = metric;
    this.queues = queues;
  }

  /** On a heap of four or eight children to a node: O(m log n). */
  public static Dijkstra onHeap(Graph graph, Metric metric) {
    boolean packed = metric.type() == WeightType.INTEGER && PackedHeap.suits(graph);
    return new Dijkstra(graph, metric, packed ? () -> new PackedHeap(graph) : QuaternaryHeap::new);
  }

  /** Dial's algorithm (1969), for integer weights: a bucket for each distance. */
  public static Dijkstra onBuckets(Graph graph) {
    return new Dijkstra(
        graph,
        Metric.of(graph),
        () -> new DialBuckets((long) Math.min(graph.maxWeight(), graph.vertexCount())));
  }

  @Override
  public Solution solve(Query query) {

    long[] labels = query.initialLabels(graph);
    LabelQueue queue = new Lookahead(queues.get(), graph, labels);
    query.sources().forEach(source -> queue.add(source, 0));
    long insertions = query.sources().size();
    long scans = 0;
    long relaxations = 0;
    for (long label; (label = queue.minLabel()) <= query.limit(labels); ) {
      int tail = queue.removeMin();
      if (label > labels[tail]) {
        continue;
      }
      Interruption.checkAt(scans++);
      relaxations += graph.outDegree(tail);
      for (int arc = graph.firstArc(tail), end = graph.endArc(tail); arc < end; arc++) {
        int head = graph.head(arc);
        long through = metric.extend(label, arc);
        if (through < labels[head]) {
          labels[head] = through;
          queue.add(head, through);
          insertions++;
        }
      }
    }
    return new Solution(labels, Counts.of(insertions, scans, relaxations));
  }
}
