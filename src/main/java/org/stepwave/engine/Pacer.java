package org.stepwave.engine;

/** Chooses a search's pace. Any choice gives the right distances; only the time depends on it. */
interface Pacer {
  Pace initial();

  /** The pace for the next round, given all that the search has done so far. */
  Pace next(Pace pace, Tally done);
}
