package org.stepwave.internal.lab.report;

import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.stepwave.internal.statistics.Numbers;
import tech.tablesaw.api.NumericColumn;
import tech.tablesaw.api.Table;
import tech.tablesaw.columns.Column;

/** Writes Markdown in which no name or message can turn into markup. */
public final class Markdown {
  private Markdown() {}

  public static String escape(String text) {
    return text.replaceAll("[\\\\`*_\\[\\]<>|&$~]", "\\\\$0").replaceAll("\\s+", " ");
  }

  /** A table of cells that are Markdown already. */
  static String table(List<String> header, List<String> alignments, List<List<String>> rows) {
    return Stream.concat(Stream.of(header, alignments), rows.stream())
        .map(cells -> "| " + String.join(" | ", cells) + " |\n")
        .collect(Collectors.joining());
  }

  /** A frame with its numbers rounded. */
  static String table(Table frame) {
    return table(frame, Markdown::cell);
  }

  /** A frame, given each cell's Markdown by its column and row. */
  public static String table(Table frame, BiFunction<Column<?>, Integer, String> cell) {
    return table(
        frame.columnNames().stream().map(Markdown::escape).toList(),
        frame.columns().stream()
            .map(column -> column instanceof NumericColumn<?> ? "--:" : "---")
            .toList(),
        IntStream.range(0, frame.rowCount())
            .mapToObj(
                row -> frame.columns().stream().map(column -> cell.apply(column, row)).toList())
            .toList());
  }

  private static String cell(Column<?> column, int row) {
    return column instanceof NumericColumn<?> numbers
        ? Numbers.format(numbers.isMissing(row) ? Double.NaN : numbers.getDouble(row))
        : escape(column.getString(row));
  }
}
