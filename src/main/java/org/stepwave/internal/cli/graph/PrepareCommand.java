package org.stepwave.internal.cli.graph;

import java.nio.file.Path;
import java.util.List;
import org.stepwave.graph.InputException;
import org.stepwave.graph.SearchCache;
import org.stepwave.internal.cli.option.GraphOptions;
import org.stepwave.internal.cli.terminal.Bar;
import org.stepwave.internal.cli.terminal.Subcommand;
import org.stepwave.internal.cli.terminal.Terminal;
import org.stepwave.internal.file.FileErrors;
import org.stepwave.internal.many.RoutePlan;
import org.stepwave.internal.measure.Timing;
import org.stepwave.internal.parallel.Workers;
import org.stepwave.internal.query.Plan;
import org.stepwave.internal.read.GraphFile;
import org.stepwave.internal.read.GraphWriter;
import org.stepwave.internal.read.format.Format;
import org.stepwave.internal.read.table.ReadSettings;
import org.stepwave.internal.store.Csr;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "prepare",
    description =
        "Prepares a graph for many questions, and saves it in a file that every command takes.",
    sortOptions = false)
public final class PrepareCommand extends Subcommand {
  @Option(
      names = "--output",
      paramLabel = "FILE.stepwave",
      required = true,
      description = "The file to write, whole or not at all.")
  private Path output = Path.of("");

  @Option(
      names = "--only",
      paramLabel = "trees|routes",
      description = "Prepare only for solve, or only for route and matrix.")
  private String only = "";

  @Option(
      names = "--no-arc-ids",
      description =
          "Keep neither arc ids nor further columns, and so do without --paths, --show arc and --sum.")
  private boolean withoutArcIds;

  @Option(names = "--threads", paramLabel = "N", description = "Default: all processors.")
  private int threads = Workers.processors();

  @Mixin private GraphOptions graphOptions;

  @Override
  protected void run() {
    check();
    GraphWriter writer = new GraphWriter(output, /* bare= */ false);
    GraphFile file =
        graphOptions.load(
            terminal(), withoutArcIds ? ReadSettings::withoutArcIds : ReadSettings::keepAllColumns);
    if (file.profiles() != null) {
      throw new InputException(
          graphOptions.name()
              + ": its costs depend on the time of departure, so nothing can be prepared. Give it to route or matrix as it is.");
    }
    Csr graph = file.graph();
    terminal().note("%s: %s", graphOptions.name(), graph);
    Plan query = Plan.in(graph).threads(threads);
    if (!only.equals("routes")) {
      note("trees", Timing.of(query::prepareTrees), graph.cache().state());
    }
    if (!only.equals("trees")) {
      Timing<RoutePlan> routes;
      try (Bar bar = new Bar(terminal())) {
        routes = Timing.of(new RoutePlan(query).reportingTo(bar)::prepare);
      }
      note("routes", routes, graph.cache().routeState());
    }
    writer.write(graph);
    terminal().note("%s: %.1f MB", output, (double) output.toFile().length() / 1e6);
  }

  private void check() {
    Workers.checkCount(threads);
    if (!List.of("", "trees", "routes").contains(only)) {
      throw new InputException("--only takes trees or routes, not \"" + only + "\".");
    }
    if (!Format.extension(output).equals("stepwave")) {
      throw FileErrors.writing(output, "the name must end in .stepwave.");
    }
  }

  private void note(String what, Timing<?> timing, SearchCache.State state) {
    String outcome =
        switch (state) {
          case PREPARED -> Terminal.format("prepared in %.1f s", timing.ms() / 1000);
          case OVER_BUDGET ->
              "not prepared, for lack of memory. Raise the heap, as in STEPWAVE_JAVA_OPTS=-Xmx32g";
          default -> "nothing that could be prepared would make them faster";
        };
    terminal().note("%s: %s", what, outcome);
  }
}
