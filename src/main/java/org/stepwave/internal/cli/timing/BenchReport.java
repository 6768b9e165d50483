package org.stepwave.internal.cli.timing;

import static org.stepwave.internal.cli.terminal.Terminal.format;

import com.google.gson.GsonBuilder;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.stepwave.internal.measure.Outcome;
import org.stepwave.internal.measure.Trial;
import org.stepwave.internal.spi.Labels;
import org.stepwave.internal.statistics.Quantiles;
import org.stepwave.internal.store.GraphSummary;

/** What {@code bench} prints. */
record BenchReport(String graphName, GraphSummary graph, SolverRun run, Measured measured) {
  /**
   * What was timed.
   *
   * @param ranks 0 in one process
   * @param sharesCores whether some ranks have fewer processors than threads
   */
  record SolverRun(String algorithm, int threads, int ranks, boolean sharesCores) {
    String describe() {
      String sharing = sharesCores ? " that share cores" : "";
      return algorithm
          + (ranks > 0 ? " on " + ranks + " ranks" + sharing : ", up to " + threads + " threads");
    }
  }

  /**
   * The times that were taken.
   *
   * @param preparationsMs the first is in a JVM that has compiled nothing yet
   * @param firstMs the first search, which follows the preparations
   * @param trials so many from the first source, then as many from the next, and so on
   */
  @SuppressWarnings("ArrayRecordComponent") // It is never compared.
  record Measured(double[] preparationsMs, double firstMs, List<Trial> trials, int trialsEach) {}

  String asJson() {
    Map<String, Object> fields = new LinkedHashMap<>();
    fields.put("graph", graphName);
    fields.put("vertices", graph.vertices());
    fields.put("arcs", graph.arcs());
    fields.put("max_weight", graph.maxWeight());
    fields.put("algorithm", run.algorithm());
    fields.put("threads", run.threads());
    if (run.ranks() > 0) {
      fields.put("ranks", run.ranks());
      fields.put("shares_cores", run.sharesCores());
      fields.put("communication_share", communicationShare());
    }
    fields.put("sources", outcomes().size());
    fields.put("median_ms", Quantiles.median(trialsMs()));
    fields.put("trials_ms", trialsMs());
    fields.put("prepare_ms", Quantiles.median(measured.preparationsMs));
    fields.put("first_prepare_ms", measured.preparationsMs[0]);
    fields.put("first_ms", measured.firstMs);
    fields.put("teps", teps());
    fields.put("reached", outcomes().stream().mapToLong(Outcome::reached).sum());
    fields.put("checksum", checksum());
    fields.put("counts", counts());
    GsonBuilder json = new GsonBuilder().disableHtmlEscaping();
    return json.serializeSpecialFloatingPointValues().create().toJson(fields) + "\n";
  }

  /** A line for each figure, each after a prefix. */
  String asText(String prefix) {
    Map<String, Object> rows = new LinkedHashMap<>();
    rows.put("graph", graphName + ": " + graph);
    rows.put("algorithm", run.describe());
    String range = format("%.3f to %.3f", Quantiles.at(0, trialsMs()), Quantiles.at(1, trialsMs()));
    String trials = range + " in " + measured.trials.size() + " certified trials";
    rows.put("median", format("%.3f ms (%s)", Quantiles.median(trialsMs()), trials));
    rows.put(
        "preparation",
        format(
            "%.3f ms (%.3f the first time)",
            Quantiles.median(measured.preparationsMs), measured.preparationsMs[0]));
    if (run.ranks() > 0) {
      rows.put("communication", format("%.0f%% of rank 0's time", 100 * communicationShare()));
    }
    rows.put("TEPS", format("%.4g", teps()));
    rows.put("checksum", checksum());
    rows.putAll(counts());
    return rows.entrySet().stream()
        .map(row -> String.format("%s%-20s %s\n", prefix, row.getKey(), row.getValue()))
        .collect(Collectors.joining());
  }

  /** The result lines of the 9th DIMACS Challenge, and then the rest as its comments. */
  String asDimacs(Path sourceFile) {
    String weights =
        graph.type().format(graph.minLabel()) + " " + graph.type().format(graph.maxLabel());
    return format(
            "p res sp ss stepwave\nf %s %s\ng %d %d %s\n",
            graphName, sourceFile, graph.vertices(), graph.arcs(), weights)
        + format(
            "t %f\nv %f\ni %f\n",
            Arrays.stream(trialsMs()).average().orElseThrow(),
            meanOf("scans"),
            meanOf("insertions") - 1)
        + asText("c ");
  }

  private double meanOf(String count) {
    return (double) counts().getOrDefault(count, 0L) / outcomes().size();
  }

  private double[] trialsMs() {
    return measured.trials.stream().mapToDouble(Trial::ms).toArray();
  }

  /** That of the first trial from each source. */
  private List<Outcome> outcomes() {
    return IntStream.range(0, measured.trials.size() / measured.trialsEach)
        .mapToObj(source -> measured.trials.get(source * measured.trialsEach).outcome())
        .toList();
  }

  private Map<String, Long> counts() {
    Map<String, Long> sums = new LinkedHashMap<>();
    outcomes()
        .forEach(
            each -> each.counts().forEach((name, count) -> sums.merge(name, count, Long::sum)));
    return sums;
  }

  private Number checksum() {
    Stream<Number> all = outcomes().stream().map(Outcome::checksum);
    if (outcomes().get(0).checksum() instanceof Long) {
      return all.mapToLong(Number::longValue).sum() & Labels.CHECKSUM_MASK;
    }
    return all.mapToDouble(Number::doubleValue).reduce(0, Double::sum);
  }

  /**
   * Graph500's traversed edges a second: the input edges of what was reached, without self-loops,
   * and the harmonic mean of the trials.
   */
  private double teps() {
    double secondsPerArc =
        measured.trials.stream()
            .mapToDouble(trial -> trial.ms() / 1000 / (double) trial.outcome().reachedArcs())
            .sum();
    return measured.trials.size() / secondsPerArc / (graph.undirected() ? 2 : 1);
  }

  private double communicationShare() {
    return measured.trials.stream().mapToDouble(trial -> trial.outcome().communicationMs()).sum()
        / Arrays.stream(trialsMs()).sum();
  }
}
