package org.stepwave.solver;

import java.util.concurrent.CancellationException;
import org.stepwave.graph.Internal;

/** How a search honours {@link Thread#interrupt}. */
@Internal
public final class Interruption {
  private static final long STEPS_BETWEEN_CHECKS = 1 << 12;

  private Interruption() {}

  /** Throws if the calling thread was interrupted, and leaves its flag set for the caller. */
  public static void check() {
    if (Thread.currentThread().isInterrupted()) {
      throw new CancellationException("The search was interrupted.");
    }
  }

  /** Checks now and then, for a loop whose steps are too short to check in each. */
  public static void checkAt(long step) {
    if (step % STEPS_BETWEEN_CHECKS == 0) {
      check();
    }
  }
}
