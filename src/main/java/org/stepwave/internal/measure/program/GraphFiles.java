package org.stepwave.internal.measure.program;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.function.Consumer;
import org.stepwave.internal.measure.ContestantFault;
import org.stepwave.internal.read.GraphWriter;
import org.stepwave.internal.store.ArcArray;
import org.stepwave.internal.store.Csr;
import org.stepwave.internal.store.WeightType;

/** Writes a graph for other programs, into a scratch folder that is the graph's own. */
public final class GraphFiles {
  /** Stands for a .wsg file with 32-bit floats for its weights, as Wasp's sssp-float reads it. */
  static final String FLOAT_WSG = "float.wsg";

  /** The formats that a program can ask for, with the number that each gives to vertex 0. */
  static final Map<String, Integer> FIRST_NUMBERS =
      Map.of("gr", 1, "mtx", 1, "wsg", 0, "wel", 0, FLOAT_WSG, 0);

  private GraphFiles() {}

  /** The graph with its vertices numbered in order, and with nothing that GAP would stop at. */
  public static Path numbered(Csr graph, int source, String format, Path folder) {
    if (format.equals("wsg") && !graph.isNarrow()) {
      throw ContestantFault.broken(
          "It reads a .wsg file, which holds only integers of 32 bits, and this graph has "
              + graph.summary().describeWeights()
              + ".");
    }
    // No format can say that paths keep out of zones, so then each source has a file of its own.
    String name = graph.zoneCount() == 0 ? "graph." : "graph-from-" + source + ".";
    return once(
        folder.resolve(name + format),
        file -> {
          Csr open = graph.asSeenFrom(new int[] {source});
          switch (format) {
            case "wel" -> new GraphWriter(file, true).write(open.withoutIds());
            case FLOAT_WSG ->
                new GraphWriter(file, false).write(withFloatBits(open), /* keepsIds= */ false);
            default -> new GraphWriter(file, false).write(open, /* keepsIds= */ false);
          }
        });
  }

  /** Returns a file, which is written if it is not there yet. */
  public static Path once(Path file, Consumer<Path> write) {
    if (!Files.exists(file)) {
      write.accept(file);
    }
    return file;
  }

  /** The graph whose integer weights have the bits of these weights as floats. */
  private static Csr withFloatBits(Csr graph) {
    ArcArray arcs = new ArcArray(graph.arcCount(), true);
    for (int arc = 0; arc < arcs.size(); arc++) {
      arcs.set(arc, graph.head(arc), Float.floatToIntBits((float) graph.weight(arc)));
    }
    return graph.withArcs(WeightType.INTEGER, graph.isUndirected(), arcs);
  }
}
