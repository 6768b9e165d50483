package org.stepwave.benchmarks;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Supplier;
import org.stepwave.internal.measure.Timing;

/**
 * The times of variants that take turns within one invocation, so that a noisy minute meets all.
 */
final class Turns {
  private final Map<String, DoubleArrayList> times = new HashMap<>();

  void time(String variant, Supplier<?> search) {
    double ms = Timing.of(search).ms();
    times.computeIfAbsent(variant, unused -> new DoubleArrayList()).add(ms);
  }

  double medianMs(String variant) {
    double[] sorted =
        times
            .getOrDefault(variant, DoubleArrayList.of(Double.NaN))
            .doubleStream()
            .sorted()
            .toArray();
    return sorted[sorted.length / 2];
  }
}
