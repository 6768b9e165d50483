package org.stepwave.cli;

import java.nio.file.Path;
import org.stepwave.graph.Graph;
import org.stepwave.io.GraphFile;

/** The file that {@code convert} or {@code generate} writes. */
final class GraphOutput {
  static final String DESCRIPTION =
      "The file to write. Its extension is gr, wsg, mtx, csv or wel, which gz may follow.";

  private final Path path;
  private final Terminal terminal;

  /** Refuses a bad name or place now, rather than after a large graph has loaded. */
  GraphOutput(Path path, Terminal terminal) {
    GraphFile.checkWritable(path);
    this.path = path;
    this.terminal = terminal;
  }

  void write(Graph graph) {
    GraphFile.write(graph, path);
    terminal.note("%s: %s", path, graph);
  }
}
