package org.stepwave.internal.read.text;

import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.stepwave.internal.read.table.MissingValues;
import org.stepwave.internal.read.table.NumberField;
import org.stepwave.internal.read.table.TableSample;

/**
 * A table's first rows, split at the separator that suits them. They stay to be read.
 *
 * @param comments those above the first row
 * @param lastCaption the last of the lines of one field above the rows, or 0
 * @param isWhole whether the text has no other rows
 */
public record RowSample(
    Separator separator,
    List<String> comments,
    long lastCaption,
    List<RowSample.Line> rows,
    boolean isWhole) {
  public static final String COMMENTS = "#%";

  /** The line that psql, MySQL and Markdown draw under a table's titles, and some around it. */
  private static final Pattern RULE = Pattern.compile("(?=.*--)(?=.*[+|])[-+|: ]++");

  /** What psql prints under a table, in any language: (2 rows). */
  static final Pattern FOOTER = Pattern.compile("\\((\\d{1,18}) \\p{L}++\\)");

  /** What follows that if psql times its queries. */
  private static final Pattern TIMING = Pattern.compile("Time: [\\d.,]++ ms( \\([\\d:.,]++\\))?");

  public static RowSample of(Lines lines) throws IOException {
    List<String> comments = readComments(lines);
    Separator separator = chooseSeparator(lines);
    if (separator != Separator.BLANKS && hasOpenQuote(lines, separator)) {
      lines.allowQuotedBreaks(separator);
    }
    List<Line> rows = read(lines, separator);
    boolean isWhole =
        lines.isEndInSight()
            && (rows.isEmpty() || rows.size() < TableSample.rowsFor(rows.get(0).width()));
    rows = rows.stream().filter(row -> !isDecoration(row.text(), separator)).toList();
    RowSample all = new RowSample(separator, comments, 0, rows, isWhole);
    int captions = 0;
    while (captions < rows.size() - 1
        && all.usualWidth() > 1
        && rows.get(captions).width() == 1
        && !rows.get(captions).isNumber(0)
        && !all.recurs(captions)) {
      captions++;
    }
    return captions == 0
        ? all
        : new RowSample(
            separator, comments, rows.get(captions - 1).number(), all.after(captions - 1), isWhole);
  }

  /** Each row's fields, with the empty ones at its end. */
  public List<List<String>> cells() {
    return rows.stream()
        .map(row -> IntStream.range(0, row.fullWidth()).mapToObj(row::field).toList())
        .toList();
  }

  /** The comments stay to be read too, since one may be a row, unless they go on for a megabyte. */
  private static List<String> readComments(Lines lines) throws IOException {
    List<String> comments = new ArrayList<>();
    while (true) {
      Lines ahead = lines.lookAhead();
      for (Row row = new Row(ahead); ahead.advance(); ) {
        if (ahead.initial() != Lines.BLANK && COMMENTS.indexOf(ahead.initial()) < 0) {
          return comments;
        }
        if (ahead.initial() != Lines.BLANK && comments.size() < TableSample.ROWS) {
          comments.add(row.line());
        }
      }
      if (lines.isEndInSight()) {
        return comments;
      }
      lines.skipThrough(ahead.number());
    }
  }

  /** Whether a line is a rule or a footer, as a database's shell prints them. */
  public static boolean isDecoration(String line, Separator separator) {
    return (separator == Separator.BAR
            && (RULE.matcher(line).matches() || TIMING.matcher(line).matches()))
        || (separator != Separator.BLANKS && FOOTER.matcher(line).matches());
  }

  /** The number of fields that most rows have; of several, the latest. */
  int usualWidth() {
    Map<Integer, Integer> counts = new HashMap<>();
    int usual = 0;
    for (Line row : rows) {
      int count = counts.merge(row.width(), 1, Integer::sum);
      usual = count >= counts.getOrDefault(usual, 0) ? row.width() : usual;
    }
    return usual;
  }

  /** The rows after one. */
  List<Line> after(int index) {
    return rows.subList(index + 1, rows.size());
  }

  /** Whether one of a row's first two fields is among those of a later row that differs from it. */
  boolean recurs(int index) {
    Line row = rows.get(index);
    return after(index).stream()
        .anyMatch(
            other ->
                !other.fields().equals(row.fields())
                    && !Collections.disjoint(row.ends(), other.ends()));
  }

  /** The first row's separator if it splits all rows alike, or else the one that most suggest. */
  private static Separator chooseSeparator(Lines lines) throws IOException {
    List<Line> rows = read(lines, Separator.BLANKS);
    if (rows.isEmpty()) {
      return Separator.BLANKS;
    }
    if (rows.stream().limit(3).anyMatch(row -> RULE.matcher(row.text()).matches())) {
      return Separator.BAR;
    }
    Separator first = Separator.of(rows.get(0).text());
    if (areAlike(first == Separator.BLANKS ? rows : read(lines, first), first)) {
      return first;
    }
    // Numbers between tabs pass for numbers between blanks, until a field is empty.
    if (rows.get(0).text().contains("\t") && areAlike(read(lines, Separator.TAB), Separator.TAB)) {
      return Separator.TAB;
    }
    Map<Separator, Integer> votes = new EnumMap<>(Separator.class);
    rows.forEach(row -> votes.merge(Separator.of(row.text()), 1, Integer::sum));
    return Collections.max(votes.entrySet(), Map.Entry.comparingByValue()).getKey();
  }

  /** Whether the rows have one width, but for empty fields at their ends and R's shorter header. */
  private static boolean areAlike(List<Line> split, Separator separator) {
    List<Line> rows = split.stream().filter(row -> !isDecoration(row.text(), separator)).toList();
    if (rows.isEmpty()) {
      return false;
    }
    Line first = rows.get(0);
    List<Line> others = rows.subList(1, rows.size());
    return first.width() > 1
        && (others.stream().allMatch(row -> row.width() == first.width())
            || others.stream().allMatch(row -> row.fullWidth() == first.fullWidth())
            || (first.isQuoted(0)
                && others.stream().allMatch(row -> row.fullWidth() == first.fullWidth() + 1)));
  }

  private static boolean hasOpenQuote(Lines lines, Separator separator) throws IOException {
    Row row = new Row(lines.lookAhead(), separator);
    boolean more = true;
    while (more && !row.sawOpenQuote()) {
      more = row.advancePast(COMMENTS);
    }
    return row.sawOpenQuote();
  }

  private static List<Line> read(Lines lines, Separator separator) throws IOException {
    List<Line> rows = new ArrayList<>();
    for (Row row = new Row(lines.lookAhead(), separator);
        rows.size() < TableSample.rowsFor(rows.isEmpty() ? 0 : rows.get(0).width())
            && row.advancePast(COMMENTS); ) {
      BitSet quoted = new BitSet();
      IntStream.range(0, row.size()).filter(row::isQuoted).forEach(quoted::set);
      rows.add(new Line(row.lines().number(), row.line(), row.texts(), row.fullSize(), quoted));
    }
    return rows;
  }

  /**
   * One row, and the number of its line.
   *
   * @param fullWidth the number of fields with the empty ones at the end
   */
  public record Line(long number, String text, List<String> fields, int fullWidth, BitSet quoted) {
    boolean isQuoted(int index) {
      return quoted.get(index);
    }

    /** Whether a field is a number, or stands for one that is missing. */
    public boolean isNumberOrMissing(int index) {
      return isNumber(index) || MissingValues.isNoNumber(field(index));
    }

    public int width() {
      return fields.size();
    }

    /** A field, which is empty beyond the row's end. */
    public String field(int index) {
      return index < width() ? fields.get(index) : "";
    }

    List<String> ends() {
      return fields.subList(0, Math.min(2, width()));
    }

    public boolean isNumber(int index) {
      return NumberField.isWeight(field(index));
    }
  }
}
