package org.stepwave.internal.read.table;

import static org.stepwave.internal.advice.Setting.FORMAT;
import static org.stepwave.internal.advice.Setting.HEADER;

import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.IntStream;
import org.stepwave.internal.store.VertexIds;
import org.stepwave.internal.store.WholeNumbers;

/**
 * How a table is laid out as an adjacency matrix. It is one if its rows and its columns have the
 * same labels or, without labels, if it is a square of four rows or more with an empty diagonal.
 *
 * @param labels the columns' ids
 * @param hasHeader whether those stand in the first row. If not, they count from 0
 * @param hasRowLabels whether each row starts with its id. If not, the rows are in the columns'
 *     order
 */
public record MatrixShape(List<String> labels, boolean hasHeader, boolean hasRowLabels) {
  /** A list of arcs has up to this many columns as a matter of course. */
  private static final int USUAL_COLUMNS = 3;

  /**
   * The shape of a table that is said to be a matrix, or surely is one. One that may be is refused.
   *
   * @param rows the first rows, with any header and with the empty cells at their ends
   * @param isWhole whether there are no more
   */
  public static Optional<MatrixShape> of(
      List<List<String>> rows, boolean isWhole, ReadSettings settings, Place place) {
    boolean isNamed = settings.is(FORMAT, "matrix");
    if (isNamed && rows.isEmpty()) {
      throw place.error("it has no rows, and so is no matrix.");
    }
    if (!isNamed
        && (settings.has(FORMAT) || settings.choosesColumns() || rows.size() < USUAL_COLUMNS)) {
      return Optional.empty();
    }
    MatrixShape shape = likeliest(rows, settings);
    List<List<String>> body = rows.subList(shape.hasHeader ? 1 : 0, rows.size());
    if (isNamed) {
      return Optional.of(shape);
    }
    int size = shape.labels.size();
    String label = body.get(0).get(0);
    boolean isNamedTwice =
        !DecimalMark.isNumber(label)
            && rows.get(0).get(0).isEmpty()
            && shape.labels.contains(label);
    if (size < 2
        || body.stream()
            .anyMatch(
                row ->
                    row.size() < shape.width()
                        || !(isNamedTwice || areCells(row, shape.firstCell())))) {
      return Optional.empty();
    }
    boolean isSquare = body.size() == size || (body.size() < size && !isWhole);
    boolean isEmpty = body.size() <= size && shape.hasEmptyDiagonal(body);
    boolean isSure;
    boolean isPossible;
    if (shape.hasRowLabels) {
      long shared = body.stream().filter(row -> shape.columnOf(row.get(0)) >= 0).count();
      boolean areNames = !shape.labels.stream().allMatch(DecimalMark::isNumber);
      boolean mayBeArcs =
          !areNames && (TableSample.countsFrom(0, shape.labels) || size <= USUAL_COLUMNS);
      // A symmetric matrix with a blank diagonal has the same first row as first column, as labels
      // do.
      boolean mayBeBare =
          !areNames
              && rows.get(0).get(0).isEmpty()
              && body.get(0).get(1).isEmpty()
              && !ascend(shape.labels);
      isSure = isSquare && shared == body.size() && (isEmpty || !mayBeArcs) && !mayBeBare;
      isPossible =
          areNames
              ? shared > 0 && !Ends.areNamed(rows.get(0))
              : rows.get(0).get(0).isEmpty()
                  && (isSquare || !TableSample.countsFrom(0, shape.labels));
    } else {
      // One with too few rows is taken too, and then refused as cut short.
      isSure =
          isEmpty
              && body.size() > USUAL_COLUMNS
              && !(shape.hasHeader && Ends.areNamed(shape.labels));
      isPossible =
          isSquare
              && (isEmpty
                  ? !Ends.areNamed(shape.labels)
                  : !shape.hasHeader && !areArcs(body, size));
    }
    if (isPossible && !isSure) {
      throw place.error(
          "it may be an adjacency matrix, but %s. Give %s if it is one, or %s if each row is an arc.",
          shape.hasRowLabels
              ? "its rows and columns do not have the same labels, or not only those show it"
              : "no labels show it",
          FORMAT.to("matrix"),
          FORMAT.to("edges"));
    }
    return Optional.of(shape).filter(unused -> isSure);
  }

  /** The field of the first cell in a row. */
  int firstCell() {
    return hasRowLabels ? 1 : 0;
  }

