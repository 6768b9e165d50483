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
import org.stepwave.internal.read.table.Fields;
import org.stepwave.internal.read.table.Frame;
import org.stepwave.internal.read.table.ReadSettings;
import org.stepwave.internal.read.table.TableIds;
import org.stepwave.internal.store.VertexIds;

/**
 * Reads Python's tables. Python gives the first rows of all columns for a {@link Frame}, and then
 * the whole of those that are needed.
 */
public final class FrameGraphs {
  private FrameGraphs() {}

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
      ReadSettings options)
      throws Exception {
    Frame.Cells unused = row -> "";
    List<Frame.Cells> all =
        Stream.of(columns).map(column -> requireNonNullElse(column, unused)).toList();
    return Calls.run(
        () -> {
          boolean isPlain =
              areText
                  && frame.rows() instanceof ArcRows list
                  && list.hasShortcut
                  && !options.has(Setting.SKIP_MISSING);
          VertexIds named =
              isPlain
                  ? number(
                      IntStream.of(frame.idColumns()).mapToObj(at -> (Coded) all.get(at)).toList())
                  : null;
          return GraphFile.of(
              frame,
              all,
              areText,
              vertexCount < 0 ? named : VertexIds.range(0, vertexCount),
              options);
        });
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
