package org.stepwave.internal.auto.search;

/**
 * Chooses a search's step and its number of threads. Any choice gives the right distances; only the
 * time depends on it.
 */
interface StepController {
  StepChoice initial();

  /** The choice for the next superstep, given all that the search has done so far. */
  StepChoice next(StepChoice choice, WorkCounters done);
}
