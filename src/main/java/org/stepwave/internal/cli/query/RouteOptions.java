package org.stepwave.internal.cli.query;

import java.io.IOException;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import java.util.stream.Stream;
import org.stepwave.graph.InputException;
import org.stepwave.graph.Progress;
import org.stepwave.graph.SearchCache;
import org.stepwave.internal.cli.option.GraphOptions;
import org.stepwave.internal.cli.option.SolverOptions;
import org.stepwave.internal.cli.terminal.Bar;
import org.stepwave.internal.cli.terminal.Terminal;
import org.stepwave.internal.many.RoutePlan;
import org.stepwave.internal.read.GraphFile;
import org.stepwave.internal.spi.Labels;
import org.stepwave.internal.store.VertexIds;
import org.stepwave.internal.tree.LabelRow;
import picocli.CommandLine.Mixin;

/** What {@code route} and {@code matrix} share: their options, and their rows of distances. */
final class RouteOptions {
  private static final List<String> TITLES = List.of("source", "target", "distance");

  @Mixin private BoundOption bound;
  @Mixin SumOptions sums;
  @Mixin private CsvOutput output;
  @Mixin GraphOptions graphOptions;
  @Mixin private SolverOptions solverOptions;

  /** Checks the options, and loads the graph. */
  GraphFile load(Terminal terminal, boolean needsArcIds) {
    solverOptions.check();
    bound.check();
    output.check();
    GraphFile file = graphOptions.load(terminal, options -> sums.addTo(options, needsArcIds));
    solverOptions.checkDeparture(file.profiles() != null, graphOptions.name());
    sums.bind(file.graph());
    return file;
  }

  /** Refuses a second use of standard input. */
  void checkInputs(String... files) {
    if (Stream.concat(Stream.of(graphOptions.name()), Stream.of(files)).filter("-"::equals).count()
        > 1) {
      throw new InputException("Only one file can come from standard input. Save the other first.");
    }
  }

  /** Prints a table that a query makes, and says how long that took. */
  void print(
      GraphFile file, String what, Function<RoutePlan, CsvRows.Table> table, Terminal terminal)
      throws IOException {
    long start = System.nanoTime();
    try (Bar bar = new Bar(terminal)) {
      Progress progress = output.fillsTheTerminal(terminal) ? Progress.SILENT : bar;
      RoutePlan routes =
          new RoutePlan(bound.limit(solverOptions.applyTo(file))).reportingTo(progress);
      output.print(table.apply(routes), terminal, /* underMpi= */ false);
    }
    double ms = (System.nanoTime() - start) / 1e6;
    terminal.note("%s: %s", graphOptions.name(), solverOptions.describe(file));
    boolean prepared = file.graph().cache().routeState() == SearchCache.State.PREPARED;
    terminal.note(
        "%s: %s found and written in %.1f ms%s",
        solverOptions.algorithm(), what, ms, prepared ? ", with a contraction hierarchy" : "");
  }

  /** The query that adds the columns up. */
  RoutePlan summing(RoutePlan routes) {
    return routes.summing(sums.titles().toArray(String[]::new));
  }

  /** A table with a row for each distance. */
  CsvRows.Table ofDistances(CsvRows.Rows rows) {
    return new CsvRows.Table(withSums(TITLES), rows);
  }

  List<String> withSums(List<String> titles) {
    return Stream.concat(titles.stream(), sums.titles().stream()).toList();
  }

  /** Adds a row for each of some distances. */
  void addRows(
      CsvRows csv, VertexIds ids, IntUnaryOperator source, int[] targets, LabelRow distances) {
    for (int i = 0; i < targets.length; i++) {
      if (csv.startRow()) {
        csv.id(ids, source.applyAsInt(i));
        csv.id(ids, targets[i]);
        Labels.append(distances.type(), distances.label(i), csv.cell());
        for (int column = 0; column < sums.titles().size(); column++) {
          sums.write(csv, column, distances.sum(sums.titles().get(column), i));
        }
        csv.endRow();
      }
    }
  }
}
