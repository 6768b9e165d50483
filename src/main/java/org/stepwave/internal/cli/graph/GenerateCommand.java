package org.stepwave.internal.cli.graph;

import java.nio.file.Path;
import java.util.Iterator;
import org.stepwave.internal.cli.terminal.Subcommand;
import org.stepwave.internal.generate.Generator;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "generate", description = "Writes a random graph to a file, whole or not at all.")
public final class GenerateCommand extends Subcommand {

  @Parameters(
      paramLabel = "SPEC",
      completionCandidates = Families.class,
      description = {
        "FAMILY:KEY=VALUE,... with a size as scale=20 or n=1000000.",
        "The families: ${COMPLETION-CANDIDATES}."
      })
  private String specification;

  @Option(
      names = "--output",
      paramLabel = "FILE",
      required = true,
      description = GraphOutput.DESCRIPTION)
  private Path path = Path.of("");

  @Option(names = "--bare", description = GraphOutput.BARE_DESCRIPTION)
  private boolean bare;

  @Override
  protected void run() {
    new GraphOutput(path, bare, terminal())
        .write(Generator.generate(specification), /* keepsIds= */ false);
  }

  static final class Families implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
      return Generator.families().iterator();
    }
  }
}
