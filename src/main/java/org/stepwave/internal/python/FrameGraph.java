package org.stepwave.internal.python;

import static java.util.Objects.requireNonNullElse;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.stepwave.internal.advice.Setting;
import org.stepwave.internal.read.GraphFile;
import org.stepwave.internal.read.table.ArcRows;
import org.stepwave.internal.read.table.Convention;
import org.stepwave.internal.read.table.Fields;
import org.stepwave.internal.read.table.Frame;
import org.stepwave.internal.read.table.ReadSettings;
import org.stepwave.internal.read.table.TableIds;
import org.stepwave.internal.read.table.TableSample;
import org.stepwave.internal.store.VertexIds;

/**
 * One of Python's tables on its way to a graph. Python gives the first rows of all columns, learns
 * which are {@link #needed}, and gives the whole of those to {@link #read}.
 */
public final class FrameGraph {
  private final Frame frame;
  private final @Nullable VertexIds vertices;
  private final ReadSettings settings;

  /**
   * Gives the columns their roles.
   *
   * @param first {@link #firstRows} cells of each column
   * @param vertexCount negative, unless the table lists the edges of another library's graph
   * @param weighsByLength whether that graph is one of streets, whose weight is their length
   */
  public FrameGraph(
      String[] titles,
      Frame.Cells[] first,
      int rowCount,
      int vertexCount,
      boolean weighsByLength,
      ReadSettings settings) {
    Convention own = vertexCount < 0 ? null : Convention.ofAttributes(weighsByLength);
    frame = new Frame(List.of(titles), List.of(first), rowCount, own, settings);
    vertices = vertexCount < 0 ? null : VertexIds.range(0, vertexCount);
    this.settings = settings;
  }

  public static int firstRows(int columnCount) {
    return TableSample.rowsFor(columnCount);
  }

  public static Frame.Cells numbers(NumpyArray values) {
    return values.isReal()
        ? Frame.Cells.ofReals(values::real, /* mayBeIntegers= */ true)
        : Frame.Cells.ofIntegers(values::integer);
  }

  /** A column of places among some texts, with -1 for a gap. */
  public static Frame.Cells texts(NumpyArray codes, byte[] distinct) {
    String[] texts = NamedGraphs.split(distinct).stream().map(Fields::tidy).toArray(String[]::new);
    return new Coded(
        codes,
        texts,
        Stream.of(texts)
            .mapToLong(text -> VertexIds.asNumber(text).orElse(Fields.NOT_PLAIN))
            .toArray());
  }

  public int[] needed() {
    return frame.rows().needed();
  }

  public int[] idColumns() {
    return frame.idColumns();
  }

  /**
   * Its result in {@link Calls} is a {@link GraphFile}.
   *
   * @param columns null for each that is not needed
   * @param areText whether all ids are text in Python
   */
  public @Nullable Object read(Frame.@Nullable Cells[] columns, boolean areText) throws Exception {
    Frame.Cells unused = row -> "";
    List<Frame.Cells> all =
        Stream.of(columns).map(column -> requireNonNullElse(column, unused)).toList();
    return Calls.run(() -> GraphFile.of(frame, all, areText, knownIds(all, areText), settings));
  }

  /** The vertices' ids, if they can be had before the rows are read. */
  private @Nullable VertexIds knownIds(List<Frame.Cells> columns, boolean areText) {
    boolean isPlain =
        areText
            && frame.rows() instanceof ArcRows list
            && list.hasShortcut
            && !settings.has(Setting.SKIP_MISSING);
    return vertices == null && isPlain
        ? number(IntStream.of(idColumns()).mapToObj(at -> (Coded) columns.get(at)).toList())
        : vertices;
  }

  /**
   * Numbers the names of the ends once, and not in each row; or returns null if one is in doubt.
   */
  private static @Nullable VertexIds number(List<Coded> ends) {
    List<String> texts = ends.stream().flatMap(end -> Stream.of(end.texts)).toList();
    if (texts.contains("") || TableIds.areDoubtful(texts)) {
      return null;
    }
    Map<String, Integer> vertices = new LinkedHashMap<>();
    ends.forEach(end -> Arrays.fill(end.numbers, Fields.NOT_PLAIN));
    for (long cell = 0; cell < 2L * ends.get(0).codes.size(); cell++) {
      Coded end = ends.get((int) (cell % 2));
      int code = (int) end.codes.integer(cell / 2);
      if (code >= 0 && end.numbers[code] < 0) {
        end.numbers[code] = vertices.computeIfAbsent(end.texts[code], name -> vertices.size());
      }
    }
    return VertexIds.texts(List.copyOf(vertices.keySet()));
  }

  @SuppressWarnings("ArrayRecordComponent") // No two are compared.
  private record Coded(NumpyArray codes, String[] texts, long[] numbers) implements Frame.Cells {
    @Override
    public String text(int row) {
      return codes.integer(row) < 0 ? "" : texts[(int) codes.integer(row)];
    }

    @Override
    public long integer(int row) {
      return codes.integer(row) < 0 ? Fields.NOT_PLAIN : numbers[(int) codes.integer(row)];
    }
  }
}
