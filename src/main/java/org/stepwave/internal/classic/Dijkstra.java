package org.stepwave.internal.classic;

import java.util.function.Supplier;
import org.stepwave.internal.parallel.Interruption;
import org.stepwave.internal.spi.Metric;
import org.stepwave.internal.spi.OperationCounts;
import org.stepwave.internal.spi.Query;
import org.stepwave.internal.spi.Solution;
import org.stepwave.internal.spi.Solver;
import org.stepwave.internal.store.ArcArray;
import org.stepwave.internal.store.Csr;
import org.stepwave.internal.store.WeightType;

/**
 * Dijkstra's algorithm (1959): scan the nearest vertex not yet scanned. Its variants differ only in
 * the queue.
 */
public record Dijkstra(Csr graph, Metric metric, Supplier<LabelQueue> queues) implements Solver {

  /** On a heap of four or eight children to a node: O(m log n). */
  public static Dijkstra onHeap(Csr graph, Metric metric) {
    boolean packed = metric.type() == WeightType.INTEGER && PackedHeap.suits(graph);
    return new Dijkstra(graph, metric, packed ? () -> new PackedHeap(graph) : QuaternaryHeap::new);
  }

  /** Starts a query whose sources may have labels that a {@link PackedHeap} has no room for. */
  public static Run start(Csr graph, Query query) {
    Metric metric = new Metric.Weights(graph);
    Dijkstra dijkstra =
        query.highestStart() == 0
            ? onHeap(graph, metric)
            : new Dijkstra(graph, metric, QuaternaryHeap::new);
    return dijkstra.new Run(query);
  }

  /** Dial's algorithm (1969), for integer weights: a bucket for each distance. */
  public static Dijkstra onBuckets(Csr graph) {
    return new Dijkstra(
        graph,
        Metric.of(graph),
        () -> new DialBuckets((long) Math.min(graph.maxWeight(), graph.vertexCount())));
  }

  @Override
  public Solution solve(Query query) {
    Run run = new Run(query);
    run.advance(Long.MAX_VALUE);
    return run.solution();
  }

  /** One search, which can pause. */
  public final class Run {
    private final Query query;
    private final long[] labels;
    private LabelQueue queue = queues.get();
    private long insertions;
    private long removals;
    private long scans;
    private long relaxations;

    private Run(Query query) {
      this.query = query;
      labels = query.initialLabels(graph);
      insertions = query.sources().size();
      query.sources().forEach(source -> queue.add(source, labels[source]));
    }

    /** Takes at most so many entries from the queue, and says whether the search is over. */
    public boolean advance(long more) {
      long until = removals + more;
      if (queue instanceof PackedHeap heap && graph.isNarrow()) {
        runWhileShort(heap, until);
      }
      if (removals < until) {
        if (!(queue instanceof PrefetchingQueue)) {
          queue = new PrefetchingQueue(queue, queued(), graph, labels);
        }
        run(queue, until);
      }
      return removals < until;
    }

    public long queued() {
      return insertions - removals;
    }

    public long relaxations() {
      return relaxations;
    }

    /** The labels and counts so far. */
    public Solution solution() {
      return new Solution(labels, OperationCounts.of(insertions, scans, relaxations));
    }

    /**
     * {@link #run} for 32-bit weights, while the queue is too short for a {@link PrefetchingQueue}
     * to help, as on roads. A vertex's first arcs are tested without a branch, so their cache
     * misses overlap with the heap's work.
     */
    private void runWhileShort(PackedHeap heap, long until) {
      for (long label;
          removals < until
              && queued() < PrefetchingQueue.SHORTEST_PREFETCHED_QUEUE
              && (label = heap.minLabel()) <= query.limit(labels); ) {
        int tail = heap.minVertex();
        int first = graph.firstArc(tail);
        int degree = graph.endArc(tail) - first;
        int promising =
            improves(label, first)
                | improves(label, first + 1) << 1
                | improves(label, first + 2) << 2
                | improves(label, first + 3) << 3;
        heap.removeMin();
        Interruption.checkAt(removals++);
        if (label != labels[tail]) {
          continue;
        }
        if (degree > ArcArray.OVERREAD) {
          scan(tail, label, heap);
          continue;
        }
        query.trace().scan(tail, label);
        scans++;
        relaxations += degree;
        for (promising &= (1 << degree) - 1; promising != 0; promising &= promising - 1) {
          long word = graph.arcWord(first + Integer.numberOfTrailingZeros(promising));
          offer((int) word, label + (word >> 32), heap);
        }
      }
    }

    /** 1 if an arc of a narrow graph improves its head, and 0 if not. */
    private int improves(long label, int arc) {
      long word = graph.arcWord(arc);
      return (int) ((label + (word >> 32) - labels[(int) word]) >>> 63);
    }

    private void run(LabelQueue queue, long until) {
      for (long label; removals < until && (label = queue.minLabel()) <= query.limit(labels); ) {
        int tail = queue.removeMin();
        Interruption.checkAt(removals++);
        if (label == labels[tail]) {
          scan(tail, label, queue);
        }
      }
    }

    private void scan(int tail, long label, LabelQueue queue) {
      query.trace().scan(tail, label);
      scans++;
      relaxations += graph.outDegree(tail);
      for (int arc = graph.firstArc(tail), end = graph.endArc(tail); arc < end; arc++) {
        offer(graph.head(arc), metric.extend(label, arc), queue);
      }
    }

    private void offer(int head, long through, LabelQueue queue) {
      if (through < labels[head]) {
        labels[head] = through;
        queue.add(head, through);
        insertions++;
      }
    }
  }
}
