package org.stepwave.internal.read.table;

import static java.util.stream.Collectors.joining;
import static org.stepwave.internal.advice.Setting.MISSING;
import static org.stepwave.internal.advice.Setting.SKIP_MISSING;

import java.util.List;
import java.util.Locale;
import java.util.OptionalLong;
import java.util.Set;
import java.util.stream.IntStream;
import org.stepwave.internal.advice.Message;
import org.stepwave.internal.advice.Setting;
import org.stepwave.internal.read.table.Totals.Count;
import org.stepwave.internal.store.WholeNumbers;

/**
 * What programs write in place of a value that they lack, and what is to become of such a row.
 *
 * @param skip whether the row is dropped, and not refused
 * @param chosen further marks that the user has named, which are missing wherever they stand
 */
public record MissingValues(boolean skip, List<String> chosen) {
  /** The marks of databases, spreadsheets, R, Python and typists. */
  private static final Set<String> MARKS =
      Set.of(
          "\\N", "NULL", "null", "N/A", "n/a", "<NA>", "NA", "NaN", "nan", "None", "-", "?", "#N/A",
          "#NV", "#N/D", "(blank)");

  /** No number is like these, so they may be taken more freely than the marks among ids. */
  private static final Set<String> FOR_NUMBERS =
      Set.of("", "\\n", "null", "#n/a", "n/a", "<na>", "nan", "na", "none", ".");

  public MissingValues(ReadSettings settings) {
    this(settings.is(SKIP_MISSING, true), settings.texts(MISSING));
  }

  /** Whether a text is such a mark, or a spreadsheet's error such as #REF!. */
  public static boolean isMark(String text) {
    return MARKS.contains(text)
        || (text.startsWith("#") && text.matches("#[¡¿]?[\\p{Lu}/0]++[!?]"));
  }

  /** Whether a text is missing, where a number should be. */
  public static boolean isNoNumber(String text) {
    return isMark(text) || FOR_NUMBERS.contains(text.toLowerCase(Locale.ROOT));
  }

  /** Whether the user has named a field as a mark. A number is one in any spelling. */
  boolean isChosen(Fields row, int field) {
    if (chosen.isEmpty()) {
      return false;
    }
    String text = row.text(field);
    OptionalLong whole = WholeNumbers.spelledAsFloat(text);
    return chosen.contains(text)
        || chosen.contains(whole.isPresent() ? Long.toString(whole.getAsLong()) : text + ".0");
  }

  /** Whether a field that should hold a number is missing. */
  boolean lacksNumber(Fields row, int field) {
    return isChosen(row, field) || (!row.startsWithDigit(field) && isNoNumber(row.text(field)));
  }

  /** Counts a row as dropped for a field that is missing, or else refuses it. */
  void skipOrRefuse(Fields row, int field, String what, String column, Totals totals) {
    if (!skip) {
      String text = row.text(field).isEmpty() ? "empty" : Message.quote(row.text(field));
      String start =
          IntStream.range(0, field + 2).mapToObj(row::text).collect(joining(" ")).strip();
      throw row.error(
          "the %s is missing: %s is %s in %s. Fill it in, or drop such rows with %s.%s",
          what,
          column,
          text,
          Message.quote(start),
          SKIP_MISSING.to(true),
          what.equals("direction")
              ? Message.of(" Or choose with %s.", Setting.DIRECTION_COLUMN)
              : "");
    }
    totals.add(Count.SKIPPED_ROWS, 1);
  }

  /** Whether a record of a format without columns is dropped for its weight, and so counted. */
  public boolean skips(Fields row, int weight, Totals totals) {
    boolean lacks = lacksNumber(row, weight);
    if (lacks) {
      skipOrRefuse(row, weight, "weight", "field " + (weight + 1), totals);
    }
    return lacks;
  }
}
