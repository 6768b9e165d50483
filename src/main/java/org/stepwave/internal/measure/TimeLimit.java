package org.stepwave.internal.measure;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.stepwave.internal.parallel.Interruption;
import org.stepwave.internal.parallel.Task;
import org.stepwave.internal.query.SolverChoice;
import org.stepwave.solver.CertificateException;

/**
 * Runs an algorithm's code in this JVM, and stops it if it takes too long. Infinity is no limit.
 */
public record TimeLimit(SolverChoice algorithm, double seconds) {
  public static final TimeLimit NONE = new TimeLimit(SolverChoice.AUTO, Double.POSITIVE_INFINITY);

  /** A search that was told to stop gets so long to notice it. */
  private static final long STOPPING_MS = 2000;

  private static final String RUNAWAY =
      " It uses no part of the Toolkit that could stop it, so it still runs and spoils all later times. Restart the kernel.";

  /** The searches that did not stop, by their code. Each further one would take another core. */
  private static final Map<String, Task<?>> RUNAWAYS = new ConcurrentHashMap<>();

  /**
   * Does some work of the algorithm's, which may take {@code extraMs} beyond the limit. Whatever a
   * user's function throws is its fault.
   */
  <T> T run(double extraMs, Supplier<T> work) {
    try {
      return Double.isInfinite(seconds) ? work.get() : runAsATask(extraMs, work);
    } catch (Throwable e) {
      if (e instanceof ContestantFault
          || !algorithm.isFunction()
          || Thread.currentThread().isInterrupted()) {
        throw e;
      }
      throw e instanceof CertificateException
          ? ContestantFault.wrong(String.valueOf(e.getMessage()))
          : ContestantFault.broken("It threw " + e);
    }
  }

  private <T> T runAsATask(double extraMs, Supplier<T> work) {
    Task<?> earlier = RUNAWAYS.get(algorithm.codeName());
    if (earlier != null && !endsWithin(earlier, 0)) {
      throw new ContestantFault(
          ContestantFault.Kind.STOPPED,
          "It was not run, since an earlier search of it has not ended.");
    }
    Task<T> task = Task.start(work::get);
    try {
      if (endsWithin(task, (long) Math.ceil(1000 * seconds + extraMs))) {
        return task.result();
      }
    } finally {
      task.cancel();
    }
    ContestantFault stopped = ContestantFault.stopped(seconds);
    // Stepwave's own code is sure to stop, at its next check.
    if (endsWithin(task, algorithm.isCatalogued() ? Long.MAX_VALUE : STOPPING_MS)) {
      throw stopped;
    }
    RUNAWAYS.put(algorithm.codeName(), task);
    throw new ContestantFault(stopped.kind, stopped.getMessage() + RUNAWAY);
  }

  private static boolean endsWithin(Task<?> task, long ms) {
    return Interruption.await(() -> task.awaitEnd(ms));
  }
}
