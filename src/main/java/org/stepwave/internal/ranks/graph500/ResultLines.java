package org.stepwave.internal.ranks.graph500;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.stepwave.internal.statistics.Quantiles;

/** The benchmark's output, in the specification's names. */
final class ResultLines {
  private static final List<String> QUARTILES =
      List.of("min", "firstquartile", "median", "thirdquartile", "max");

  private final StringBuilder text = new StringBuilder();

  void add(String name, Object value) {
    String form = value instanceof Double ? "%-30s %.11g\n" : "%-30s %s\n";
    text.append(String.format(Locale.ROOT, form, name + ":", value));
  }

  /** Takes each search's seconds, and the input edges in its component. */
  void addKernel(String kernel, double[] times, double[] edges) {
    addStatistics(kernel + "_%s_time", times);
    addStatistics(kernel + "_%s_nedge", edges);
    double[] rates =
        IntStream.range(0, times.length).mapToDouble(i -> edges[i] / times[i]).toArray();
    addQuartiles(kernel + "_%s_TEPS", rates);
    double[] inverses = Arrays.stream(rates).map(rate -> 1 / rate).toArray();
    double harmonicMean = 1 / mean(inverses);
    add(kernel + "_harmonic_mean_TEPS", harmonicMean);
    // The standard error of a harmonic mean, in the form that the specification gives.
    add(
        kernel + "_harmonic_stddev_TEPS",
        harmonicMean * harmonicMean * deviation(inverses) / Math.sqrt(times.length - 1));
  }

  /** The specification asks for every line, and lets the rates be zero. */
  void addKernelNotRun(String kernel) {
    for (String measure : List.of("time", "nedge", "TEPS")) {
      String mean = measure.equals("TEPS") ? "harmonic_" : "";
      Stream.concat(QUARTILES.stream(), Stream.of(mean + "mean", mean + "stddev"))
          .forEach(statistic -> add(kernel + "_" + statistic + "_" + measure, 0));
    }
  }

  @Override
  public String toString() {
    return text.toString();
  }

  private void addStatistics(String name, double[] values) {
    addQuartiles(name, values);
    add(name.formatted("mean"), mean(values));
    add(name.formatted("stddev"), deviation(values));
  }

  private void addQuartiles(String name, double[] values) {
    for (int quarter = 0; quarter < QUARTILES.size(); quarter++) {
      add(name.formatted(QUARTILES.get(quarter)), Quantiles.at(quarter / 4.0, values));
    }
  }

  private static double mean(double[] values) {
    return Arrays.stream(values).average().orElseThrow();
  }

  private static double deviation(double[] values) {
    double mean = mean(values);
    double squares = Arrays.stream(values).map(value -> (value - mean) * (value - mean)).sum();
    return Math.sqrt(squares / (values.length - 1));
  }
}
