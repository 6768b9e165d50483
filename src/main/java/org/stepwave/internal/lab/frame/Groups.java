package org.stepwave.internal.lab.frame;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.stepwave.graph.InputException;
import org.stepwave.internal.statistics.Spread;
import tech.tablesaw.api.NumericColumn;
import tech.tablesaw.api.Table;
import tech.tablesaw.columns.Column;

/** Splits frames by a column. */
public final class Groups {
  private Groups() {}

  /** The rows of each value of a column, in the order in which the values first appear. */
  public static Map<String, Table> by(Table rows, String column) {
    Column<?> cells = column(rows, column);
    Map<String, IntArrayList> indices = new LinkedHashMap<>();
    for (int row = 0; row < rows.rowCount(); row++) {
      indices.computeIfAbsent(cells.getString(row), unused -> new IntArrayList()).add(row);
    }
    Map<String, Table> groups = new LinkedHashMap<>();
    indices.forEach((value, members) -> groups.put(value, rows.rows(members.toIntArray())));
    return groups;
  }

  /** A column, or an error that lists those there are. */
  public static Column<?> column(Table rows, String name) {
    if (!rows.containsColumn(name)) {
      throw new InputException(
          "The frame has no column \"" + name + "\". It has " + rows.columnNames() + ".");
    }
    return rows.column(name);
  }

  /** A numeric column's values, with NaN for the missing. */
  public static double[] numbers(Table rows, String name) {
    if (!(column(rows, name) instanceof NumericColumn<?> cells)) {
      throw new InputException("The column \"" + name + "\" does not hold numbers.");
    }
    return IntStream.range(0, cells.size())
        .mapToDouble(row -> cells.isMissing(row) ? Double.NaN : cells.getDouble(row))
        .toArray();
  }

  /** The median of a column's finite values, or NaN. */
  public static double median(Table rows, String name) {
    return spread(rows, name).median();
  }

  public static Spread spread(Table rows, String name) {
    return Spread.of(numbers(rows, name));
  }

  public static boolean hasValues(Table rows, String name) {
    return Arrays.stream(numbers(rows, name)).anyMatch(Double::isFinite);
  }
}
