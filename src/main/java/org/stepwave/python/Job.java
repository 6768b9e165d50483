package org.stepwave.python;

import static java.util.concurrent.TimeUnit.MILLISECONDS;

import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletionService;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorCompletionService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.stream.Stream;
import org.stepwave.graph.Internal;

/**
 * Work on a thread of its own. Python handles a signal only between its own instructions, so its
 * thread waits in short spells instead of doing the work.
 */
@Internal
public final class Job<T> {
  private static final Executor THREADS = Executors.newCachedThreadPool(Job::daemon);

  private final FutureTask<T> task;
  private final CountDownLatch ended = new CountDownLatch(1);

  /** Starts the work. */
  Job(Callable<T> work) {
    task = new FutureTask<>(work);
    THREADS.execute(
        () -> {
          task.run();
          ended.countDown();
        });
  }

  /** Starts the same work on several threads. A failure of one, or cancelling, interrupts all. */
  static Job<?> onThreads(int count, Runnable work) {
    return new Job<>(count == 1 ? Executors.callable(work) : () -> runAll(count, work));
  }

  /** Waits at most so long, and says whether the work has ended. */
  public boolean awaitEnd(long milliseconds) throws InterruptedException {
    return ended.await(milliseconds, MILLISECONDS);
  }

  /** Returns what the work returned, or throws what it threw. */
  public T result() throws Throwable {
    try {
      return task.get();
    } catch (ExecutionException e) {
      throw e.getCause() instanceof ExecutionException ofAPart ? ofAPart.getCause() : e.getCause();
    }
  }

  /** Interrupts the work, unless it has ended. */
  public void cancel() {
    task.cancel(true);
  }

  private static Object runAll(int count, Runnable work)
      throws InterruptedException, ExecutionException {
    CompletionService<Object> service = new ExecutorCompletionService<>(THREADS);
    List<Future<Object>> parts =
        Stream.generate(() -> service.submit(Executors.callable(work))).limit(count).toList();
    try {
      for (int part = 0; part < count; part++) {
        service.take().get();
      }
      return count;
    } finally {
      parts.forEach(part -> part.cancel(true));
    }
  }

  private static Thread daemon(Runnable task) {
    Thread thread = new Thread(task, "stepwave-job");
    thread.setDaemon(true);
    return thread;
  }
}
