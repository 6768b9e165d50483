package org.stepwave.cli;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.concurrent.Callable;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.stepwave.ShortestPaths;
import org.stepwave.graph.Graph;
import org.stepwave.graph.InputException;
import org.stepwave.io.GraphFile;
import org.stepwave.io.WholeFile;
import org.stepwave.solver.PathTree;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "solve",
    description = "Prints each vertex's distance and parent as CSV.",
    sortOptions = false,
    footer = {
      "%nExamples:",
      "  stepwave solve roads.gr.gz --source 1 --verify --output distances.csv",
      "  stepwave solve towns.tsv --undirected --source Bonn --target Mainz"
    })
final class SolveCommand implements Callable<Integer> {
  private static final int ROWS_ON_A_TERMINAL = 20;

  private final Terminal terminal;

  @Option(
      names = "--source",
      paramLabel = "ID[,ID...]",
      required = true,
      description = "Where to start. With several, each distance is to the nearest.")
  private List<String> sources = new ArrayList<>();

  @Option(
      names = "--target",
      paramLabel = "ID",
      description = "Stop at this vertex, and print the path to it.")
  private @Nullable String target;

  @Option(
      names = "--max-distance",
      paramLabel = "X",
      description = "Count what is farther than this as unreached.")
  private @Nullable String maxDistance;

  @Option(names = "--verify", description = "Prove the distances right before printing them.")
  private boolean verify;

  @Option(
      names = "--output",
      paramLabel = "FILE",
      description = "Write the CSV here, whole or not at all.")
  private @Nullable Path output;

  @Mixin private GraphOptions graphOptions;
  @Mixin private SolverOptions solverOptions;

  SolveCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws IOException {
    solverOptions.check();
    UnaryOperator<ShortestPaths> bound = bound();
    if (output != null) {
      WholeFile.checkPlace(output);
    }
    GraphFile file = graphOptions.load();
    Graph graph = file.graph();
    int[] from = Ids.vertices(graph, "--source", sources);
    OptionalInt to =
        target == null
            ? OptionalInt.empty()
            : OptionalInt.of(Ids.vertex(graph, "--target", target));
    ShortestPaths query = bound.apply(solverOptions.applyTo(file));

    long start = System.nanoTime();
    PathTree tree = (to.isPresent() ? query.to(to.getAsInt()) : query).from(from);
    double milliseconds = (System.nanoTime() - start) / 1e6;
    if (verify) {
      tree.verify();
    }

    print(to.isPresent() ? DistanceTable.ofPath(tree, to.getAsInt()) : DistanceTable.ofAll(tree));
    terminal.note("%s: %s%s", graphOptions.name(), graph, solverOptions.describeCosts(file));
    terminal.note(
        "%s: %s in %.1f ms%s",
        solverOptions.algorithm(), tree, milliseconds, verify ? ", certified" : "");
    return 0;
  }

  private UnaryOperator<ShortestPaths> bound() {
    if (maxDistance == null || maxDistance.equals("inf")) {
      return query -> query;
    }
    if (!maxDistance.matches("\\+?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d{1,3})?")) {
      throw new InputException(
          "--max-distance must be a number that is zero or more, not \"" + maxDistance + "\".");
    }
    BigDecimal distance = new BigDecimal(maxDistance);
    boolean whole =
        distance.stripTrailingZeros().scale() <= 0
            && distance.toBigInteger().bitLength() < Long.SIZE;
    return query ->
        whole ? query.within(distance.longValue()) : query.within(distance.doubleValue());
  }

  private void print(DistanceTable table) throws IOException {
    if (output != null) {
      WholeFile.write(output, table::writeTo);
    } else if (terminal.interactive() && table.size() > ROWS_ON_A_TERMINAL) {
      table.first(ROWS_ON_A_TERMINAL).writeTo(terminal.out());
      terminal.note(
          "… and %,d more rows. For all of them, redirect the output or give --output.",
          table.size() - ROWS_ON_A_TERMINAL);
    } else {
      table.writeTo(terminal.out());
    }
  }
}
