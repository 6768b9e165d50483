package org.stepwave.internal.parallel;

import java.util.Arrays;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.IntConsumer;
import org.stepwave.graph.InputException;

/**
 * The threads of one search. The caller leads: it runs the algorithm's control flow, and takes its
 * share of each parallel loop.
 *
 * <p>What is written before a loop is visible in it, and what is written in it is visible after it.
 * An exception in any part is thrown to the leader once all parts have ended. Helpers are daemons
 * that join at the first loop large enough to need them, and end soon after the last search.
 */
public final class Workers implements AutoCloseable {
  /**
   * A waiting thread yields for this long before it sleeps, and so does a rank that is a thread.
   * Longer burns more processor time, and shorter pays for waking, which takes longer than most
   * rounds.
   */
  public static final long YIELD_NANOS = 2_000_000;

  /** The most threads that one search may have. */
  public static final int MAX_THREADS = 1024;

  private static final ParallelLoop IDLE = new ParallelLoop(0, part -> {});

  private final SpinWaiter[] waiters;
  private int started = 1;
  private volatile ParallelLoop loop = IDLE;
  private volatile boolean closed;

  public Workers(int threads) {
    waiters = new SpinWaiter[threads];
    Arrays.setAll(waiters, worker -> new SpinWaiter());
  }

  /** The number of threads that a search has unless it is told. */
  public static int processors() {
    return Math.min(MAX_THREADS, Runtime.getRuntime().availableProcessors());
  }

  /** Returns a number of threads that a user asked for, if it is in range. */
  public static int checkCount(int threads) {
    if (threads < 1 || threads > MAX_THREADS) {
      throw new InputException(
          "threads must be from 1 to " + MAX_THREADS + ", not " + threads + ".");
    }
    return threads;
  }

  /** Runs {@code body} for each index below {@code size}, on all processors. */
  public static void forEach(int size, IntConsumer body) {
    try (Workers workers = new Workers(Math.max(1, Math.min(size, processors())))) {
      workers.share(workers.count(), size, 1, (worker, index, end) -> body.accept(index));
    }
  }

  public int count() {
    return waiters.length;
  }

  /**
   * Runs {@code task} once for each part from 0 to {@code parts - 1}, which is at most {@link
   * #count}.
   */
  public void run(int parts, IntConsumer task) {
    Interruption.check();
    if (parts == 1) {
      task.accept(0);
      return;
    }
    ParallelLoop next = new ParallelLoop(parts, task);
    loop = next;
    for (; started < parts; started++) {
      int helper = started;
      Task.POOL.execute(() -> help(helper));
    }
    for (int helper = 1; helper < parts; helper++) {
      waiters[helper].wake();
    }
    next.work(0);
    waiters[0].await(next::isFinished);
    next.rethrowFailure();
  }

  /**
   * Covers 0 to {@code size} in slices of at most {@code grain}, which go to workers as they come
   * free. A loop of only a few slices stays on the leader.
   */
  public void forRange(int size, int grain, Slice body) {
    if (size <= grain) {
      Interruption.check();
      body.run(0, 0, size);
      return;
    }
    share(Math.max(1, Math.min(count(), size / grain / 2)), size, grain, body);
  }

  private void share(int parts, int size, int grain, Slice body) {
    AtomicLong cursor = new AtomicLong();
    run(
        parts,
        worker -> {
          try {
            for (long from; (from = cursor.getAndAdd(grain)) < size; ) {
              Interruption.check();
              body.run(worker, (int) from, (int) Math.min(size, from + grain));
            }
          } catch (RuntimeException | Error e) {
            cursor.set(size); // Only the leader can be interrupted, and this stops the others.
            throw e;
          }
        });
  }

  @Override
  public void close() {
    closed = true;
    for (SpinWaiter waiter : waiters) {
      waiter.wake();
    }
  }

  private void help(int helper) {
    for (ParallelLoop done = IDLE; !closed; ) {
      ParallelLoop last = done;
      waiters[helper].await(() -> closed || (loop != last && helper < loop.parts()));
      done = loop;
      done.work(helper);
      waiters[0].wake();
    }
  }

  /** The body of a parallel loop. No two slices run at once with the same {@code worker}. */
  public interface Slice {
    void run(int worker, int from, int to);
  }
}
