package org.stepwave.cli;

import static java.util.Objects.requireNonNull;

import com.google.gson.GsonBuilder;
import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.stepwave.graph.Graph;
import org.stepwave.graph.InputException;
import org.stepwave.io.Dimacs;
import org.stepwave.io.GraphFile;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "bench",
    description = "Warms up, times an algorithm, and certifies each result untimed.",
    sortOptions = false,
    footer = {
      "%nExample:",
      "  stepwave bench random4:scale=20 --source 0 --algorithm delta --json"
    })
final class BenchCommand implements Callable<Integer> {
  private static final int TRIALS_OF_ONE_SOURCE = 7;

  private final Terminal terminal;

  @Option(names = "--source", paramLabel = "ID", description = "Where to start.")
  private @Nullable String source;

  @Option(
      names = "--sources",
      paramLabel = "FILE.ss",
      description = "A DIMACS list of sources, each a separate search.")
  private @Nullable Path sourceFile;

  @Option(
      names = "--trials",
      paramLabel = "N",
      description = "Timed searches from each source. Default: 7, or 1 with --sources.")
  private @Nullable Integer trials;

  @Option(names = "--json", description = "Print one JSON object.")
  private boolean json;

  @Mixin private GraphOptions graphOptions;
  @Mixin private SolverOptions solverOptions;

  BenchCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws IOException {
    solverOptions.check();
    if ((source == null) == (sourceFile == null)) {
      throw new InputException("Give either --source ID or --sources FILE.ss.");
    }
    int trialsEach = trials != null ? trials : source != null ? TRIALS_OF_ONE_SOURCE : 1;
    if (trialsEach < 1) {
      throw new InputException("--trials must be 1 or more, not " + trialsEach + ".");
    }
    GraphFile file = graphOptions.load();
    Graph graph = file.graph();
    int[] sources =
        source != null
            ? new int[] {Ids.vertex(graph, "--source", source)}
            : Dimacs.readSources(requireNonNull(sourceFile), graph);
    Benchmark result = Benchmark.run(solverOptions.applyTo(file), sources, trialsEach);
    terminal.print(json ? asJson(graph, sources.length, result) : asText(graph, result));
    return 0;
  }

  private String asJson(Graph graph, int sources, Benchmark result) {
    Map<String, Object> fields = new LinkedHashMap<>();
    fields.put("graph", graphOptions.name());
    fields.put("vertices", graph.vertexCount());
    fields.put("arcs", graph.arcCount());
    fields.put("algorithm", solverOptions.algorithm().toString());
    fields.put("threads", solverOptions.threads());
    fields.put("sources", sources);
    fields.put("median_ms", result.quantileMs(0.5));
    fields.put("trials_ms", result.trialsMs());
    fields.put("prepare_ms", result.prepareMs());
    fields.put("first_ms", result.firstMs());
    fields.put("checksum", result.checksum());
    fields.put("counts", result.counts());
    return new GsonBuilder()
            .disableHtmlEscaping()
            .serializeSpecialFloatingPointValues()
            .create()
            .toJson(fields)
        + "\n";
  }

  private String asText(Graph graph, Benchmark result) {
    StringBuilder text = new StringBuilder();
    text.append(row("graph", graphOptions.name() + ": " + graph));
    text.append(
        row(
            "algorithm",
            solverOptions.algorithm() + ", up to " + solverOptions.threads() + " threads"));
    text.append(
        row(
            "median",
            String.format(
                Locale.ROOT,
                "%.3f ms (%.3f to %.3f in %d certified trials)",
                result.quantileMs(0.5),
                result.quantileMs(0),
                result.quantileMs(1),
                result.trialsMs().size())));
    text.append(row("preparation", String.format(Locale.ROOT, "%.3f ms", result.prepareMs())));
    text.append(row("checksum", result.checksum()));
    result.counts().forEach((name, count) -> text.append(row(name, count)));
    return text.toString();
  }

  private static String row(String name, Object value) {
    return String.format(Locale.ROOT, "%-20s %s\n", name, value);
  }
}
