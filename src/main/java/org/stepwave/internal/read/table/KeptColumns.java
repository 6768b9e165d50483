package org.stepwave.internal.read.table;

import static org.stepwave.internal.advice.Setting.KEEP_ALL_COLUMNS;
import static org.stepwave.internal.advice.Setting.KEEP_COLUMNS;
import static org.stepwave.internal.read.table.Titles.NONE;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.stepwave.graph.InputException;
import org.stepwave.internal.advice.Message;
import org.stepwave.internal.store.ArcColumns;
import org.stepwave.internal.store.build.ArcBatch;
import org.stepwave.internal.store.build.ArcList;

/**
 * The columns whose numbers are kept beside a table's arcs: those that the user has named, or all
 * that hold numbers in the first rows. One that has a twin for the way back brings it along.
 */
final class KeptColumns {
  /** The columns that are read, twins included. */
  final IntArrayList read = new IntArrayList();

  private final List<NumberField> readers = new ArrayList<>();
  private final Columns columns;
  private final TableSample table;
  private final MissingValues missing;

  /** Whether the user has named them. Otherwise a cell that is no number counts as missing. */
  private final boolean areNamed;

  /** The column for each title under which one is offered. */
  private final Map<String, Integer> offered = new LinkedHashMap<>();

  /** Those that are read and hold costs of pgRouting's, where a negative one is no arc. */
  private final BitSet gates = new BitSet();

  KeptColumns(Columns columns, ReadSettings settings, DecimalMark weightsMark) {
    this.columns = columns;
    table = columns.table;
    Directions directions = columns.directions;
    missing = new MissingValues(settings);
    List<String> named = settings.keepsArcIds() ? settings.texts(KEEP_COLUMNS) : List.of();
    areNamed = !named.isEmpty();
    named.forEach(choice -> offered.put(choice, table.column(choice, "sum")));
    if (settings.keepsArcIds() && settings.is(KEEP_ALL_COLUMNS, true) && !areNamed) {
      var taken = List.of(columns.source, columns.target, columns.departure, columns.weight);
      IntStream.range(table.rowNames, table.width)
          .filter(column -> !taken.contains(column) && column != directions.reverseWeight)
          .filter(this::holdsNumbers)
          .forEach(column -> offered.putIfAbsent(title(column), column));
    }
    Set<Integer> all = new LinkedHashSet<>(offered.values());
    offered.values().forEach(column -> all.add(directions.wayBackOf(column)));
    for (int column : all) {
      boolean hasTwin = directions.wayBackOf(column) != column;
      gates.set(read.size(), columns.convention.negativeIsNoArc && hasTwin);
      read.add(column);
      List<String> cells = table.values(column);
      DecimalMark mark = DecimalMark.of(settings, cells.stream(), weightsMark);
      Message advice = Message.of(" It stands in %s, which is to be added up.", table.name(column));
      readers.add(NumberField.of("value", mark, cells.stream(), advice));
    }
  }

  /**
   * Starts a row with its numbers.
   *
   * @param isClosed whether the row is closed whichever column weighs it
   */
  ArcBatch startRow(Fields row, ArcBatch arcs, boolean isClosed) {
    arcs.nextRow();
    for (int i = 0; i < read.size(); i++) {
      double value = cell(row, read.getInt(i), readers.get(i));
      arcs.addCell(isClosed || (value < 0 && gates.get(i)) ? Double.POSITIVE_INFINITY : value);
    }
    return arcs;
  }

  /** The columns, once all rows are in a list. */
  ArcColumns collect(ArcList arcs) {
    List<double[]> values =
        IntStream.range(0, read.size()).mapToObj(i -> arcs.column(i, read.size())).toList();
    boolean hasTitle = columns.weight != NONE && columns.departure == NONE;
    ArcColumns kept = new ArcColumns(hasTitle ? title(columns.weight) : "", List.of());
    for (Map.Entry<String, Integer> entry : offered.entrySet()) {
      double[] forward = values.get(read.indexOf((int) entry.getValue()));
      double[] back = values.get(read.indexOf(columns.directions.wayBackOf(entry.getValue())));
      if (areNamed || !Arrays.stream(forward).allMatch(Double::isNaN)) {
        kept = kept.with(new ArcColumns.Column(entry.getKey(), forward, back));
      }
    }
    return kept;
  }

  private double cell(Fields row, int column, NumberField reader) {
    try {
      return missing.lacksNumber(row, column) ? Double.NaN : reader.realOrInfinity(row, column);
    } catch (InputException e) {
      if (areNamed) {
        throw e;
      }
      return Double.NaN;
    }
  }

  /** A column without a title goes by its number, from 1. */
  private String title(int column) {
    String written = table.titles.get(column);
    return written.isEmpty() ? Integer.toString(column + 1) : written;
  }

  /** A column that is blank in the first rows may have numbers later. */
  private boolean holdsNumbers(int column) {
    return table.values(column).stream()
        .filter(cell -> !missing.chosen().contains(cell))
        .allMatch(cell -> NumberField.isWeight(cell) || MissingValues.isNoNumber(cell));
  }
}
