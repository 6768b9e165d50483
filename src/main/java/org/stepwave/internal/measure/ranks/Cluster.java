package org.stepwave.internal.measure.ranks;

import com.google.gson.Gson;
import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.stepwave.internal.file.WholeFile;
import org.stepwave.internal.generate.Generator;
import org.stepwave.internal.measure.Check;
import org.stepwave.internal.measure.Entry;
import org.stepwave.internal.measure.Outcome;
import org.stepwave.internal.measure.Testbed;
import org.stepwave.internal.measure.Trial;
import org.stepwave.internal.measure.program.Commands;
import org.stepwave.internal.measure.program.GraphFiles;
import org.stepwave.internal.store.Csr;

/**
 * Real ranks, which are timed by running {@code stepwave bench} under their launcher.
 *
 * @param launcher starts ranks when given {@code -n P} and a program; empty if there is no cluster
 * @param folder one that all hosts can read
 */
public record Cluster(List<String> launcher, Path folder) {
  /** A larger graph is not generated in this process just to draw a source. */
  private static final int MOST_VERTICES_TO_DRAW_FROM = 1 << 22;

  /**
   * For a large graph that only the cluster generates, a vertex that has an arc, which in a skewed
   * graph many do not. For any other graph, null.
   */
  public @Nullable String sourceWithoutLoading(Testbed testbed, int ordinal) {
    String specification = testbed.specification();
    Generator generator = isGiven() && specification != null ? Generator.of(specification) : null;
    if (generator == null || generator.ids().size() <= MOST_VERTICES_TO_DRAW_FROM) {
      return null;
    }
    int[] first = {-1};
    generator.replay(
        ordinal % generator.pieces(),
        (tail, head, weight) -> first[0] = first[0] < 0 ? tail : first[0]);
    return Integer.toString(Math.max(0, first[0]));
  }

  boolean isGiven() {
    return !launcher.isEmpty();
  }

  /** The command that runs a program on some ranks. */
  List<String> command(int ranks, List<String> program) {
    return Stream.of(launcher, List.of("-n", "" + ranks), program).flatMap(List::stream).toList();
  }

  Path scratch(Testbed testbed) {
    WholeFile.makeFolder(folder);
    return testbed.scratchIn(folder.toAbsolutePath());
  }

  /** Runs one job. Ranks that have to share cores give one trial, with counts and no times. */
  List<Trial> bench(Entry entry, Map<String, String> options, String source, int searches) {
    List<String> bench = new ArrayList<>(List.of(Commands.inCheckout("bin/stepwave")));
    bench.addAll(List.of("bench", "--mpi", "--json", "--trials=" + searches));
    bench.addAll(graphAndSource(entry.testbed, source));
    options.forEach((name, value) -> bench.add("--" + name + "=" + value));
    String printed = Commands.run(command(entry.contestant.ranks(), bench), scratch(entry.testbed));
    // Launchers and MPI libraries print lines of their own.
    JsonObject result =
        printed
            .lines()
            .filter(line -> line.startsWith("{\"graph\""))
            .map(line -> new Gson().fromJson(line, JsonObject.class))
            .findFirst()
            .orElseThrow(
                () -> new IllegalStateException("The ranks printed no result: " + printed));
    List<Trial> trials = new ArrayList<>();
    result.getAsJsonArray("trials_ms").forEach(ms -> trials.add(trial(result, ms.getAsDouble())));
    return result.get("shares_cores").getAsBoolean()
        ? List.of(trials.get(0).withoutTimes())
        : trials;
  }

  /**
   * Ranks generate a graph themselves if they can. Otherwise it goes in a format that keeps its
   * vertices in their order, those without arcs too, and that numbers them itself.
   */
  private List<String> graphAndSource(Testbed testbed, String source) {
    String specification = testbed.specification();
    if (specification != null) {
      return List.of(specification, "--source=" + source);
    }
    Csr graph = testbed.graph();
    int vertex = graph.vertex(source);
    Path file =
        GraphFiles.numbered(graph, vertex, graph.isNarrow() ? "wsg" : "gr", scratch(testbed));
    return List.of(file.toString(), "--source=" + (graph.isNarrow() ? vertex : vertex + 1));
  }

  private static Trial trial(JsonObject bench, double ms) {
    Map<String, Long> counts = new LinkedHashMap<>();
    bench
        .getAsJsonObject("counts")
        .entrySet()
        .forEach(count -> counts.put(count.getKey(), count.getValue().getAsLong()));
    long reached = bench.get("reached").getAsLong();
    Number checksum = bench.get("checksum").getAsNumber();
    Outcome outcome =
        new Outcome(
            bench.get("vertices").getAsInt(),
            bench.get("arcs").getAsLong(),
            bench.get("max_weight").getAsDouble(),
            reached,
            /* reachedArcs= */ 0,
            checksum,
            checksum.doubleValue() / (double) reached,
            ms * bench.get("communication_share").getAsDouble(),
            counts,
            Map.of());
    return new Trial(ms, bench.get("prepare_ms").getAsDouble(), Check.CERTIFIED, "", outcome);
  }
}
