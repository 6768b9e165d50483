package org.stepwave.internal.read.table;

import static org.stepwave.internal.advice.Setting.SOURCE_COLUMN;
import static org.stepwave.internal.advice.Setting.TARGET_COLUMN;
import static org.stepwave.internal.read.table.Titles.NONE;

import java.util.List;
import java.util.function.IntSupplier;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.stepwave.graph.InputException;
import org.stepwave.internal.advice.Message;
import org.stepwave.internal.advice.Setting;

/** What the choice of a table's columns rests on: its titles and its first rows. */
public final class TableSample {
  /** The most rows that a choice looks at. */
  public static final int ROWS = 200;

  final Titles titles;
  final int width;

  /** How many of the first columns name the rows, as R's row names and pandas's index do. */
  final int rowNames;

  /** The convention of a format whose first two columns are the ends, and the rest attributes. */
  final @Nullable Convention own;

  private final List<List<String>> rows;
  final Place place;
  private final long line;

  /**
   * Describes a table.
   *
   * @param header the titles, or none
   * @param line where a message about the columns is placed
   */
  public TableSample(
      List<String> header,
      int width,
      List<List<String>> rows,
      @Nullable Convention own,
      Place place,
      long line) {
    int untitled = (int) header.stream().takeWhile(String::isEmpty).count();
    rowNames = own == null && width - untitled >= 2 ? untitled : 0;
    // A frame that was given no titles numbers its columns.
    titles =
        new Titles(countsFrom(0, header.subList(untitled, header.size())) ? List.of() : header);
    this.width = width;
    this.rows = rows;
    this.own = own;
    this.place = place;
    this.line = line;
  }

  /** How many rows of a table so wide are looked at. */
  public static int rowsFor(int width) {
    return Math.max(5, Math.min(ROWS, ROWS * ROWS / Math.max(1, width)));
  }

  /** Whether texts are the whole numbers from a start up, in order. */
  public static boolean countsFrom(int start, List<String> texts) {
    return IntStream.range(0, texts.size())
        .allMatch(i -> texts.get(i).equals(Integer.toString(start + i)));
  }

  boolean hasHeader() {
    return titles.size() > 0;
  }

  /** A column's cells in the first rows, but for those that are blank or missing. */
  List<String> values(int column) {
    return rows.stream()
        .map(row -> column >= 0 && column < row.size() ? row.get(column) : "")
        .filter(cell -> !cell.isEmpty() && !MissingValues.isMark(cell))
        .toList();
  }

  boolean holdsOnly(int column, Predicate<String> kind) {
    List<String> values = values(column);
    return !values.isEmpty() && values.stream().allMatch(kind);
  }

  List<Integer> all() {
    return IntStream.range(0, width).boxed().toList();
  }

  InputException error(String form, Object... parts) {
    return place.at(line).error(form, parts);
  }

  /** A column as a message calls it. */
  String name(int column) {
    String title = titles.get(column);
    return title.isEmpty() ? "column " + (column + 1) : Message.quote(title);
  }

  String names(List<Integer> columns) {
    return columns.stream().limit(20).map(this::name).collect(Collectors.joining(", "));
  }

  /** The column that a setting names, or else the one that is found. */
  int chosen(ReadSettings settings, Setting role, IntSupplier found) {
    Object choice = settings.given().get(role);
    if (choice == null) {
      return found.getAsInt();
    }
    boolean isEnd = role == SOURCE_COLUMN || role == TARGET_COLUMN;
    String what = role.words(" ").replace(" column", "");
    return choice.equals(ReadSettings.NO_COLUMN) && !isEnd ? NONE : column(choice, what);
  }

  /** The column with a title, with a number from 1, or at a place from 0. */
  int column(Object choice, String what) {
    List<Integer> found =
        choice instanceof Integer at ? List.of(at) : titles.named(choice.toString());
    if (found.isEmpty() && choice.toString().matches("\\d{1,9}")) {
      found = List.of(Integer.parseInt(choice.toString()) - 1);
    }
    if (found.size() != 1 || found.get(0) < 0 || found.get(0) >= width) {
      throw error(
          "there is %s column %s for the %s. The columns are %s.",
          found.size() > 1 ? "more than one" : "no",
          Message.quote(choice.toString()),
          what,
          hasHeader() ? names(all()) : "1 to " + width + ", with no header");
    }
    return found.get(0);
  }
}
