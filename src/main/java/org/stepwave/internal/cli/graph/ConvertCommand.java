package org.stepwave.internal.cli.graph;

import java.nio.file.Path;
import org.stepwave.graph.InputException;
import org.stepwave.internal.cli.option.GraphOptions;
import org.stepwave.internal.cli.terminal.Subcommand;
import org.stepwave.internal.read.GraphFile;
import org.stepwave.internal.read.table.ReadSettings;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "convert",
    description = "Writes a graph in another format, whole or not at all.",
    sortOptions = false)
public final class ConvertCommand extends Subcommand {

  @Mixin private GraphOptions graphOptions;

  @Parameters(index = "1", paramLabel = "OUT", description = GraphOutput.DESCRIPTION)
  private Path path;

  @Option(names = "--bare", description = GraphOutput.BARE_DESCRIPTION)
  private boolean bare;

  @Override
  protected void run() {
    GraphOutput output = new GraphOutput(path, bare, terminal());
    GraphFile file =
        graphOptions.load(
            terminal(),
            output.holdsColumns() ? ReadSettings::keepAllColumns : ReadSettings::withoutArcIds);
    if (file.profiles() != null) {
      throw new InputException(
          "%s: its costs depend on the time of departure, which %s could not hold. Solve it as it is."
              .formatted(graphOptions.name(), path));
    }
    output.write(file.graph(), /* keepsIds= */ true);
  }
}
