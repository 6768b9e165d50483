package org.stepwave.internal.measure.ranks;

import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Path;
import java.util.List;
import org.stepwave.Graphs;
import org.stepwave.graph.InputException;
import org.stepwave.internal.file.WholeFile;
import org.stepwave.internal.measure.program.Commands;
import org.stepwave.internal.measure.program.GraphFiles;
import org.stepwave.internal.store.Csr;

/** Runs METIS through the Python package pymetis, which some systems have no wheel of. */
public final class MetisPartitioner {
  private MetisPartitioner() {}

  public static boolean isInstalled() {
    ProcessBuilder check = new ProcessBuilder(python(), "-c", "import pymetis");
    try {
      return Commands.await(check.redirectError(Redirect.DISCARD), ProcessHandle::destroy) == 0;
    } catch (IOException e) {
      return false;
    }
  }

  /** A file in a graph's scratch folder with each vertex's part, as gpmetis writes it. */
  static Path partition(Csr graph, int parts, Path scratch) {
    return GraphFiles.once(
        scratch.resolve("graph.part." + parts),
        file -> WholeFile.write(file, run(graph, parts, scratch)));
  }

  private static String run(Csr graph, int parts, Path scratch) {
    if (!isInstalled()) {
      throw new InputException(
          "A METIS partition needs pymetis. Install it with .venv/bin/pip install pymetis, or choose the partition block or hashed.");
    }
    Path arcs = GraphFiles.once(scratch.resolve("with-ids.wel"), file -> Graphs.write(graph, file));
    String script = Commands.inCheckout("src/main/python/metis_partition.py");
    return Commands.run(List.of(python(), script, arcs.toString(), "" + parts), scratch);
  }

  private static String python() {
    return Commands.inCheckout(".venv/bin/python");
  }
}
