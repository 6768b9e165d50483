package org.stepwave.internal.measure;

import java.util.LinkedHashMap;
import java.util.Map;

/**
 * One timed search.
 *
 * @param ms NaN if it was only counted, or gave no time
 * @param prepareMs NaN unless the graph was prepared for it
 * @param fault why it did not pass its check, or an empty string
 */
public record Trial(double ms, double prepareMs, Check check, String fault, Outcome outcome) {
  /** The same trial with one more count. */
  public Trial with(String count, long value) {
    Map<String, Long> more = new LinkedHashMap<>(outcome.counts());
    more.put(count, value);
    return new Trial(ms, prepareMs, check, fault, outcome.withCounts(more, outcome.perPhase()));
  }

  public Trial withoutTimes() {
    return new Trial(Double.NaN, Double.NaN, check, fault, outcome);
  }
}
