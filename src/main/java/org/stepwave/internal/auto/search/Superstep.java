package org.stepwave.internal.auto.search;

import java.util.concurrent.atomic.AtomicBoolean;
import org.stepwave.internal.tuning.SearchTuning;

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
  Superstep(long number, Step step, long lowest, long horizon, long cutoff) {
    this(number, step, lowest, horizon, cutoff, new AtomicBoolean());
  }

  /** Whether a thread that has done so much may start another round. */
  boolean hasRoomAfter(WorkCounters done, boolean alone) {
    int usual = alone ? SearchTuning.SUPERSTEP_COST_IF_ALONE : SearchTuning.SUPERSTEP_COST;
    return done.rounds < SearchTuning.ROUNDS_IN_A_SUPERSTEP
        && done.cost() < (awaited.get() ? SearchTuning.LEAST_SUPERSTEP_COST : usual);
  }
}
