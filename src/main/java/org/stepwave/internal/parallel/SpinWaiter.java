package org.stepwave.internal.parallel;

import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * How one thread waits: it spins briefly, since waking costs more than a short round, and then
 * parks.
 */
final class SpinWaiter {
  /**
   * A waiting thread spins for this long, about one short round. Longer answers sooner, and takes a
   * core from threads that have work.
   */
  private static final long SPIN_NANOS = 5_000;

  private volatile @Nullable Thread parked;

  /** Returns once the condition holds. Whoever makes it hold must then call {@link #wake}. */
  @SuppressWarnings("ThreadPriorityCheck") // Yielding is only a courtesy to threads without a core.
  void await(BooleanSupplier condition) {
    for (long start = System.nanoTime(); !condition.getAsBoolean(); ) {
      long waited = System.nanoTime() - start;
      if (waited < SPIN_NANOS) {
        Thread.onSpinWait();
      } else if (waited < Workers.YIELD_NANOS) {
        Thread.yield();
      } else {
        parked = Thread.currentThread();
        if (!condition.getAsBoolean()) {
          LockSupport.park(this);
        }
        parked = null;
      }
    }
  }

  void wake() {
    LockSupport.unpark(parked);
  }
}
