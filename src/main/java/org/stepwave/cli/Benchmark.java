package org.stepwave.cli;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Supplier;
import org.stepwave.solver.Labels;

/**
 * Timed, certified searches. A trial's time covers allocating and filling the distances, and no
 * more.
 */
final class Benchmark {
  private static final double WARM_UP_MS = 2000;
  private static final int MOST_WARM_UP_RUNS = 2000;

  private static final int MOST_PREPARATIONS = 21;

  /** The median of as many preparations as fit the time of a warm-up. */
  final double prepareMs;

  /** The first of them, in a JVM that has compiled nothing yet. */
  final double firstPrepareMs;

  /** The very first search, in a JVM that has compiled nothing yet. */
  final double firstMs;

  final DoubleArrayList trialsMs = new DoubleArrayList();

  /** Each count's sum over the sources, for one trial of each. */
  final Map<String, Long> counts = new LinkedHashMap<>();

  /** The sum of the sources' checksums. */
  Number checksum = 0L;

  /** The sum of the vertices that the sources reach. */
  long reached;

  private double secondsPerArc;
  private double communicationMs;

  Benchmark(Contender contender, int[] sources, int trials) {
    DoubleArrayList preparationsMs = prepareRepeatedly(contender);
    firstPrepareMs = preparationsMs.getDouble(0);
    prepareMs = quantile(preparationsMs, 0.5);
    firstMs = time(() -> contender.search(sources[0]));
    double warmedMs = firstMs;
    for (int run = 1; run < MOST_WARM_UP_RUNS && contender.anywhere(warmedMs < WARM_UP_MS); run++) {
      int source = sources[run % sources.length];
      warmedMs += time(() -> contender.search(source));
    }
    for (int source : sources) {
      for (int trial = 0; trial < trials; trial++) {
        measure(contender, source, trial == 0);
      }
    }
  }

  double quantileMs(double fraction) {
    return quantile(trialsMs, fraction);
  }

  double meanMs() {
    return trialsMs.doubleStream().average().orElseThrow();
  }

  /**
   * Graph500's traversed edges a second: the input edges of what was reached, and the harmonic mean
   * of the trials.
   */
  double teps(boolean undirected) {
    return trialsMs.size() / secondsPerArc / (undirected ? 2 : 1);
  }

  double communicationShare() {
    return communicationMs / trialsMs.doubleStream().sum();
  }

  private static DoubleArrayList prepareRepeatedly(Contender contender) {
    DoubleArrayList times = new DoubleArrayList();
    do {
      times.add(time(contender::prepare));
    } while (times.size() < MOST_PREPARATIONS
        && times.doubleStream().sum() < WARM_UP_MS
        && contender.forget());
    return times;
  }

  private static double quantile(DoubleArrayList values, double fraction) {
    double[] sorted = values.doubleStream().sorted().toArray();
    double rank = fraction * (sorted.length - 1);
    return (sorted[(int) Math.floor(rank)] + sorted[(int) Math.ceil(rank)]) / 2;
  }

  private void measure(Contender contender, int source, boolean counted) {
    long start = System.nanoTime();
    Supplier<Contender.Outcome> result = contender.search(source);
    double ms = (System.nanoTime() - start) / 1e6;
    Contender.Outcome outcome = result.get();
    trialsMs.add(ms);
    secondsPerArc += ms / 1000 / (double) outcome.reachedArcs();
    communicationMs += outcome.communicationMs();
    if (counted) {
      outcome.counts().totals().forEach((name, count) -> counts.merge(name, count, Long::sum));
      checksum = add(checksum, outcome.checksum());
      reached += outcome.reached();
    }
  }

  private static Number add(Number sum, Number checksum) {
    if (checksum instanceof Long) {
      return (sum.longValue() + checksum.longValue()) & Labels.CHECKSUM_MASK;
    }
    return sum.doubleValue() + checksum.doubleValue();
  }

  private static double time(Runnable work) {
    long start = System.nanoTime();
    work.run();
    return (System.nanoTime() - start) / 1e6;
  }
}
