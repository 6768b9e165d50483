package org.stepwave.internal.spi;

import it.unimi.dsi.fastutil.ints.IntLongBiConsumer;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import org.stepwave.internal.parallel.Interruption;
import org.stepwave.internal.parallel.PerWorker;
import org.stepwave.internal.parallel.Workers;
import org.stepwave.internal.store.Csr;

/** The labels of a search in which several threads scan at once, and the work of those scans. */
public final class AtomicLabels {
  private static final VarHandle LABEL = MethodHandles.arrayElementVarHandle(long[].class);

  public final long[] values;
  private final Csr graph;
  private final Query query;
  private final PerWorker<Scanner> scanners;

  public AtomicLabels(Csr graph, Query query, Workers workers) {
    this.graph = graph;
    this.query = query;
    values = query.initialLabels(graph);
    scanners = new PerWorker<>(workers, Scanner::new);
  }

  public long get(int vertex) {
    return read(values, vertex);
  }

  /** The query's {@linkplain Query#limit limit} as it is now. */
  public long limit() {
    return query.limit(values);
  }

  public Scanner scanner(int worker) {
    return scanners.get(worker);
  }

  /** The work of all threads, once they are done. */
  public OperationCounts counts() {
    return OperationCounts.of(
        query.sources().size() + scanners.all().mapToLong(scanner -> scanner.insertions).sum(),
        scanners.all().mapToLong(scanner -> scanner.scans).sum(),
        scanners.all().mapToLong(scanner -> scanner.relaxations).sum());
  }

  public static long read(long[] labels, int vertex) {
    return (long) LABEL.getOpaque(labels, vertex);
  }

  /**
   * Lowers a label to {@code candidate} if that is less, and returns the label as it was before.
   */
  public static long writeMin(long[] labels, int vertex, long candidate) {
    long old = read(labels, vertex);
    while (candidate < old) {
      long found = (long) LABEL.compareAndExchange(labels, vertex, old, candidate);
      if (found == old) {
        break;
      }
      old = found;
    }
    return old;
  }

  /** One thread's scans. */
  public final class Scanner {
    private long insertions;
    private long scans;
    private long relaxations;

    /** Relaxes a vertex's arcs from a label, and gives {@code queue} each head that it lowers. */
    public void scan(int tail, long label, IntLongBiConsumer queue) {
      Interruption.checkAt(scans++);
      query.trace().scan(tail, label);
      relaxations += graph.outDegree(tail);
      for (int arc = graph.firstArc(tail), end = graph.endArc(tail); arc < end; arc++) {
        long through = graph.weightType().add(label, graph.weightLabel(arc));
        if (through < writeMin(values, graph.head(arc), through)) {
          queue.accept(graph.head(arc), through);
          insertions++;
        }
      }
    }
  }
}
