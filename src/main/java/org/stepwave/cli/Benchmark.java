package org.stepwave.cli;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.stepwave.ShortestPaths;
import org.stepwave.solver.PathTree;

/**
 * Timed, certified searches. A trial's time covers allocating and filling the distances, and no
 * more.
 *
 * @param firstMs the very first search, in a JVM that has compiled nothing yet
 * @param counts each count's sum over the sources, for one trial of each
 * @param checksum the sum of the sources' checksums
 */
record Benchmark(
    double prepareMs,
    double firstMs,
    List<Double> trialsMs,
    Map<String, Long> counts,
    Number checksum) {
  private static final double WARM_UP_MS = 2000;
  private static final int MOST_WARM_UP_RUNS = 2000;

  static Benchmark run(ShortestPaths query, int[] sources, int trials) {
    double prepareMs = time(query::prepare);
    double firstMs = time(() -> query.from(sources[0]));
    double warmedMs = firstMs;
    for (int run = 1; run < MOST_WARM_UP_RUNS && warmedMs < WARM_UP_MS; run++) {
      int source = sources[run % sources.length];
      warmedMs += time(() -> query.from(source));
    }
    DoubleArrayList trialsMs = new DoubleArrayList();
    Map<String, Long> counts = new LinkedHashMap<>();
    Number checksum = 0L;
    for (int source : sources) {
      PathTree first = timedSearch(query, source, trialsMs).verify();
      first.counts().totals().forEach((name, count) -> counts.merge(name, count, Long::sum));
      checksum = add(checksum, first.checksum());
      for (int trial = 1; trial < trials; trial++) {
        PathTree tree = timedSearch(query, source, trialsMs);
        if (!tree.agreesWith(first)) {
          tree.verify();
        }
      }
    }
    return new Benchmark(prepareMs, firstMs, trialsMs, counts, checksum);
  }

  double quantileMs(double fraction) {
    double[] sorted = trialsMs.stream().mapToDouble(Double::doubleValue).sorted().toArray();
    double rank = fraction * (sorted.length - 1);
    return (sorted[(int) Math.floor(rank)] + sorted[(int) Math.ceil(rank)]) / 2;
  }

  private static PathTree timedSearch(ShortestPaths query, int source, DoubleArrayList trialsMs) {
    long start = System.nanoTime();
    PathTree tree = query.from(source);
    trialsMs.add((System.nanoTime() - start) / 1e6);
    return tree;
  }

  private static Number add(Number sum, Number checksum) {
    if (checksum instanceof Long) {
      return (sum.longValue() + checksum.longValue()) % (1L << 62);
    }
    return sum.doubleValue() + checksum.doubleValue();
  }

  private static double time(Runnable work) {
    long start = System.nanoTime();
    work.run();
    return (System.nanoTime() - start) / 1e6;
  }
}
