package org.stepwave.internal.lab.cluster;

import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.stepwave.graph.Graph;
import org.stepwave.internal.lab.Commands;
import org.stepwave.internal.lab.json.Json;
import org.stepwave.internal.lab.measure.Trial;
import org.stepwave.internal.store.Csr;
import org.stepwave.lab.OnRanks;

/**
 * Measures searches on real ranks, by running {@code stepwave bench} under a cluster's launcher.
 *
 * @param command starts ranks when given {@code -n P} and a program; empty if there is no cluster
 */
record Launcher(List<String> command, ClusterFiles files) {
  boolean isGiven() {
    return !command.isEmpty();
  }

  /** The command that runs a program on some ranks. */
  List<String> onRanks(int ranks, List<String> program) {
    return Stream.of(command, List.of("-n", "" + ranks), program).flatMap(List::stream).toList();
  }

  List<Trial> measure(OnRanks contestant, int ranks, String source, int rounds) {
    List<String> bench = new ArrayList<>(List.of(Commands.inCheckout("bin/stepwave")));
    bench.addAll(List.of("bench", "--mpi", "--json", "--trials=" + rounds));
    bench.addAll(graphAndSource(source));
    Map<String, String> options = contestant.options(ranks);
    options.replaceAll((name, value) -> value.equals("metis") ? "" + files.metis(ranks) : value);
    options.forEach((name, value) -> bench.add("--" + name + "=" + value));
    JsonObject result = parse(Commands.run(onRanks(ranks, bench), files.shared.folder));
    if (result.get("shares_cores").getAsBoolean()) {
      return List.of(trial(result, source, Double.NaN));
    }
    return Arrays.stream(Json.PLAIN.fromJson(result.get("trials_ms"), double[].class))
        .mapToObj(ms -> trial(result, source, ms))
        .toList();
  }

  /**
   * Ranks generate a graph themselves if they can. Otherwise it goes in a format that keeps its
   * vertices in their order, those without arcs too, and that numbers them itself.
   */
  private List<String> graphAndSource(String source) {
    String specification = files.workload.specification();
    if (specification != null) {
      return List.of(specification, "--source=" + source);
    }
    Graph graph = files.workload.graph();
    int vertex = graph.vertex(source);
    return Csr.of(graph).isNarrow()
        ? List.of(files.shared.numbered("wsg").toString(), "--source=" + vertex)
        : List.of(files.shared.numbered("gr").toString(), "--source=" + (vertex + 1));
  }

  /** Launchers and MPI libraries print lines of their own. */
  private static JsonObject parse(String printed) {
    return printed
        .lines()
        .filter(line -> line.startsWith("{\"graph\""))
        .map(line -> Json.PLAIN.fromJson(line, JsonObject.class))
        .findFirst()
        .orElseThrow(() -> new IllegalStateException("The ranks printed no result: " + printed));
  }

  private static Trial trial(JsonObject bench, String source, double ms) {
    Map<String, Long> counts = new LinkedHashMap<>();
    bench
        .getAsJsonObject("counts")
        .entrySet()
        .forEach(count -> counts.put(count.getKey(), count.getValue().getAsLong()));
    counts.put("ranks", bench.get("ranks").getAsLong());
    if (!Double.isNaN(ms)) {
      double share = bench.get("communication_share").getAsDouble();
      counts.put("communication_us", Math.round(1000 * ms * share));
    }
    long reached = bench.get("reached").getAsLong();
    return new Trial(
        bench.get("vertices").getAsInt(),
        bench.get("arcs").getAsLong(),
        bench.get("max_weight").getAsDouble(),
        source,
        ms,
        Double.isNaN(ms) ? ms : bench.get("prepare_ms").getAsDouble(),
        "",
        (int) reached,
        bench.get("checksum").getAsDouble() / (double) reached,
        counts,
        Map.of());
  }
}
