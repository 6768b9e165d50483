package org.stepwave.internal.auto;

import java.lang.ref.SoftReference;
import java.util.OptionalLong;
import java.util.concurrent.CancellationException;
import java.util.concurrent.Executors;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.LongSupplier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.stepwave.graph.SearchCache.State;
import org.stepwave.internal.auto.prepare.MemoryBudget;
import org.stepwave.internal.parallel.Interruption;
import org.stepwave.internal.parallel.Task;
import org.stepwave.internal.store.Csr;

/**
 * Builds one prepared form of a graph, and holds it. If a caller asked for it, it stays. Otherwise
 * the collector may take it.
 */
final class Preparation<T> {
  /** Unless the user sets a budget, even the smallest graph may have so many bytes. */
  private static final int LEAST_BUDGET = 1 << 24;

  private final Csr graph;

  /** Unless the user sets a budget, it may take so many times the graph's size. */
  private final int budgetInGraphs;

  /** The bytes of the graph's other prepared form, which count against the user's budget. */
  private final LongSupplier otherBytes;

  /** Held while building. No query waits for it. */
  private final ReentrantLock building = new ReentrantLock();

  private volatile Supplier<@Nullable T> held = () -> null;

  /** How the last whole preparation ended. What is held may since have been collected. */
  private volatile State outcome = State.NOT_PREPARED;

  private volatile boolean inBackground;
  private boolean wasAsked;
  private @Nullable Task<?> background;
  private boolean closed;

  Preparation(Csr graph, int budgetInGraphs, LongSupplier otherBytes) {
    this.graph = graph;
    this.budgetInGraphs = budgetInGraphs;
    this.otherBytes = otherBytes;
  }

  /** Takes a form that was loaded, before any query. */
  void adopt(T loaded) {
    held = () -> loaded;
    outcome = State.PREPARED;
    wasAsked = true;
  }

  @Nullable T result() {
    return held.get();
  }

  State state() {
    if (inBackground || (building.isLocked() && result() == null)) {
      return State.PREPARING;
    }
    if (result() != null) {
      return State.PREPARED;
    }
    return outcome == State.PREPARED ? State.NOT_PREPARED : outcome;
  }

  boolean isInBackground() {
    return inBackground;
  }

  /** Whether it is undecided, and not being built in the background either. */
  boolean isOpen() {
    return !inBackground && isUndecided();
  }

  /** Prepares on the caller's thread, for a caller who has asked. */
  void run(Builder<T> builder) {
    whileBuilding(
        () -> {
          if (wasAsked && outcome != State.OVER_BUDGET) {
            return;
          }
          T prepared = outcome == State.PREPARED ? result() : null;
          if (prepared == null) {
            // What the heap holds may be garbage, so only to try tells whether there is room.
            MemoryBudget budget = newBudget(Runtime.getRuntime().maxMemory() - graph.bytes());
            prepared = builder.build(budget);
            outcome = outcome(prepared, budget);
          }
          T kept = prepared;
          held = () -> kept;
          wasAsked = true;
        });
  }

  /** Builds a first part that is of use by itself, unless anything is or is being built. */
  void runFirstPart(Builder<T> builder) {
    if (!building.tryLock()) {
      return;
    }
    try {
      if (isOpen() && result() == null) {
        MemoryBudget budget = newBudget(freeHeap() / 2);
        T part = builder.build(budget);
        held = new SoftReference<>(part)::get;
        outcome = part == null ? outcome(null, budget) : State.NOT_PREPARED;
      }
    } finally {
      building.unlock();
    }
  }

  /** Starts to prepare in the background. */
  synchronized void start(Builder<T> builder) {
    if (!closed && isOpen()) {
      inBackground = true;
      background =
          Task.start(
              Executors.callable(() -> runInBackground(builder)), () -> inBackground = false);
    }
  }

  /** Stops what runs in the background. It may be started again. */
  synchronized void stop() {
    if (background != null) {
      background.cancel();
    }
  }

  synchronized void close() {
    closed = true;
    stop();
  }

  /**
   * Prepares on the caller's thread, or waits for the thread that does, though nobody has asked.
   */
  void runUnasked(Builder<T> builder) {
    whileBuilding(
        () -> {
          if (isUndecided()) {
            MemoryBudget budget = newBudget(freeHeap() / 2);
            T built = builder.build(budget);
            if (built != null) {
              held = new SoftReference<>(built)::get;
            }
            outcome = outcome(built, budget);
          }
        });
  }

  private void runInBackground(Builder<T> builder) {
    try {
      runUnasked(builder);
    } catch (RuntimeException | Error e) {
      if (!(e instanceof CancellationException)) {
        outcome = State.NO_GAIN; // Nobody waits for it, and it is not tried again.
      }
    }
  }

  /** Whether nothing is held but perhaps a first part, and nothing was given up. */
  boolean isUndecided() {
    return outcome == State.NOT_PREPARED || (outcome == State.PREPARED && result() == null);
  }

  /** What is free without a collection. A preparation that nobody asked for keeps to half of it. */
  private static long freeHeap() {
    Runtime runtime = Runtime.getRuntime();
    return runtime.maxMemory() - (runtime.totalMemory() - runtime.freeMemory());
  }

  /** The user's budget, or else one that takes at most some bytes of the heap. */
  private MemoryBudget newBudget(long room) {
    long inGraphs = Math.max(LEAST_BUDGET, budgetInGraphs * graph.bytes());
    OptionalLong set = graph.cache().budget();
    return new MemoryBudget(
        set.isPresent() ? set.getAsLong() - otherBytes.getAsLong() : Math.min(inGraphs, room));
  }

  private static State outcome(@Nullable Object prepared, MemoryBudget budget) {
    if (prepared != null) {
      return State.PREPARED;
    }
    return budget.wasExceeded() ? State.OVER_BUDGET : State.NO_GAIN;
  }

  private void whileBuilding(Runnable work) {
    Interruption.await(
        () -> {
          building.lockInterruptibly();
          return building;
        });
    try {
      work.run();
    } finally {
      building.unlock();
    }
  }

  /** Builds the form, or returns null if it would not gain or does not fit. */
  interface Builder<T> {
    @Nullable T build(MemoryBudget budget);
  }
}
