package org.stepwave.internal.cli.graph;

import java.nio.file.Path;
import org.stepwave.internal.cli.terminal.Terminal;
import org.stepwave.internal.read.GraphWriter;
import org.stepwave.internal.read.format.BareArcs;
import org.stepwave.internal.read.format.IdsFile;
import org.stepwave.internal.store.Csr;

/** The file that {@code convert} or {@code generate} writes. */
final class GraphOutput {
  static final String DESCRIPTION =
      "The file to write. Its extension is gr, wsg, mtx, csv, tsv, wel or stepwave, which gz, bz2 or xz may follow.";

  static final String BARE_DESCRIPTION =
      "Write a .wel or .el file as GAP reads it: only numbers, and a line for each arc.";

  private final GraphWriter writer;
  private final Terminal terminal;

  /** Refuses a bad name or place now, rather than after a large graph has loaded. */
  GraphOutput(Path path, boolean bare, Terminal terminal) {
    writer = new GraphWriter(path, bare);
    this.terminal = terminal;
  }

  boolean holdsColumns() {
    return writer.holdsColumns();
  }

  /** Writes a graph. A generator's ids are only numbers, and give way to the format's. */
  void write(Csr graph, boolean keepsIds) {
    writer.write(graph, keepsIds);
    terminal.note("%s: %s", writer.path(), graph);
    if (keepsIds && !writer.holdsIds(graph)) {
      terminal.note(
          "This format numbers the vertices, so their ids are in %s. Keep the two files together.",
          IdsFile.of(writer.path()));
    }
    int lost = writer.bare() ? BareArcs.lostVertices(graph) : 0;
    if (lost > 0) {
      terminal.note(
          "%s: bare arcs leave out the vertices that have none, here %s of them.",
          writer.path(), lost);
    }
  }
}
