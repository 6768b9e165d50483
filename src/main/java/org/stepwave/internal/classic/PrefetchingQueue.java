package org.stepwave.internal.classic;

import org.stepwave.internal.spi.Labels;
import org.stepwave.internal.store.Csr;
import org.stepwave.internal.store.Prefetch;

/**
 * Removes entries from a queue a run at a time, and prefetches for them, without changing their
 * order.
 *
 * <p>Dijkstra's algorithm learns its next vertex only when it has finished the last, and so would
 * wait for each cache miss in turn. But the next few in the queue will nearly always be scanned
 * next. The rare entry that is added ahead of them waits in a small heap of its own.
 */
final class PrefetchingQueue implements LabelQueue {
  /** The entries in a run. More overlaps more misses, and more new entries overtake the run. */
  private static final int RUN_LENGTH = 64;

  /** A shorter queue gives no run, since a small frontier's data is in the cache already. */
  static final int SHORTEST_PREFETCHED_QUEUE = 1 << 12;

  private final LabelQueue queue;
  private final Csr graph;
  private final long[] labels;
  private final QuaternaryHeap overtakers = new QuaternaryHeap();
  private final int[] runVertices = new int[RUN_LENGTH];
  private final long[] runLabels = Labels.unreached(RUN_LENGTH + 1);
  private final int[] live = new int[RUN_LENGTH];
  private int next = RUN_LENGTH;
  private long runEnd;
  private long queued;

  /** The entries in the run and among the overtakers. */
  private int ahead;

  PrefetchingQueue(LabelQueue queue, long queued, Csr graph, long[] labels) {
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
      if (queued < SHORTEST_PREFETCHED_QUEUE) {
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
    for (int i = 0; i < RUN_LENGTH; i++) {
      runLabels[i] = queue.minLabel();
      runVertices[i] = queue.removeMin();
    }
    queued -= RUN_LENGTH;
    ahead = RUN_LENGTH;
    next = 0;
    runEnd = runLabels[RUN_LENGTH - 1];
    // A hub may have a stale entry for each arc into it, and its arcs must not be read for those.
    int count = 0;
    for (int i = 0; i < RUN_LENGTH; i++) {
      live[count] = runVertices[i];
      count += 1 - (int) ((labels[runVertices[i]] - runLabels[i]) >>> 63);
    }
    Prefetch.heads(graph, live, 0, count, labels);
  }
}
