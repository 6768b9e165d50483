package org.stepwave.internal.lab.program;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.stepwave.graph.Graph;
import org.stepwave.internal.file.WholeFile;
import org.stepwave.internal.read.GraphWriter;
import org.stepwave.internal.store.ArcArray;
import org.stepwave.internal.store.Csr;
import org.stepwave.internal.store.WeightType;

/** One graph's files for other programs, each written on first use. */
public final class GraphFiles {
  /** Stands for a .wsg file with 32-bit floats for its weights, as Wasp's sssp-float reads it. */
  public static final String FLOAT_WSG = "float.wsg";

  /** The formats that a program can ask for, with the number that each gives to vertex 0. */
  public static final Map<String, Integer> FIRST_NUMBERS =
      Map.of("gr", 1, "mtx", 1, "wsg", 0, "wel", 0, FLOAT_WSG, 0);

  public final Path folder;
  private final Supplier<Graph> graph;
  private final Set<String> written = new HashSet<>();

  public GraphFiles(Supplier<Graph> graph, Path folder) {
    this.graph = graph;
    this.folder = folder.toAbsolutePath();
    WholeFile.makeFolder(folder);
  }

  /** The graph with its vertices numbered in order, and with nothing that GAP would stop at. */
  public Path numbered(String format) {
    return once(
        "graph." + format,
        file -> {
          switch (format) {
            case "wel" -> new GraphWriter(file, true).write(Csr.of(graph.get()).withoutIds());
            case FLOAT_WSG ->
                new GraphWriter(file, false)
                    .write(Csr.of(withFloatBits(graph.get())), /* keepsIds= */ false);
            default ->
                new GraphWriter(file, false).write(Csr.of(graph.get()), /* keepsIds= */ false);
          }
        });
  }

  /** A file of any other kind. */
  public Path once(String name, Consumer<Path> write) {
    Path file = folder.resolve(name);
    if (!written.contains(name)) {
      write.accept(file);
      written.add(name);
    }
    return file;
  }

  /** The graph whose integer weights have the bits of these weights as floats. */
  private static Graph withFloatBits(Graph graph) {
    ArcArray arcs = new ArcArray(graph.arcCount(), true);
    for (int arc = 0; arc < arcs.size(); arc++) {
      arcs.set(arc, graph.head(arc), Float.floatToIntBits((float) graph.weight(arc)));
    }
    return Csr.of(graph).withArcs(WeightType.INTEGER, graph.isUndirected(), arcs);
  }
}
