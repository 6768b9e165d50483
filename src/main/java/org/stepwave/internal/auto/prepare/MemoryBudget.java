package org.stepwave.internal.auto.prepare;

import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Supplier;
import java.util.function.ToLongFunction;
import org.jspecify.annotations.Nullable;
import org.stepwave.internal.advice.Capacity;

/**
 * The memory that a preparation may hold at any moment. Each step reserves its large arrays before
 * it makes them, so one that does not fit is left out before it has done harm.
 */
public final class MemoryBudget {
  private final long limit;
  private final AtomicLong used = new AtomicLong();
  private boolean wasExceeded;

  public MemoryBudget(long limit) {
    this.limit = limit;
  }

  /** Whether some step was left out. */
  public boolean wasExceeded() {
    return wasExceeded;
  }

  /**
   * Runs a step, and returns null if it does not fit, in the budget or in the heap. Afterwards only
   * what the step keeps is counted.
   */
  public <T> @Nullable T attempt(Supplier<@Nullable T> step, ToLongFunction<T> kept) {
    long before = used.get();
    T made = null;
    try {
      made = step.get();
    } catch (Exceeded | OutOfMemoryError e) {
      wasExceeded = true;
    }
    used.set(before + (made == null ? 0 : kept.applyAsLong(made)));
    return made;
  }

  /** Ends the present {@link #attempt} unless so many more bytes fit. Any thread may call it. */
  public void reserve(long bytes) {
    if (used.addAndGet(bytes) > limit) {
      throw new Exceeded();
    }
  }

  /** Ends the present {@link #attempt} unless an array can be so long. */
  public int checkLength(long length) {
    if (length > Capacity.MAX_COUNT) {
      throw new Exceeded();
    }
    return (int) length;
  }

  /** Counts what an earlier preparation has built. */
  public void charge(long bytes) {
    used.addAndGet(bytes);
  }

  long used() {
    return used.get();
  }

  /** Notes that all has become garbage but so many bytes. */
  void releaseAllBut(long bytes) {
    used.set(bytes);
  }

  private static final class Exceeded extends RuntimeException {
    private static final long serialVersionUID = 1;
  }
}
