package org.stepwave.internal.read.table;

import static org.stepwave.internal.read.table.Titles.NONE;

import it.unimi.dsi.fastutil.HashCommon;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.stepwave.internal.advice.Message;
import org.stepwave.internal.advice.Setting;
import org.stepwave.internal.read.table.Totals.Count;
import org.stepwave.internal.store.Direction;
import org.stepwave.internal.store.VertexIds;
import org.stepwave.internal.store.build.ArcBatch;
import org.stepwave.internal.store.build.ArcList;

/**
 * A table in which the cell in row i and column j weighs the arc from i to j. As in SciPy, a cell
 * that is zero, blank, missing or infinite is no arc. One that the user calls a matrix may have
 * rows and columns with labels of their own, as a pivot table does.
 */
public final class MatrixRows implements Rows {
  private static final String MARGINS =
      "(?i)(grand |row |column )?(totals?|sums?|summe|gesamt|all|margins?|mean|average):?";

  private final MatrixShape shape;
  private final ReadSettings settings;
  private final Place place;
  private final boolean keepsZeros;
  private final TableIds ids;
  private final MissingValues missing;
  private final NumberField weights;
  private final String[] labels;
  private final long[] numbers;
  private final Map<String, Integer> columnOf = new HashMap<>();

  /** Prepares for a matrix whose first rows, with any header, are these. */
  public MatrixRows(
      MatrixShape shape,
      List<List<String>> rows,
      ReadSettings settings,
      Dialect dialect,
      Place place) {
    this.shape = shape;
    this.settings = settings;
    this.place = place;
    keepsZeros = settings.is(Setting.KEEP_ZEROS, true);
    Set<Setting> allowed = EnumSet.range(Setting.FORMAT, Setting.DECIMAL_MARK);
    allowed.addAll(EnumSet.range(Setting.MISSING, Setting.KEEP_ZEROS));
    settings.allowOnly(place, "an adjacency matrix", allowed, Setting.CONVENTION);
    missing = new MissingValues(settings);
    List<String> cells =
        rows.stream()
            .skip(shape.hasHeader() ? 1 : 0)
            .flatMap(row -> row.stream().skip(shape.firstCell()))
            .toList();
    DecimalMark mark = DecimalMark.of(settings, cells.stream(), dialect.mark());
    ids = new TableIds(settings, dialect, mark, place);
    Message advice =
        Message.of(" If this is no adjacency matrix, give %s.", Setting.FORMAT.to("edges"));
    weights = NumberField.of("weight", mark, cells.stream(), advice);
    Fields header = new TextFields(shape.labels()::get, place, 0);
    labels =
        IntStream.range(0, shape.labels().size())
            .mapToObj(column -> ids.of(header, column))
            .toArray(String[]::new);
    numbers = IntStream.range(0, labels.length).mapToLong(header::plainInteger).toArray();
    for (String label : labels) {
      if (label.isEmpty() || columnOf.put(MatrixShape.plain(label), columnOf.size()) != null) {
        throw place.error(
            "each column of an adjacency matrix needs a label of its own, and %s is none.",
            Message.quote(label));
      }
    }
  }

  public MatrixShape shape() {
    return shape;
  }

