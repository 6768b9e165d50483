package org.stepwave.internal.cli.query;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ObjIntConsumer;
import org.stepwave.graph.InputException;
import org.stepwave.internal.read.GraphFile;
import org.stepwave.internal.read.table.ReadSettings;
import org.stepwave.internal.tree.LabelTree;
import org.stepwave.solver.PathTree;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options of {@code solve} that turn its tree around, or add columns to it. */
final class TreeOptions {
  private static final List<String> COLUMNS = List.of("origin", "arc");

  @Option(
      names = "--reverse",
      description =
          "Find the distances to the source. A parent is then the next vertex on the way there.")
  private boolean reverse;

  @Option(
      names = "--show",
      paramLabel = "origin,arc",
      split = ",",
      hideParamSyntax = true,
      description =
          "Add the nearest source's id, or the id of the last arc: its row in the input, from 0.")
  private List<String> shown = new ArrayList<>();

  @Mixin private SumOptions sums = new SumOptions();

  void check(boolean onRanks) {
    for (String column : shown) {
      if (!COLUMNS.contains(column.strip())) {
        throw new InputException("--show takes origin and arc, not \"" + column + "\".");
      }
    }
    if (onRanks && (reverse || !shown.isEmpty() || !sums.titles().isEmpty())) {
      throw new InputException(
          "--reverse, --show and --sum work in one process. Leave them out, or leave out --ranks and --mpi.");
    }
  }

  ReadSettings addTo(ReadSettings options) {
    return sums.addTo(options, shown.stream().anyMatch(column -> column.strip().equals("arc")));
  }

  /** The graph to search. */
  GraphFile applyTo(GraphFile file) {
    sums.bind(file.graph());
    if (reverse && file.profiles() != null) {
      throw new InputException(
          "--reverse needs fixed costs, and these depend on the time of departure. For the distances to a vertex, use stepwave matrix with it for --targets.");
    }
    return reverse ? new GraphFile(file.graph().reversed(), file.format()) : file;
  }

  List<DistanceCsv.Extra> columnsOf(LabelTree tree) {
    List<DistanceCsv.Extra> extras = new ArrayList<>();
    shown.stream()
        .map(String::strip)
        .distinct()
        .forEach(
            title ->
                extras.add(
                    new DistanceCsv.Extra(
                        title, title.equals("arc") ? arcs(tree) : origins(tree))));
    for (int i = 0; i < sums.titles().size(); i++) {
      int column = i;
      double[] all = tree.sums(sums.titles().get(column));
      extras.add(
          new DistanceCsv.Extra(
              sums.titles().get(column), (csv, vertex) -> sums.write(csv, column, all[vertex])));
    }
    return extras;
  }

  private static ObjIntConsumer<CsvRows> origins(LabelTree tree) {
    int[] origins = tree.origins();
    return (csv, vertex) -> csv.id(tree.graph().ids(), origins[vertex]);
  }

  private static ObjIntConsumer<CsvRows> arcs(LabelTree tree) {
    long[] ids = tree.arcIds();
    return (csv, vertex) -> csv.cell().append(ids[vertex] == PathTree.NO_ARC ? "" : ids[vertex]);
  }
}
