package org.stepwave;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import org.stepwave.graph.Graph;
import org.stepwave.graph.InputException;
import org.stepwave.graph.Profiles;
import org.stepwave.internal.file.FileErrors;
import org.stepwave.internal.generate.Generator;
import org.stepwave.internal.read.GraphFile;
import org.stepwave.internal.read.GraphWriter;
import org.stepwave.internal.read.table.ReadSettings;
import org.stepwave.internal.store.Csr;
import org.stepwave.io.ReadOptions;

/** Reads, generates and writes graphs. To give one arc by arc, see {@link Graph#builder}. */
public final class Graphs {
  private Graphs() {}

  /**
   * Reads an edge list, a CSV or TSV table, an adjacency matrix, or a DIMACS, GraphML, Matrix
   * Market, METIS, TNTP, .wsg or .stepwave file, which may be compressed with gzip, bzip2, xz or
   * zip; or an .xlsx workbook. The format is told from the content and the name. The columns that
   * were taken go to the {@link System.Logger} named {@code org.stepwave}, at the level DEBUG.
   *
   * @throws InputException if the file cannot be read, or is broken or ambiguous
   */
  public static Graph read(Path file) {
    return read(file, ReadOptions.defaults());
  }

  /**
   * Reads a file with options, such as the columns of a table.
   *
   * @throws InputException if the file cannot be read, or is broken or ambiguous
   */
  public static Graph read(Path file, ReadOptions options) {
    GraphFile contents = readAndLog(file, options);
    if (contents.profiles() != null) {
      throw FileErrors.reading(
          file, "its costs depend on the time of departure. Read it with Graphs.readProfiles.");
    }
    return contents.graph();
  }

  /**
   * Reads time-dependent costs: CSV with the header {@code source,target,departure,weight}.
   *
   * @throws InputException if the file cannot be read, or is broken or ambiguous
   */
  public static Profiles readProfiles(Path file) {
    return readProfiles(file, ReadOptions.defaults());
  }

  /**
   * Reads time-dependent costs with options, whose format is ignored.
   *
   * @throws InputException if the file cannot be read, or is broken or ambiguous
   */
  public static Profiles readProfiles(Path file, ReadOptions options) {
    return requireNonNull(readAndLog(file, options.format("profiles")).profiles());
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
   * Writes a graph, whole or not at all, as its name says: .gr, .wel, .csv, .tsv, .mtx, .wsg or
   * .stepwave, which .gz, .bz2 or .xz may follow. A .stepwave file keeps everything: the ids of
   * vertices and arcs, the columns, and what has been prepared. A .csv or .tsv file keeps the
   * columns. Ids that a format cannot hold go into a file beside it, whose name ends in .ids, and
   * which {@link #read} finds.
   *
   * @throws InputException if the file cannot be written, or the format cannot hold the graph
   */
  public static void write(Graph graph, Path file) {
    new GraphWriter(file, /* bare= */ false).write(Csr.of(graph));
  }

  /**
   * Writes a .wel file, or an .el file without weights, that has only a line of numbers for each
   * arc, as GAP reads it. Vertices without arcs are left out. Unless all ids are 32-bit numbers
   * from 0 up, the vertices are numbered from 0 in order, and their ids go into a file beside it.
   *
   * @throws InputException if the file cannot be written, or the format cannot hold the graph
   */
  public static void writeBareArcs(Graph graph, Path file) {
    new GraphWriter(file, /* bare= */ true).write(Csr.of(graph));
  }

  private static GraphFile readAndLog(Path file, ReadOptions options) {
    return GraphFile.read(file, ReadSettings.of(options)).logged(file);
  }
}
