package org.stepwave.internal.read;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.stepwave.internal.read.format.Graphalytics;
import org.stepwave.internal.read.table.Frame;
import org.stepwave.internal.read.table.ReadSettings;
import org.stepwave.internal.read.text.Input;
import org.stepwave.internal.read.text.ReadProgress;
import org.stepwave.internal.store.Csr;
import org.stepwave.internal.store.CsrProfiles;
import org.stepwave.internal.store.VertexIds;
import org.stepwave.internal.store.build.ArcList;
import org.stepwave.internal.store.build.Numbering;

/**
 * What was read from a file or a frame.
 *
 * @param format the name of the format that it was understood as
 * @param profiles its travel times, if they depend on the time
 * @param details what else was understood, by topic
 * @param reading in one line, which columns were taken and how direction was understood; or empty
 * @param skippedRows how many rows were dropped for a missing value, as the user asked
 */
public record GraphFile(
    Csr graph,
    String format,
    @Nullable CsrProfiles profiles,
    Map<String, String> details,
    String reading,
    long skippedRows) {
  public GraphFile(Csr graph, String format) {
    this(graph, format, null, Map.of(), "", 0);
  }

  public static GraphFile read(Path path, ReadSettings options) {
    return read(path, options, ReadProgress.SILENT);
  }

  /** Reads a file, or standard input for "-". */
  public static GraphFile read(Path path, ReadSettings options, ReadProgress progress) {
    Graphalytics files = Graphalytics.of(path, options);
    return Input.read(
        files.edges(), files.settings(), progress, input -> new GraphReader(input, files).read());
  }

  /**
   * Reads a table in memory.
   *
   * @param areText whether its ids stay text, even if all are digits
   * @param declared the vertices, if the ends are their numbers
   */
  public static GraphFile of(
      Frame frame,
      List<Frame.Cells> columns,
      boolean areText,
      @Nullable VertexIds declared,
      ReadSettings options) {
    ArcList arcs = new ArcList();
    GraphAssembly assembly =
        new GraphAssembly(frame.rows(), frame.addTo(arcs, columns), arcs, options);
    Numbering numbering = declared != null ? Numbering.dense(declared) : assembly.number(areText);
    return assembly.toGraph(numbering, "frame", Map.of(), Frame.ROWS);
  }

  /** Tells the user how many rows were dropped, if any were. */
  public static Optional<String> describeSkipped(long rows) {
    return Optional.of(
            (rows == 1 ? "1 row is" : rows + " rows are") + " dropped for a missing value.")
        .filter(unused -> rows > 0);
  }

  /** Logs how some data was understood at the level DEBUG, and how many rows were dropped. */
  public GraphFile logged(Object name) {
    if (!reading.isEmpty()) {
      System.getLogger("org.stepwave").log(System.Logger.Level.DEBUG, name + ": " + reading);
    }
    describeSkipped(skippedRows)
        .ifPresent(
            count ->
                System.getLogger("org.stepwave")
                    .log(System.Logger.Level.WARNING, name + ": " + count));
    return this;
  }
}
