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
    Search search = new Search(query);
    LabelQueue queue = queues.get();
    query.sources().forEach(source -> queue.add(source, 0));
    // Looking ahead costs a little at every step, so it waits until the wave is wide enough to need
    // it.
    search.run(queue, Lookahead.SHORTEST_QUEUE);
    search.run(
        new Lookahead(queue, search.insertions - search.removals, graph, search.labels),
        Long.MAX_VALUE);
    return new Solution(
        search.labels, Counts.of(search.insertions, search.scans, search.relaxations));
  }

  private final class Search {
    final Query query;
    final long[] labels;
    long insertions;
    long removals;
    long scans;
    long relaxations;

    Search(Query query) {
      this.query = query;
      labels = query.initialLabels(graph);
      insertions = query.sources().size();
    }

    /** Scans until the search is over, or the queue has so many entries. */
    void run(LabelQueue queue, long longestQueue) {
      for (long label;
          insertions - removals < longestQueue
              && (label = queue.minLabel()) <= query.limit(labels); ) {
        int tail = queue.removeMin();
        Interruption.checkAt(removals++);
        if (label == labels[tail]) {
          scan(tail, label, queue);
        }
      }
    }

    private void scan(int tail, long label, LabelQueue queue) {
      scans++;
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
  }
}
