package org.stepwave.internal.asynchronous;

import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.IntFunction;
import org.stepwave.internal.parallel.Interruption;
import org.stepwave.internal.parallel.Workers;
import org.stepwave.internal.spi.AtomicLabels;
import org.stepwave.internal.spi.OperationCounts;
import org.stepwave.internal.spi.Query;
import org.stepwave.internal.spi.Solution;
import org.stepwave.internal.spi.Solver;
import org.stepwave.internal.store.Csr;

/**
 * Label correction without barriers: every thread scans whatever a {@link Worklist} gives it, and
 * adds each vertex whose label it lowers. Any order ends at the right labels. A good one wastes few
 * scans on labels that will fall again.
 */
public final class AsynchronousSearch implements Solver {
  private final Csr graph;
  private final IntFunction<Worklist> worklistFor;

  private AsynchronousSearch(Csr graph, IntFunction<Worklist> worklistFor) {
    this.graph = graph;
    this.worklistFor = worklistFor;
  }

  /** Dijkstra's algorithm on a {@link MultiQueue}, with so many heaps for each thread. */
  public static Solver multiQueue(Csr graph, double queues) {
    return new AsynchronousSearch(graph, threads -> new MultiQueue(threads * (int) queues));
  }

  /** Chaotic relaxation, which pays no heed to the distances. */
  public static Solver chaotic(Csr graph) {
    return new AsynchronousSearch(graph, threads -> new ChunkQueue());
  }

  @Override
  public Solution solve(Query query) {
    Run run = new Run(query);
    try (Workers workers = new Workers(query.threads())) {
      workers.run(workers.count(), run::work);
    }
    return new Solution(
        run.labels,
        OperationCounts.of(run.insertions.sum(), run.scans.sum(), run.relaxations.sum()));
  }

  private final class Run {
    final long[] labels;
    final LongAdder insertions = new LongAdder();
    final LongAdder scans = new LongAdder();
    final LongAdder relaxations = new LongAdder();
    private final Query query;
    private final Worklist worklist;
    private final AtomicBoolean begun = new AtomicBoolean();

    /** The threads that may yet add a vertex. The others wait for them. */
    private final AtomicInteger busy = new AtomicInteger();

    /** Only the caller's thread sees an interruption, and it tells the others so. */
    private volatile boolean abandoned;

    Run(Query query) {
      this.query = query;
      labels = query.initialLabels(graph);
      worklist = worklistFor.apply(query.threads());
    }

    /**
     * One thread's part. It leaves only when all that it added is taken, so no vertex is lost if it
     * leaves too soon.
     */
    @SuppressWarnings("ThreadPriorityCheck") // A busy thread may be waiting for this core.
    void work(int worker) {
      Worklist.Access list = worklist.open(worker);
      busy.incrementAndGet();
      try {
        if (!begun.getAndSet(true)) {
          query.forEachStart(list::add);
          insertions.add(query.sources().size());
        }
        scanAll(list.take(), list);
        busy.decrementAndGet();
        while (busy.get() > 0 && !abandoned) {
          Interruption.check();
          int first = list.take();
          if (first == Worklist.NONE) {
            Thread.yield();
          } else {
            busy.incrementAndGet();
            scanAll(first, list);
            busy.decrementAndGet();
          }
        }
      } catch (RuntimeException | Error e) {
        abandoned = true;
        throw e;
      }
    }

    /** Scans a vertex, and then others until the list has none. */
    private void scanAll(int first, Worklist.Access list) {
      long scanned = 0;
      long looked = 0;
      long improved = 0;
      for (int tail = first; tail != Worklist.NONE && !abandoned; tail = list.take()) {
        long label = list.takenLabel();
        if (label != AtomicLabels.read(labels, tail) || label > query.limit(labels)) {
          continue;
        }
        Interruption.checkAt(scanned++);
        query.trace().scan(tail, label);
        looked += graph.outDegree(tail);
        for (int arc = graph.firstArc(tail), end = graph.endArc(tail); arc < end; arc++) {
          long through = graph.weightType().add(label, graph.weightLabel(arc));
          if (through < AtomicLabels.writeMin(labels, graph.head(arc), through)) {
            list.add(graph.head(arc), through);
            improved++;
          }
        }
      }
      scans.add(scanned);
      relaxations.add(looked);
      insertions.add(improved);
    }
  }
}
