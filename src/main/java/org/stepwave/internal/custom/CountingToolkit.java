package org.stepwave.internal.custom;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.util.Arrays;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.stepwave.custom.Toolkit;
import org.stepwave.custom.VertexBuckets;
import org.stepwave.custom.VertexHeap;
import org.stepwave.graph.InputException;
import org.stepwave.internal.parallel.Interruption;
import org.stepwave.internal.parallel.Workers;
import org.stepwave.internal.spi.Trace;
import org.stepwave.internal.store.Csr;

/** A {@link Toolkit} that counts and traces what a function does with it. */
final class CountingToolkit implements Toolkit {
  /** The grain of a user's own parallel loop. */
  private static final int TOOLKIT_GRAIN = 64;

  private static final VarHandle DISTANCE = MethodHandles.arrayElementVarHandle(double[].class);

  private final Csr graph;
  private final int source;
  private final Workers workers;
  private final Trace trace;
  private final Tally tally;

  /** Within a parallel loop, which worker the present thread is. */
  private final ThreadLocal<Integer> worker = ThreadLocal.withInitial(() -> 0);

  private boolean inLoop;

  CountingToolkit(Csr graph, int source, Workers workers, Trace trace, Tally tally) {
    this.graph = graph;
    this.source = source;
    this.workers = workers;
    this.trace = trace;
    this.tally = tally;
  }

  @Override
  public double[] initialDistances() {
    double[] distances = new double[graph.vertexCount()];
    Arrays.fill(distances, Double.POSITIVE_INFINITY);
    distances[source] = 0;
    return distances;
  }

  @Override
  public LongAdder counter(String name) {
    return tally.counter(name);
  }

  @Override
  public void scan(int vertex, double distance) {
    Interruption.check();
    tally.addScan(slot(), graph.outDegree(vertex));
    trace.scan(vertex, graph.weightType().floor(distance));
  }

  @Override
  public void endStep() {
    Interruption.check();
    tally.counter("phases").increment();
    trace.endStep();
  }

  @Override
  public VertexHeap heap() {
    return new CountingHeap(this);
  }

  @Override
  public VertexBuckets buckets(double width) {
    if (!(width > 0)) {
      throw new InputException("The width of a bucket must be positive, not " + width + ".");
    }
    return new CountingBuckets(this, width);
  }

  @Override
  public int threads() {
    return workers.count();
  }

  @Override
  public void forEach(int[] vertices, IntConsumer body) {
    forEach(vertices.length, index -> body.accept(vertices[index]));
  }

  @Override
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

  @Override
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
