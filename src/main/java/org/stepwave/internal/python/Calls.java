package org.stepwave.internal.python;

import java.lang.ref.WeakReference;
import java.util.concurrent.Callable;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;
import org.stepwave.internal.parallel.Task;

/**
 * Runs what Python asks for. Python sees Ctrl-C only between its calls into Java, so none may last
 * long: each returns either its result, or a {@link Task} to wait for.
 */
public final class Calls {
  /**
   * A call from Python that goes through no more vertices and arcs runs on Python's own thread, and
   * Ctrl-C waits for its end. That is a tenth of a second at most.
   */
  static final int SHORT_CALL = 1 << 20;

  /** The longest that Python waits in one call. */
  public static final long PATIENCE_MILLISECONDS = 50;

  private static final AtomicInteger RUNNING = new AtomicInteger();

  private static final ThreadLocal<WeakReference<Task<?>>> LAST =
      ThreadLocal.withInitial(() -> new WeakReference<>(null));

  private Calls() {}

  /** Cancels the last task of this thread, which Ctrl-C may have kept Python from receiving. */
  public static void cancelLast() {
    Task<?> task = LAST.get().get();
    if (task != null) {
      task.cancel();
    }
  }

  /** Whether all work has ended, so that Python may free the arrays of calls that it gave up. */
  public static boolean areOver() {
    return RUNNING.get() == 0;
  }

  /**
   * Returns the result of some work, or its task if it takes long.
   *
   * @param isShort whether it is sure to end soon. To wake a thread for it might take longer
   */
  static @Nullable Object run(boolean isShort, Callable<?> work) throws Exception {
    if (isShort) {
      return work.call();
    }
    RUNNING.incrementAndGet();
    Task<?> task = Task.start(work, RUNNING::decrementAndGet);
    LAST.set(new WeakReference<>(task));
    return task.awaitEnd(PATIENCE_MILLISECONDS) ? task.result() : task;
  }

  /** The same, for work that may take long. */
  static @Nullable Object run(Callable<?> work) throws Exception {
    return run(false, work);
  }

  /** The same, for work without a result. */
  static @Nullable Object perform(Runnable work) throws Exception {
    return run(Executors.callable(work));
  }
}
