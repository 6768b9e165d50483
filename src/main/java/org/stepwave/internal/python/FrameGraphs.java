package org.stepwave.internal.python;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.stepwave.internal.read.GraphFile;
import org.stepwave.internal.read.table.Convention;
import org.stepwave.internal.read.table.Fields;
import org.stepwave.internal.read.table.Frame;
import org.stepwave.internal.read.table.TableSample;
import org.stepwave.internal.store.VertexIds;
import org.stepwave.io.ReadOptions;

/**
 * Reads Python's tables. Python gives the first rows of all columns for a {@link Frame}, and then
 * the whole of those that are needed.
 */
public final class FrameGraphs {
  private FrameGraphs() {}

  public static int rowsToSee(int width) {
    return TableSample.rowsFor(width);
  }

  public static Frame.Cells numbers(NumpyArray values) {
    return values.isReal()
        ? Frame.Cells.ofReals(values::real, /* mayBeIntegers= */ true)
        : Frame.Cells.ofIntegers(values::integer);
  }

  /** A column of places among some texts, with -1 for a gap. */
  public static Frame.Cells texts(NumpyArray codes, byte[] distinct) {
    String[] texts = NamedGraphs.split(distinct).stream().map(Fields::tidy).toArray(String[]::new);
    return row -> {
      int code = (int) codes.integer(row);
      return code < 0 ? "" : texts[code];
    };
  }

  public static Frame frame(
      String[] titles,
      Frame.Cells[] first,
      int rowCount,
      boolean isAGraph,
      boolean weighsByLength,
      ReadOptions options) {
    Convention own = isAGraph ? Convention.ofAttributes(weighsByLength) : null;
    return new Frame(List.of(titles), List.of(first), rowCount, own, options.settings());
  }

  /**
   * Its result in {@link Calls} is a {@link GraphFile}.
   *
   * @param columns null for each that is not needed
   * @param vertexCount that of a graph, or negative for a table
   */
  public static @Nullable Object read(
      Frame frame,
      Frame.@Nullable Cells[] columns,
      boolean areText,
      int vertexCount,
      ReadOptions options)
      throws Exception {
    Frame.Cells unused = row -> "";
    List<Frame.Cells> all =
        Stream.of(columns).map(column -> requireNonNullElse(column, unused)).toList();
    return Calls.run(
        () ->
            GraphFile.of(
                frame,
                all,
                areText,
                vertexCount < 0 ? null : VertexIds.range(0, vertexCount),
                options));
  }
}
