package org.stepwave.internal.parallel;

import java.util.concurrent.CancellationException;

/**
 * How Stepwave honours {@link Thread#interrupt}: it throws {@link CancellationException}, and
 * leaves the flag set.
 */
public final class Interruption {
  /**
   * A sequential search looks for an interruption once in so many scans, which is well under a
   * millisecond. Fewer would show in its time.
   */
  private static final long STEPS_BETWEEN_CHECKS = 1 << 12;

  private Interruption() {}

  /** Throws if the calling thread was interrupted. */
  public static void check() {
    if (Thread.currentThread().isInterrupted()) {
      throw cancellation();
    }
  }

  /** Checks now and then, for a loop whose steps are too short to check in each. */
  public static void checkAt(long step) {
    if (step % STEPS_BETWEEN_CHECKS == 0) {
      check();
    }
  }

  /**
   * Makes a call that blocks, and throws if the calling thread is interrupted before or during it.
   */
  public static <T, E extends Exception> T await(Blocking<T, E> call) throws E {
    check();
    try {
      return call.get();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw cancellation();
    }
  }

  private static CancellationException cancellation() {
    return new CancellationException("Stepwave was interrupted.");
  }

  /** A call that waits for another thread or process. */
  public interface Blocking<T, E extends Exception> {
    T get() throws InterruptedException, E;
  }
}
