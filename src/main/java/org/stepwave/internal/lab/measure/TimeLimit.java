package org.stepwave.internal.lab.measure;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.stepwave.Algorithm;
import org.stepwave.internal.lab.program.ContestantFault;
import org.stepwave.internal.parallel.Interruption;
import org.stepwave.internal.parallel.Task;
import org.stepwave.internal.query.SolverChoice;

/** Stops an algorithm in this JVM that takes too long. Infinity is no limit. */
public record TimeLimit(Algorithm algorithm, double seconds) {
  /** A search that was told to stop gets so long to notice it. */
  private static final long STOPPING_MS = 2000;

  private static final String RUNAWAY =
      "It uses no part of the Toolkit that could stop it, so it still runs and spoils all later times. Restart the kernel.";

  /** The searches that did not stop, by their code. Each further one would take another core. */
  private static final Map<String, Task<?>> RUNAWAYS = new ConcurrentHashMap<>();

  /** Does some work of the algorithm's, which may take {@code extraMs} beyond the limit. */
  <T> T run(double extraMs, Supplier<T> work) {
    if (Double.isInfinite(seconds)) {
      return work.get();
    }
    Task<?> earlier = RUNAWAYS.get(((SolverChoice) algorithm).codeName());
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
    // Stepwave's own code is sure to stop, at its next check.
    if (endsWithin(
        task, ((SolverChoice) algorithm).isCatalogued() ? Long.MAX_VALUE : STOPPING_MS)) {
      throw ContestantFault.stopped(seconds);
    }
    RUNAWAYS.put(((SolverChoice) algorithm).codeName(), task);
    throw ContestantFault.stopped(seconds).and(RUNAWAY);
  }

  private static boolean endsWithin(Task<?> task, long ms) {
    return Interruption.await(() -> task.awaitEnd(ms));
  }

  /**
   * The seconds that a function or a program gets for a search, unless the user says. It is some
   * hundred times what Dijkstra's algorithm takes, with room to start and to read the graph.
   */
  public static double usualTimeLimit(long verticesAndArcs) {
    return 20 + verticesAndArcs / 50_000;
  }
}
