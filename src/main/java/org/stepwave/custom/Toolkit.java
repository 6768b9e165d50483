package org.stepwave.custom;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.util.Arrays;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.stepwave.graph.Graph;
import org.stepwave.graph.InputException;
import org.stepwave.graph.Internal;
import org.stepwave.internal.custom.Tally;
import org.stepwave.internal.parallel.Interruption;
import org.stepwave.internal.parallel.Workers;
import org.stepwave.internal.spi.Trace;

/**
 * What one call of a {@link SearchFunction} may use: counters, a heap, buckets and a parallel loop.
 * All of it is optional.
 *
 * <p>These parts also notice when the search is interrupted or out of time, and end it with a
 * {@link CancellationException}. A loop that uses none of them cannot be stopped.
 */
public final class Toolkit {
  /** The grain of a user's own parallel loop. */
  private static final int TOOLKIT_GRAIN = 64;

  private static final VarHandle DISTANCE = MethodHandles.arrayElementVarHandle(double[].class);

  private final Graph graph;
  private final int source;
  private final Workers workers;
  private final Trace trace;
  private final Tally tally;

  /** Within a parallel loop, which worker the present thread is. */
  private final ThreadLocal<Integer> worker = ThreadLocal.withInitial(() -> 0);

  private boolean inLoop;

  @Internal
  public Toolkit(Graph graph, int source, Workers workers, Trace trace, Tally tally) {
    this.graph = graph;
    this.source = source;
    this.workers = workers;
    this.trace = trace;
    this.tally = tally;
  }

  /** A new array with zero for the source, and infinity for every other vertex. */
  public double[] initialDistances() {
    double[] distances = new double[graph.vertexCount()];
    Arrays.fill(distances, Double.POSITIVE_INFINITY);
    distances[source] = 0;
    return distances;
  }

  /**
   * A count of your own, which becomes a column of an experiment's frame. Any thread may add to it.
   * Ask for it once, outside your loops.
   */
  public LongAdder counter(String name) {
    return tally.counter(name);
  }

  /**
   * Says that a vertex's arcs are about to be relaxed, at a tentative distance. This gives the
   * counts {@code scans} and {@code relaxations}, and lets the search be drawn step by step.
   */
  public void scan(int vertex, double distance) {
    Interruption.check();
    tally.addScan(slot(), graph.outDegree(vertex));
    trace.scan(vertex, graph.weightType().floor(distance));
  }

  /** Ends a round of scans, which counts as one of the {@code phases}. */
  public void endStep() {
    Interruption.check();
    tally.counter("phases").increment();
    trace.endStep();
  }

  /** A new heap, for one thread. What is added to it counts as {@code insertions}. */
  public VertexHeap heap() {
    return new VertexHeap(this);
  }

  /** New buckets of a width in the graph's units. What is added counts as {@code insertions}. */
  public VertexBuckets buckets(double width) {
    if (!(width > 0)) {
      throw new InputException("The width of a bucket must be positive, not " + width + ".");
    }
    return new VertexBuckets(this, width);
  }

  /** The number of threads that {@link #forEach} has. */
  public int threads() {
    return workers.count();
  }

  /** Runs {@code body} for each of some vertices, in parallel. */
  public void forEach(int[] vertices, IntConsumer body) {
    forEach(vertices.length, index -> body.accept(vertices[index]));
  }

  /**
   * Runs {@code body} for each number from 0 to {@code count - 1}, in parallel, and returns when
   * all have ended. A short loop, or one within another, stays on the caller's thread.
   */
  public void forEach(int count, IntConsumer body) {
    if (inLoop) {
      IntStream.range(0, count).forEach(body);
      return;
    }
    inLoop = true;
    try {
      workers.forRange(
          count,
          TOOLKIT_GRAIN,
          (part, from, to) -> {
            worker.set(part);
            for (int index = from; index < to; index++) {
              body.accept(index);
            }
          });
    } finally {
      inLoop = false;
    }
  }

  /**
   * Lowers a vertex's distance to {@code candidate} if that is less, and says whether it did.
   * Several threads may do so at once.
   */
  public boolean lower(double[] distances, int vertex, double candidate) {
    for (double old; candidate < (old = (double) DISTANCE.getOpaque(distances, vertex)); ) {
      if (DISTANCE.compareAndSet(distances, vertex, old, candidate)) {
        return true;
      }
    }
    return false;
  }

  /** Counts an insertion, and returns the worker that makes it. */
  int countInsertion() {
    Interruption.check();
    int slot = slot();
    tally.addInsertion(slot);
    return slot;
  }

  private int slot() {
    return inLoop ? worker.get() : 0;
  }
}
