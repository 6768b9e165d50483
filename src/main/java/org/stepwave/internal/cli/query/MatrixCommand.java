package org.stepwave.internal.cli.query;

import java.io.IOException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.stepwave.internal.cli.option.GraphOptions;
import org.stepwave.internal.cli.terminal.Subcommand;
import org.stepwave.internal.cli.terminal.Terminal;
import org.stepwave.internal.ranks.partition.IdDirectory;
import org.stepwave.internal.read.GraphFile;
import org.stepwave.internal.read.format.IdList;
import org.stepwave.internal.store.VertexIds;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "matrix",
    description =
        "Prints the distance from each source to each target as CSV, as the rows are found.",
    sortOptions = false)
public final class MatrixCommand extends Subcommand {
  @Option(
      names = "--sources",
      paramLabel = "LIST",
      required = true,
      description = "Ids with commas between them, or @FILE with one on each line.")
  private String sourceList = "";

  @Option(names = "--targets", paramLabel = "LIST", description = "The same. Default: the sources.")
  private @Nullable String targetList;

  @Mixin private RouteOptions options;

  @Override
  protected void run() throws IOException {
    options.checkInputs(fileOf(sourceList), targetList == null ? "" : fileOf(targetList));
    GraphFile file = options.load(terminal(), /* needsArcIds= */ false);
    VertexIds ids = file.graph().ids();
    int[] sources = vertices(ids, "--sources", sourceList);
    int[] targets = targetList == null ? sources : vertices(ids, "--targets", targetList);
    options.print(
        file,
        Terminal.format("%,d × %,d distances", sources.length, targets.length),
        routes ->
            options.ofDistances(
                csv ->
                    options
                        .summing(routes)
                        .forEachRow(
                            sources,
                            targets,
                            (row, index) ->
                                options.addRows(csv, ids, i -> sources[index], targets, row))),
        terminal());
  }

  /** An id may start with @, and then it is no file. */
  private int[] vertices(VertexIds ids, String option, String list) {
    boolean isFile =
        !fileOf(list).isEmpty()
            && ids.find(list) == VertexIds.NONE
            && ids.find(list.split(",", 2)[0]) == VertexIds.NONE;
    return isFile
        ? IdList.read(Path.of(fileOf(list)), options.graphOptions.forLists(), ids)
        : GraphOptions.vertices(IdDirectory.of(ids), option, list).toArray();
  }

  private static String fileOf(String list) {
    return list.startsWith("@") ? list.substring(1) : "";
  }
}