  /** The number of fields in a row. */
  public int width() {
    return firstCell() + labels.size();
  }

  /** A label as a column would have it: 7 for 7.0. */
  static String plain(String label) {
    OptionalLong number = WholeNumbers.spelledAsFloat(label);
    return number.isPresent() ? Long.toString(number.getAsLong()) : label;
  }

  static boolean isEmpty(String cell) {
    return MissingValues.isNoNumber(cell)
        || NumberField.isInfinity(cell)
        || cell.matches("-?0([.,]0*+)?([eE][-+]?0++)?");
  }

  /** The shape that the table has if it is a matrix. */
  private static MatrixShape likeliest(List<List<String>> rows, ReadSettings settings) {
    List<String> first = rows.get(0);
    List<String> second = rows.get(Math.min(1, rows.size() - 1));
    // A separator at the end of each row makes no column.
    int width = first.size();
    while (width > 1
        && width > rows.size()
        && rows.stream().map(List::size).distinct().count() == 1
        && isBlankColumn(rows, width - 1)) {
      width--;
    }
    first = first.subList(0, width);
    boolean isShort = first.size() + 1 == second.size() && width == rows.get(0).size();
    // A blank corner is a cell only if the diagonal goes on blank, and no labels stand under it.
    boolean isLabel =
        !second.get(0).isEmpty()
            && first.stream().map(MatrixShape::plain).anyMatch(plain(second.get(0))::equals);
    boolean hasCorner =
        first.get(0).isEmpty() && second.size() > 1 && (!second.get(1).isEmpty() || isLabel);
    boolean areCounted =
        rows.size() == width + 1
            && (TableSample.countsFrom(0, first) || TableSample.countsFrom(1, first));
    if (settings.is(HEADER, false)
        || !(settings.is(HEADER, true)
            || isShort
            || hasCorner
            || areCounted
            || !areCells(first, 0))) {
      return new MatrixShape(
          IntStream.range(0, width).mapToObj(Integer::toString).toList(), false, false);
    }
    boolean hasRowLabels =
        isShort
            || first.get(0).isEmpty()
            || !areCells(second.subList(0, 1), 0)
            || (areCells(first, 1) && !areCells(first, 0));
    List<String> labels = first.subList(hasRowLabels && !isShort ? 1 : 0, width);
    // R calls the columns of a plain matrix V1, V2 and so on, and its rows 1, 2 and so on.
    boolean isRenamed =
        hasRowLabels
            && !labels.contains(second.get(0))
            && labels.stream().allMatch(label -> label.matches("[VX]\\d++"));
    return new MatrixShape(
        isRenamed ? labels.stream().map(label -> label.substring(1)).toList() : labels,
        true,
        hasRowLabels);
  }

  private static boolean ascend(List<String> labels) {
    long[] numbers =
        labels.stream().mapToLong(label -> VertexIds.asNumber(plain(label)).orElse(-1)).toArray();
    return IntStream.range(0, numbers.length)
        .allMatch(i -> numbers[i] > (i == 0 ? -1 : numbers[i - 1]));
  }

  private static boolean isBlankColumn(List<List<String>> rows, int column) {
    return rows.stream().allMatch(row -> row.get(column).isEmpty());
  }

  /** Whether a square of numbers is only a short list, of whole ids and time stamps. */
  private static boolean areArcs(List<List<String>> rows, int size) {
    return rows.stream()
        .allMatch(
            row ->
                row.stream().limit(2).allMatch(end -> VertexIds.asNumber(plain(end)).isPresent())
                    && (size <= USUAL_COLUMNS || Costs.isTimeStamp(row.get(3))));
  }

  static boolean areCells(List<String> row, int from) {
    return row.stream()
        .skip(from)
        .allMatch(cell -> NumberField.isWeight(cell) || MissingValues.isNoNumber(cell));
  }

  private int columnOf(String label) {
    int column = labels.indexOf(label);
    return column >= 0
        ? column
        : labels.stream().map(MatrixShape::plain).toList().indexOf(plain(label));
  }

  private boolean hasEmptyDiagonal(List<List<String>> body) {
    return IntStream.range(0, body.size())
        .allMatch(
            i -> {
              int column = hasRowLabels ? columnOf(body.get(i).get(0)) : i;
              return column >= 0 && isEmpty(body.get(i).get(firstCell() + column));
            });
  }
}
