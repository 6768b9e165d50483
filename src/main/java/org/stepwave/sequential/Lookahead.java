package org.stepwave.sequential;

import org.stepwave.graph.Graph;
import org.stepwave.solver.Labels;
import org.stepwave.solver.Prefetch;

/**
 * Removes entries from a queue a run at a time, and prefetches for them, without changing their
 * order.
 *
 * <p>Dijkstra's algorithm learns its next vertex only when it has finished the last, and so would
 * wait for each cache miss in turn. But the next few in the queue will nearly always be scanned
 * next. The rare entry that is added ahead of them waits in a small heap of its own.
 */
final class Lookahead implements LabelQueue {
  private static final int RUN = 2 * Prefetch.FEWEST;

  /** A shorter queue means a thin wave, whose surroundings are in the cache already. */
  static final int SHORTEST_QUEUE = 1 << 12;

  private final LabelQueue queue;
  private final Graph graph;
  private final long[] labels;
  private final QuaternaryHeap overtakers = new QuaternaryHeap();
  private final int[] runVertices = new int[RUN];
  private final long[] runLabels = Labels.unreached(RUN + 1);
  private int next = RUN;
  private long runEnd;
  private long queued;

  /** The entries in the run and among the overtakers. */
  private int ahead;

  Lookahead(LabelQueue queue, long queued, Graph graph, long[] labels) {
    this.queued = queued;
    this.queue = queue;
    this.graph = graph;
    this.labels = labels;
  }

  @Override
  public void add(int vertex, long label) {
    if (label < runEnd) {
      overtakers.add(vertex, label);
      ahead++;
    } else {
      queue.add(vertex, label);
      queued++;
    }
  }

  @Override
  public long minLabel() {
    if (ahead == 0) {
      if (queued < SHORTEST_QUEUE) {
        return queue.minLabel();
      }
      takeRun();
    }
    return Math.min(runLabels[next], overtakers.minLabel());
  }

  @Override
  public int removeMin() {
    if (ahead == 0) {
      queued--;
      return queue.removeMin();
    }
    ahead--;
    return runLabels[next] <= overtakers.minLabel() ? runVertices[next++] : overtakers.removeMin();
  }

  private void takeRun() {
    for (int i = 0; i < RUN; i++) {
      runLabels[i] = queue.minLabel();
      runVertices[i] = queue.removeMin();
    }
    queued -= RUN;
    ahead = RUN;
    next = 0;
    runEnd = runLabels[RUN - 1];
    Prefetch.neighbourhoods(graph, runVertices, 0, RUN, labels);
  }
}
