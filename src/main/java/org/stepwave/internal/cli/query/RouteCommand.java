package org.stepwave.internal.cli.query;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.stepwave.internal.cli.terminal.Subcommand;
import org.stepwave.internal.cli.terminal.Terminal;
import org.stepwave.internal.many.RoutePlan;
import org.stepwave.internal.read.GraphFile;
import org.stepwave.internal.read.format.PairList;
import org.stepwave.internal.spi.Labels;
import org.stepwave.internal.store.Csr;
import org.stepwave.internal.tree.ArcPath;
import org.stepwave.internal.tree.LabelRow;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "route",
    description = "Prints the distance or the route for each of a list of pairs, as CSV.",
    sortOptions = false)
public final class RouteCommand extends Subcommand {
  private static final List<String> ARC_TITLES =
      List.of("source", "target", "step", "from", "to", "arc", "weight", "distance");

  @Option(
      names = "--pairs",
      paramLabel = "FILE",
      required = true,
      description =
          "A table with a source and a target in each row, or a DIMACS .p2p file. - is standard input.")
  private Path pairsFile = Path.of("");

  @Option(names = "--paths", description = "Print a row for each arc of each route instead.")
  private boolean paths;

  @Mixin private RouteOptions options;

  @Override
  protected void run() throws IOException {
    options.checkInputs(pairsFile.toString());
    GraphFile file = options.load(terminal(), paths);
    Csr graph = file.graph();
    PairList pairs = PairList.read(pairsFile, options.graphOptions.forLists(), graph.ids());
    int[] sources = pairs.sources();
    int[] targets = pairs.targets();
    String what = Terminal.format("%,d %s", sources.length, sources.length == 1 ? "pair" : "pairs");
    options.print(
        file,
        what,
        routes ->
            paths
                ? arcsOf(routes, graph, sources, targets)
                : distancesOf(routes, graph, sources, targets),
        terminal());
  }

  private CsvRows.Table distancesOf(RoutePlan routes, Csr graph, int[] sources, int[] targets) {
    LabelRow distances = options.summing(routes).distances(sources, targets);
    return options.ofDistances(
        csv -> options.addRows(csv, graph.ids(), i -> sources[i], targets, distances));
  }

  private CsvRows.Table arcsOf(RoutePlan routes, Csr graph, int[] sources, int[] targets) {
    graph.arcIds().require();
    List<IntToDoubleFunction> columns = options.sums.titles().stream().map(graph::column).toList();
    return new CsvRows.Table(
        options.withSums(ARC_TITLES),
        csv ->
            routes.forEachRoute(
                sources,
                targets,
                (route, index) -> {
                  if (route.exists()) {
                    addArcs(csv, graph, route, columns);
                  } else {
                    addNoRoute(csv, graph, sources[index], targets[index], columns.size());
                  }
                }));
  }

  /** One row without an arc, so that the pair is not lost. */
  private static void addNoRoute(CsvRows csv, Csr graph, int source, int target, int sums) {
    if (csv.startRow()) {
      csv.id(graph.ids(), source);
      csv.id(graph.ids(), target);
      for (int column = 2; column < ARC_TITLES.size() + sums; column++) {
        csv.text(column < ARC_TITLES.indexOf("distance") ? "" : "inf");
      }
      csv.endRow();
    }
  }

  /** The distance and the sums are those so far, so the last row has the route's. */
  private void addArcs(CsvRows csv, Csr graph, ArcPath route, List<IntToDoubleFunction> columns) {
    int[] vertices = route.vertices();
    double[] sums = new double[columns.size()];
    long[] costs = route.costs();
    long[] labels = route.labels();
    for (int step = 0; step < route.arcs().length; step++) {
      int arc = route.arcs()[step];
      Arrays.setAll(sums, column -> sums[column] + columns.get(column).applyAsDouble(arc));
      if (csv.startRow()) {
        csv.id(graph.ids(), vertices[0]);
        csv.id(graph.ids(), vertices[vertices.length - 1]);
        csv.cell().append(step + 1);
        csv.id(graph.ids(), vertices[step]);
        csv.id(graph.ids(), vertices[step + 1]);
        csv.cell().append(graph.arcId(arc));
        Labels.append(route.distanceType(), costs[step], csv.cell());
        Labels.append(route.distanceType(), labels[step + 1], csv.cell());
        for (int column = 0; column < sums.length; column++) {
          options.sums.write(csv, column, sums[column]);
        }
        csv.endRow();
      }
    }
  }
}
