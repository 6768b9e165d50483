package org.stepwave.internal.cli.timing;

import static org.stepwave.internal.cli.terminal.Terminal.format;

import com.google.gson.GsonBuilder;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Collectors;
import org.stepwave.internal.store.GraphSummary;

/** What {@code bench} prints. */
record BenchReport(String graphName, GraphSummary graph, SolverRun run, Benchmark result) {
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
      fields.put("communication_share", result.communicationShare());
    }
    fields.put("sources", result.sourceCount);
    fields.put("median_ms", result.quantileMs(0.5));
    fields.put("trials_ms", result.trialsMs.toDoubleArray());
    fields.put("prepare_ms", result.prepareMs);
    fields.put("first_prepare_ms", result.firstPrepareMs);
    fields.put("first_ms", result.firstMs);
    fields.put("teps", result.teps(graph.undirected()));
    fields.put("reached", result.reached);
    fields.put("checksum", result.checksum);
    fields.put("counts", result.counts);
    GsonBuilder json = new GsonBuilder().disableHtmlEscaping();
    return json.serializeSpecialFloatingPointValues().create().toJson(fields) + "\n";
  }

  /** A line for each figure, each after a prefix. */
  String asText(String prefix) {
    Map<String, Object> rows = new LinkedHashMap<>();
    rows.put("graph", graphName + ": " + graph);
    rows.put("algorithm", run.describe());
    String range = format("%.3f to %.3f", result.quantileMs(0), result.quantileMs(1));
    String trials = range + " in " + result.trialsMs.size() + " certified trials";
    rows.put("median", format("%.3f ms (%s)", result.quantileMs(0.5), trials));
    rows.put(
        "preparation",
        format("%.3f ms (%.3f the first time)", result.prepareMs, result.firstPrepareMs));
    if (run.ranks() > 0) {
      rows.put(
          "communication", format("%.0f%% of rank 0's time", 100 * result.communicationShare()));
    }
    rows.put("TEPS", format("%.4g", result.teps(graph.undirected())));
    rows.put("checksum", result.checksum);
    rows.putAll(result.counts);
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
        + format("t %f\nv %f\ni %f\n", result.meanMs(), meanOf("scans"), meanOf("insertions") - 1)
        + asText("c ");
  }

  private double meanOf(String count) {
    return (double) result.counts.getOrDefault(count, 0L) / result.sourceCount;
  }
}
