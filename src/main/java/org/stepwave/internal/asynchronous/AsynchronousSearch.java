package org.stepwave.internal.asynchronous;

import it.unimi.dsi.fastutil.ints.IntLongBiConsumer;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntFunction;
import org.stepwave.internal.parallel.Interruption;
import org.stepwave.internal.parallel.Workers;
import org.stepwave.internal.spi.AtomicLabels;
import org.stepwave.internal.spi.Query;
import org.stepwave.internal.spi.Solution;
import org.stepwave.internal.spi.Solver;
import org.stepwave.internal.store.Csr;

/**
 * Label correction without barriers: every thread scans whatever a {@link Worklist} gives it, and
 * adds each vertex whose label it lowers. Any order ends at the right labels. A good one wastes few
 * scans on labels that will fall again.
 *
 * @param worklistFor makes the list for a number of threads
 */
public record AsynchronousSearch(Csr graph, IntFunction<Worklist> worklistFor) implements Solver {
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
    try (Workers workers = new Workers(query.threads())) {
      Run run = new Run(query, workers);
      workers.run(workers.count(), run::work);
      return new Solution(run.labels.values, run.labels.counts());
    }
  }

  private final class Run {
    final AtomicLabels labels;
    private final Query query;
    private final Worklist worklist;
    private final AtomicBoolean begun = new AtomicBoolean();

    /** The threads that may yet add a vertex. The others wait for them. */
    private final AtomicInteger busy = new AtomicInteger();

    /** Only the caller's thread sees an interruption, and it tells the others so. */
    private volatile boolean abandoned;

    Run(Query query, Workers workers) {
      this.query = query;
      labels = new AtomicLabels(graph, query, workers);
      worklist = worklistFor.apply(query.threads());
    }

    /**
     * One thread's part. It leaves only when all that it added is taken, so no vertex is lost if it
     * leaves too soon.
     */
    @SuppressWarnings("ThreadPriorityCheck") // A busy thread may be waiting for this core.
    void work(int worker) {
      Worklist.Access list = worklist.open(worker);
      AtomicLabels.Scanner scanner = labels.scanner(worker);
      busy.incrementAndGet();
      try {
        if (!begun.getAndSet(true)) {
          query.forEachStart(list::add);
        }
        scanAll(list.take(), list, scanner);
        busy.decrementAndGet();
        while (busy.get() > 0 && !abandoned) {
          Interruption.check();
          int first = list.take();
          if (first == Worklist.NONE) {
            Thread.yield();
          } else {
            busy.incrementAndGet();
            scanAll(first, list, scanner);
            busy.decrementAndGet();
          }
        }
      } catch (RuntimeException | Error e) {
        abandoned = true;
        throw e;
      }
    }

    /** Scans a vertex, and then others until the list has none. */
    private void scanAll(int first, Worklist.Access list, AtomicLabels.Scanner scanner) {
      IntLongBiConsumer add = list::add;
      for (int tail = first; tail != Worklist.NONE && !abandoned; tail = list.take()) {
        long label = list.takenLabel();
        if (label == labels.get(tail) && label <= labels.limit()) {
          scanner.scan(tail, label, add);
        }
      }
    }
  }
}
