package org.stepwave.internal.cli.timing;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Supplier;
import org.stepwave.internal.lab.measure.Outcome;
import org.stepwave.internal.lab.measure.TimedSearch;
import org.stepwave.internal.lab.measure.Timing;
import org.stepwave.internal.lab.measure.WarmUp;
import org.stepwave.internal.spi.Labels;

/** The trials of {@code stepwave bench}, and their sums. */
final class Benchmark {

  /** The median of as many preparations as fit the time of a warm-up. */
  final double prepareMs;

  /** The first of them, in a JVM that has compiled nothing yet. */
  final double firstPrepareMs;

  /**
   * The first search, which follows the preparations unless the benchmark is fresh. Only then has
   * the JVM compiled nothing yet.
   */
  final double firstMs;

  final int sourceCount;
  final DoubleArrayList trialsMs = new DoubleArrayList();

  /** Each count's sum over the sources, for one trial of each. */
  final Map<String, Long> counts = new LinkedHashMap<>();

  /** The sum of the sources' checksums. */
  Number checksum = 0L;

  /** The sum of the vertices that the sources reach. */
  long reached;

  private double secondsPerArc;
  private double communicationMs;

  /**
   * Prepares, warms up and times.
   *
   * @param preparation does the work that needs no source, from nothing each time
   * @param mostPreparations how often it may be repeated, for a median
   */
  Benchmark(Supplier<TimedSearch> preparation, int mostPreparations, int[] sources, int trials) {
    sourceCount = sources.length;
    DoubleArrayList preparationsMs = new DoubleArrayList();
    TimedSearch search;
    do {
      Timing<TimedSearch> prepared = Timing.of(preparation);
      preparationsMs.add(prepared.ms());
      search = prepared.result();
    } while (preparationsMs.size() < mostPreparations
        && preparationsMs.doubleStream().sum() < WarmUp.BENCH_WARM_UP_MS);
    firstPrepareMs = preparationsMs.getDouble(0);
    prepareMs = quantile(preparationsMs, 0.5);
    Timing<Supplier<Outcome>> first = search.from(sources[0]);
    firstMs = first.ms();
    // Otherwise the certificate would be compiled during the trials, on a core that they need.
    Outcome unused = first.result().get();
    search.warmUp(WarmUp.BENCH_WARM_UP_MS - firstMs, WarmUp.MOST_WARM_UP_SEARCHES, sources);
    for (int source : sources) {
      for (int trial = 0; trial < trials; trial++) {
        add(search.from(source), trial == 0);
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
   * Graph500's traversed edges a second: the input edges of what was reached, without self-loops,
   * and the harmonic mean of the trials.
   */
  double teps(boolean undirected) {
    return trialsMs.size() / secondsPerArc / (undirected ? 2 : 1);
  }

  double communicationShare() {
    return communicationMs / trialsMs.doubleStream().sum();
  }

  private static double quantile(DoubleArrayList values, double fraction) {
    double[] sorted = values.doubleStream().sorted().toArray();
    double rank = fraction * (sorted.length - 1);
    return (sorted[(int) Math.floor(rank)] + sorted[(int) Math.ceil(rank)]) / 2;
  }

  private void add(Timing<Supplier<Outcome>> trial, boolean counted) {
    double ms = trial.ms();
    Outcome outcome = trial.result().get();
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
}