  @Override
  public void add(Fields row, long record, ArcBatch arcs, Totals totals) {
    if (!shape.hasRowLabels() && record >= labels.length) {
      throw row.error(
          "an adjacency matrix without labels is square, and this has more than %s rows.",
          labels.length);
    }
    String tail = shape.hasRowLabels() ? ids.of(row, 0) : labels[(int) record];
    int own = columnOf.getOrDefault(MatrixShape.plain(tail), NONE);
    if (tail.isEmpty() || (own == NONE && !settings.has(Setting.FORMAT))) {
      throw row.error(
          "no column of this adjacency matrix has the row's label, %s.", Message.quote(tail));
    }
    // A place has no way to itself, and a margin has the grand total there.
    boolean isPlace = own != NONE && MatrixShape.isEmpty(row.text(shape.firstCell() + own));
    refuseMargin(row, tail, isPlace);
    for (int column = 0; record == 0 && column < labels.length; column++) {
      refuseMargin(row, labels[column], !settings.has(Setting.FORMAT) || !shape.hasRowLabels());
      ids.noteMarks(row, labels[column], labels[column], totals);
      arcs.between(labels[column], labels[column]).omit();
    }
    arcs.between(tail, tail).omit();
    totals.add(Count.ENTRIES, 1);
    totals.add(Count.UNDECLARED_IDS, own == NONE ? 1 : 0);
    totals.add(Count.IMBALANCE, HashCommon.murmurHash3(own + 1L));
    long from = VertexIds.asNumber(tail).orElse(Fields.NOT_PLAIN);
    for (int column = 0; column < labels.length; column++) {
      int field = shape.firstCell() + column;
      boolean isBlank = missing.lacksNumber(row, field);
      double weight = isBlank ? Double.POSITIVE_INFINITY : weights.realOrInfinity(row, field);
      if (column != own) {
        totals.add(Count.ZERO_CELLS, weight == 0 ? 1 : 0);
        totals.add(Count.ABSENT_CELLS, weight == Double.POSITIVE_INFINITY ? 1 : 0);
        totals.add(column > own ? Count.BLANKS_ABOVE : Count.BLANKS_BELOW, isBlank ? 1 : 0);
      }
      if (weight != Double.POSITIVE_INFINITY && (weight != 0 || keepsZeros)) {
        boolean areNumbers = from != Fields.NOT_PLAIN && numbers[column] != Fields.NOT_PLAIN;
        arcs.nextRow();
        ArcBatch arc =
            areNumbers ? arcs.between(from, numbers[column]) : arcs.between(tail, labels[column]);
        weights.weigh(arc, row, field, totals);
      }
    }
  }

  @Override
  public Direction finish(Totals total, ArcList arcs) {
    long size = labels.length;
    boolean isSquare = total.get(Count.ENTRIES) == size && !total.has(Count.UNDECLARED_IDS);
    if (!isSquare && !(settings.has(Setting.FORMAT) && shape.hasRowLabels())) {
      throw place.error(
          "as an adjacency matrix it has %s columns but %s rows. Was it cut short? If each row is an arc, give %s.",
          size, total.get(Count.ENTRIES), Setting.FORMAT.to("edges"));
    }
    if (isSquare
        && total.get(Count.IMBALANCE)
            != LongStream.rangeClosed(1, size).map(HashCommon::murmurHash3).sum()) {
      throw place.error("two rows of this adjacency matrix have one label. Give each its own.");
    }
    if (total.has(Count.ZERO_CELLS)
        && total.has(Count.ABSENT_CELLS)
        && !settings.has(Setting.KEEP_ZEROS)) {
      throw place.error(
          "it has blank or infinite cells for no arc, so its zeros may be arcs of weight zero. If they are, give %s; if not, %s.",
          Setting.KEEP_ZEROS.to(true), Setting.MISSING.to("0"));
    }
    long above = total.get(Count.BLANKS_ABOVE);
    long below = total.get(Count.BLANKS_BELOW);
    boolean isHalf = size > 2 && above + below == size * (size - 1) / 2 && above * below == 0;
    if (isSquare
        && isHalf
        && !settings.has(Setting.UNDIRECTED)
        && !settings.has(Setting.CONVENTION)) {
      throw place.error(
          "one triangle of this matrix is filled in, and the other half is blank. If each cell serves both ways, give %s; if not, %s.",
          Setting.UNDIRECTED.to(true), Setting.CONVENTION.to("none"));
    }
    if (!settings.has(Setting.DECIMAL_MARK)) {
      weights.checkMark(total);
    }
    ids.settle(total, arcs);
    return Direction.DIRECTED;
  }

  @Override
  public TableIds ids() {
    return ids;
  }

  @Override
  public int[] needed() {
    return IntStream.range(0, shape.width()).toArray();
  }

  @Override
  public String reading() {
    return "an adjacency matrix %s, in which zero is %s arc; each cell is an arc %s"
        .formatted(
            shape.hasHeader() ? "with labels" : "numbered from 0",
            keepsZeros ? "an" : "no",
            settings.is(Setting.UNDIRECTED, true)
                ? "in both directions"
                : "from its row to its column");
  }

  private void refuseMargin(Fields row, String label, boolean isPlace) {
    if (!isPlace && label.matches(MARGINS) && !settings.is(Setting.LITERAL_IDS, true)) {
      throw row.error(
          "%s may label the matrix's totals. Take those out or, if it is a vertex, give %s.",
          Message.quote(label), Setting.LITERAL_IDS.to(true));
    }
  }
}
