package org.stepwave.internal.auto.search;

/**
 * Chooses the label beyond which a search makes no requests. Any choice gives the right distances;
 * only the time depends on it.
 */
interface CutoffRule {
  /**
   * The cutoff for the next superstep, given what the search has done. The search never raises its
   * cutoff, and never lowers it below the ceiling.
   *
   * @param ceiling no vertex was scanned above this label
   */
  long next(long ceiling, long relaxations);
}
