package org.stepwave.internal.auto.search;

import java.util.concurrent.atomic.AtomicBoolean;

/**
 * What the threads are to do until their next barrier.
 *
 * @param number how many barriers came before
 * @param lowest no entry is pending below this label
 * @param horizon no vertex above this label may be scanned
 * @param cutoff requests above this label need not be made
 * @param awaited whether some thread waits for the others, which then stop early
 */
record Superstep(
    long number, Step step, long lowest, long horizon, long cutoff, AtomicBoolean awaited) {
  /**
   * A thread starts no further round once its work in a superstep costs so many nanoseconds. More
   * needs fewer barriers, and lets territories drift apart. A quarter of it was a tenth slower on a
   * cubic grid, and five times as much no faster.
   */
  private static final int SUPERSTEP_COST = 200_000;

  /**
   * The same for a search on one thread, which has no barrier to pay for. With the higher cost, the
   * step of a small graph shrank too late.
   */
  private static final int SUPERSTEP_COST_IF_ALONE = 50_000;

  /**
   * Once another thread waits at the barrier, it works only up to this cost, which pays for the
   * barrier. Always to go on was about a tenth slower on roads, with cores of unequal speed.
   */
  private static final int LEAST_SUPERSTEP_COST = 10_000;

  /** A superstep has at most so many rounds, so that the step can adapt and the guard can look. */
  private static final int ROUNDS_IN_A_SUPERSTEP = 32;

  Superstep(long number, Step step, long lowest, long horizon, long cutoff) {
    this(number, step, lowest, horizon, cutoff, new AtomicBoolean());
  }

  /** Whether a thread that has done so much may start another round. */
  boolean hasRoomAfter(WorkCounters done, boolean alone) {
    int usual = alone ? SUPERSTEP_COST_IF_ALONE : SUPERSTEP_COST;
    return done.rounds < ROUNDS_IN_A_SUPERSTEP
        && done.cost() < (awaited.get() ? LEAST_SUPERSTEP_COST : usual);
  }
}
