package org.stepwave.internal.lab.snippet;

import java.io.StringReader;
import java.io.StringWriter;
import java.math.BigInteger;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.stepwave.graph.InputException;
import org.stepwave.internal.lab.snippet.FrameJson.Cells;
import tech.tablesaw.api.ColumnType;
import tech.tablesaw.api.Table;
import tech.tablesaw.columns.Column;
import tech.tablesaw.io.csv.CsvReadOptions;
import tech.tablesaw.io.csv.CsvWriteOptions;

/** Frames as a shell's tools read and print them. */
final class FrameCsv {
  private static final Pattern INTEGER = Pattern.compile("0|-?[1-9]\\d{0,18}");
  private static final Pattern REAL =
      Pattern.compile("-?(inf|Infinity|((0|[1-9]\\d*)(\\.\\d*)?|\\.\\d+)([eE][-+]?\\d+)?)");

  private FrameCsv() {}

  static String write(Table frame) {
    StringWriter text = new StringWriter();
    frame
        .write()
        .csv(
            CsvWriteOptions.builder(text)
                .lineEnd("\n")
                .ignoreLeadingWhitespaces(false)
                .ignoreTrailingWhitespaces(false)
                .build());
    return text.toString();
  }

  /** Tablesaw's own guesses would take "007" for 7, "NA" for missing, and "inf" for text. */
  static Table read(String csv) {
    if (csv.isBlank()) {
      return Table.create("");
    }
    CsvReadOptions asText =
        CsvReadOptions.builder(new StringReader(csv))
            .separator(',')
            .columnTypes(name -> ColumnType.STRING)
            .missingValueIndicator("")
            .maxCharsPerColumn(-1)
            .build();
    try {
      return Table.create("", Table.read().csv(asText).columns().stream().map(FrameCsv::typed));
    } catch (RuntimeException e) {
      throw new InputException(
          "The snippet must print CSV with a header, and send other text to standard error (>&2). "
              + e.getMessage(),
          e);
    }
  }

  private static Column<?> typed(Column<?> text) {
    List<@Nullable String> values = Cells.of(text).values();
    return new Cells(text.name(), typeOf(values.stream().filter(Objects::nonNull).toList()), values)
        .toColumn();
  }

  private static String typeOf(List<String> values) {
    if (values.stream().allMatch(INTEGER.asMatchPredicate().and(FrameCsv::fitsALong))) {
      return "LONG";
    }
    if (values.stream().allMatch(REAL.asMatchPredicate())) {
      return "DOUBLE";
    }
    return values.stream().allMatch(List.of("true", "false")::contains) ? "BOOLEAN" : "STRING";
  }

  private static boolean fitsALong(String integer) {
    return new BigInteger(integer).bitLength() < Long.SIZE;
  }
}
