package org.stepwave.internal.stepping;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongArrays;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.util.concurrent.atomic.AtomicLong;
import org.stepwave.internal.parallel.Workers;
import org.stepwave.internal.spi.Labels;

/**
 * The lazy batched priority queue of Dong, Gu, Sun and Zhang (2021), in its array form.
 *
 * <p>It holds no keys and keeps no order: an update only flags a vertex, whose key is its label.
 * The work is done once a step, when one parallel pass reads all the labels and another splits the
 * vertices at a threshold.
 */
public final class LazyBatchedQueue {
  /** The vertices that a thread takes at a time in a pass. */
  private static final int GRAIN = 1 << 11;

  private static final VarHandle FLAG = MethodHandles.arrayElementVarHandle(boolean[].class);

  private final long[] labels;
  private final Workers workers;
  private final boolean[] isQueued;
  private final VertexSink staying;
  private final VertexSink leaving;
  private final IntArrayList vertices = new IntArrayList();
  private long[] keys = {};
  private long minLabel;

  LazyBatchedQueue(long[] labels, Workers workers) {
    this.labels = labels;
    this.workers = workers;
    isQueued = new boolean[labels.length];
    staying = new VertexSink(workers);
    leaving = new VertexSink(workers);
  }

  /** Notes that a vertex's label has fallen. Many workers may do so at once. */
  void update(int worker, int vertex) {
    if (!isQueued[vertex] && FLAG.compareAndSet(isQueued, vertex, false, true)) {
      staying.of(worker).add(vertex);
    }
  }

  /** Applies the updates. What follows describes the queue as of this call. */
  void flush() {
    vertices.clear();
    staying.drainTo(vertices);
    keys = LongArrays.grow(keys, vertices.size(), 0);
    AtomicLong min = new AtomicLong(Labels.INFINITE);
    workers.forRange(
        vertices.size(),
        GRAIN,
        (worker, from, to) -> {
          int[] queued = vertices.elements();
          long least = Labels.INFINITE;
          for (int i = from; i < to; i++) {
            keys[i] = labels[queued[i]];
            least = Math.min(least, keys[i]);
          }
          min.accumulateAndGet(least, Math::min);
        });
    minLabel = min.get();
  }

  public int size() {
    return vertices.size();
  }

  public int vertex(int index) {
    return vertices.getInt(index);
  }

  public long label(int index) {
    return keys[index];
  }

  /** The smallest label, or {@link Labels#INFINITE} if the queue is empty. */
  public long minLabel() {
    return minLabel;
  }

  /** Moves the vertices whose labels are at most a threshold into {@code batch}. */
  void extract(long threshold, IntArrayList batch) {
    workers.forRange(
        vertices.size(),
        GRAIN,
        (worker, from, to) -> {
          IntArrayList stay = staying.of(worker);
          IntArrayList leave = leaving.of(worker);
          for (int i = from; i < to; i++) {
            int vertex = vertices.getInt(i);
            if (keys[i] <= threshold) {
              isQueued[vertex] = false;
              leave.add(vertex);
            } else {
              stay.add(vertex);
            }
          }
        });
    batch.clear();
    leaving.drainTo(batch);
  }
}
