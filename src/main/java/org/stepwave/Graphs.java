package org.stepwave;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import org.stepwave.generate.Generator;
import org.stepwave.graph.Graph;
import org.stepwave.graph.InputException;
import org.stepwave.graph.Profiles;
import org.stepwave.io.GraphFile;

/** Reads, generates and writes graphs. To give one arc by arc, see {@link Graph#builder}. */
public final class Graphs {
  private Graphs() {}

  /**
   * Reads a DIMACS .gr file, an edge list, a Matrix Market file or a .wsg file, gzipped or not. The
   * format is told from the content and the name.
   *
   * @throws InputException if the file cannot be read, or is broken or ambiguous
   */
  public static Graph read(Path file) {
    return withFixedWeights(GraphFile.read(file, null, false), file);
  }

  /**
   * Reads a file in a named format: {@code dimacs}, {@code edges}, {@code matrix-market} or {@code
   * wsg}.
   *
   * @throws InputException if the file cannot be read, or is broken or ambiguous
   */
  public static Graph read(Path file, String format) {
    return withFixedWeights(GraphFile.read(file, format, false), file);
  }

  /**
   * Reads time-dependent costs: CSV with the header {@code source,target,departure,weight}.
   *
   * @throws InputException if the file cannot be read, or is broken or ambiguous
   */
  public static Profiles readProfiles(Path file) {
    return requireNonNull(GraphFile.read(file, "profiles", false).profiles());
  }

  /**
   * Generates a random graph, such as {@code random4:scale=20,weights=log-uniform,seed=1}. The same
   * specification gives the same graph on any machine.
   *
   * @throws InputException if the specification is not understood
   */
  public static Graph generate(String specification) {
    return Generator.generate(specification);
  }

  /**
   * Writes a graph, whole or not at all, as its name says: .gr, .wel or .wsg, which .gz may follow.
   * Only .wel keeps the ids; the others number the vertices in order.
   *
   * @throws InputException if the file cannot be written, or the format cannot hold the graph
   */
  public static void write(Graph graph, Path file) {
    GraphFile.write(graph, file);
  }

  private static Graph withFixedWeights(GraphFile contents, Path file) {
    if (contents.profiles() != null) {
      throw new InputException(
          file + ": its costs depend on the time of departure. Read it with Graphs.readProfiles.");
    }
    return contents.graph();
  }
}
