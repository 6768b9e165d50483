package org.stepwave.internal.lab.snippet;

import com.google.gson.Gson;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import tech.tablesaw.api.BooleanColumn;
import tech.tablesaw.api.DateColumn;
import tech.tablesaw.api.DateTimeColumn;
import tech.tablesaw.api.DoubleColumn;
import tech.tablesaw.api.InstantColumn;
import tech.tablesaw.api.LongColumn;
import tech.tablesaw.api.StringColumn;
import tech.tablesaw.api.Table;
import tech.tablesaw.columns.Column;

/**
 * Frames as they pass to and from pandas. Unlike CSV, this says each column's type, so that "007"
 * stays text and 2.0 stays real. Its other half is {@code stepwave_lab/frames.py}.
 */
public final class FrameJson {

  private FrameJson() {}

  /** A notebook on the Python kernel calls this too. */
  public static Table read(String json) {
    return Table.create(
        "",
        Arrays.stream(new Gson().fromJson(json, Cells[].class)).<Column<?>>map(Cells::toColumn));
  }

  static String write(Map<String, Table> frames) {
    Map<String, List<Cells>> columns = new LinkedHashMap<>();
    frames.forEach(
        (name, frame) -> columns.put(name, frame.columns().stream().map(Cells::of).toList()));
    return new Gson().toJson(columns);
  }

  /**
   * A column as text, in which a missing value is null.
   *
   * @param type Tablesaw's name for it
   */
  record Cells(String name, String type, List<@Nullable String> values) {
    /** Prints the values in full, which a column's own format may not. */
    static Cells of(Column<?> column) {
      return new Cells(
          column.name(),
          column.type().name(),
          IntStream.range(0, column.size())
              .mapToObj(row -> column.isMissing(row) ? null : String.valueOf(column.get(row)))
              .toList());
    }

    Column<?> toColumn() {
      return switch (type) {
        case "LONG" -> fill(LongColumn.create(name), Long::valueOf);
        case "DOUBLE" -> fill(DoubleColumn.create(name), Cells::parseReal);
        case "BOOLEAN" -> fill(BooleanColumn.create(name), Boolean::valueOf);
        case "LOCAL_DATE" -> fill(DateColumn.create(name), LocalDate::parse);
        case "LOCAL_DATE_TIME" -> fill(DateTimeColumn.create(name), LocalDateTime::parse);
        case "INSTANT" -> fill(InstantColumn.create(name), Instant::parse);
        default -> fill(StringColumn.create(name), text -> text);
      };
    }

    private <T> Column<T> fill(Column<T> column, Function<String, T> parse) {
      for (String value : values) {
        if (value == null) {
          column.appendMissing();
        } else {
          column.append(parse.apply(value));
        }
      }
      return column;
    }

    private static Double parseReal(String text) {
      return Double.valueOf(text.replaceFirst("inf$", "Infinity"));
    }
  }
}
