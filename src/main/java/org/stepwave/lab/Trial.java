package org.stepwave.lab;

import java.util.Map;

/**
 * What one timed search measured. This is the stored form too: see {@link TrialStore}.
 *
 * @param fault why the search or its certificate failed, or an empty string
 * @param meanDistance over the reached vertices
 */
record Trial(
    int vertices,
    long arcs,
    double maxWeight,
    String source,
    double ms,
    double prepareMs,
    String fault,
    int reached,
    double meanDistance,
    Map<String, Long> counts,
    Map<String, int[]> perPhase) {

  boolean certified() {
    return fault.isEmpty();
  }
}
