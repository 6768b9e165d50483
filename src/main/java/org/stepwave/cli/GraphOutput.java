package org.stepwave.cli;

import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.stepwave.graph.Graph;
import org.stepwave.io.GraphFile;

/** The file that {@code convert} or {@code generate} writes. */
final class GraphOutput {
  static final String DESCRIPTION =
      "The file to write. Its extension is gr, wsg, mtx, csv or wel, which gz may follow.";

  /** The formats that hold no ids, and the number that each gives its first vertex. */
  private static final Map<String, Integer> FIRST_NUMBERS = Map.of(".gr", 1, ".mtx", 1, ".wsg", 0);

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
    String name = path.toString().toLowerCase(Locale.ROOT);
    FIRST_NUMBERS.forEach(
        (extension, first) -> {
          if (name.endsWith(extension) || name.endsWith(extension + ".gz")) {
            noteNewIds(graph, first);
          }
        });
  }

  private void noteNewIds(Graph graph, long first) {
    IntStream.range(0, graph.vertexCount())
        .filter(vertex -> !graph.id(vertex).equals(Long.toString(first + vertex)))
        .findFirst()
        .ifPresent(
            vertex ->
                terminal.note(
                    "This format numbers the vertices from %d, so %s is now %d. To keep the ids, write .csv or .wel.",
                    first, graph.id(vertex), first + vertex));
  }
}
