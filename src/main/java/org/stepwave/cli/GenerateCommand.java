package org.stepwave.cli;

import java.nio.file.Path;
import org.stepwave.Graphs;
import org.stepwave.graph.Graph;
import org.stepwave.io.GraphFile;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "generate",
    description = "Writes a random graph to a file.",
    footer = {
      "%nExample:",
      "  stepwave generate random4:scale=20,weights=log-uniform,seed=1 --output g.wsg"
    })
final class GenerateCommand implements Runnable {
  private final Terminal terminal;

  @Parameters(
      paramLabel = "SPEC",
      description = "FAMILY:KEY=VALUE,... with a size as scale=20 or n=1000000.")
  private String specification;

  @Option(
      names = "--output",
      paramLabel = "FILE",
      required = true,
      description = "Ends in .gr, .wel or .wsg, which .gz may follow.")
  private Path output = Path.of("");

  GenerateCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public void run() {
    GraphFile.checkWritable(output);
    Graph graph = Graphs.generate(specification);
    Graphs.write(graph, output);
    terminal.note("%s: %s", output, graph);
  }
}
