package org.stepwave.internal.read.table;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.stepwave.internal.advice.Refusal;
import org.stepwave.internal.advice.Setting;
import org.stepwave.internal.parallel.Task;
import org.stepwave.internal.parallel.Workers;
import org.stepwave.internal.store.VertexIds;
import org.stepwave.internal.store.build.ArcBatch;
import org.stepwave.internal.store.build.ArcList;
import org.stepwave.internal.store.build.PackedArcs;

/**
 * A table in memory, column by column: a frame of pandas, polars, Arrow or Tablesaw, or the edges
 * of another library's graph. It is read as its CSV would be, but that its numbers are known as
 * such.
 */
public final class Frame {
  private static final int ROWS_IN_A_PART = 1 << 15;

  /** Its rows' errors have the row for their line, and the caller names that in its own way. */
  public static final Place ROWS = (line, error) -> Refusal.of(error).atLine(line);

  private final Rows rows;
  private final int rowCount;

  /** One column. A cell that is missing is the empty text. */
  public interface Cells {
    /** A cell as a file would have it, {@linkplain Fields#tidy tidied}. */
    String text(int row);

    /** A cell that is an integer, or else {@link Fields#NOT_PLAIN}. */
    default long integer(int row) {
      return VertexIds.asNumber(text(row)).orElse(Fields.NOT_PLAIN);
    }

    static Cells ofIntegers(IntToLongFunction values) {
      return new Numbers(values, row -> (double) values.applyAsLong(row));
    }

    /**
     * NaN is missing.
     *
     * @param mayBeIntegers whether one that is whole and small is an integer, as in NumPy's arrays
     */
    static Cells ofReals(IntToDoubleFunction values, boolean mayBeIntegers) {
      return new Numbers(
          row -> {
            double value = values.applyAsDouble(row);
            return mayBeIntegers && value == (int) value ? (int) value : Fields.NOT_PLAIN;
          },
          values);
    }
  }

  /**
   * Gives the columns their roles.
   *
   * @param first the columns, of which only the first {@link TableSample#rowsFor} rows are needed
   * @param own null for a frame. For a graph, the first two columns are its vertices' numbers
   */
  public Frame(
      List<String> written,
      List<Cells> first,
      int rowCount,
      @Nullable Convention own,
      ReadSettings settings) {
    this.rowCount = rowCount;
    List<String> titles = written.stream().map(Fields::tidy).toList();
    if (titles.size() < 2 && !settings.is(Setting.FORMAT, "matrix")) {
      throw ROWS.error("it needs a column of sources and one of targets, and has only %s.", titles);
    }
    List<List<String>> sample =
        IntStream.range(0, Math.min(rowCount, TableSample.rowsFor(titles.size())))
            .mapToObj(row -> first.stream().map(column -> column.text(row)).toList())
            .toList();
    Dialect dialect =
        own != null ? Dialect.EXACT : new Dialect(DecimalMark.POINT_PRESUMED, Set.of());
    boolean hasTitles = !TableSample.countsFrom(0, titles);
    List<List<String>> all =
        Stream.concat(Stream.of(titles).filter(unused -> hasTitles), sample.stream()).toList();
    Optional<MatrixShape> shape =
        own != null
            ? Optional.empty()
            : MatrixShape.of(
                all, sample.size() == rowCount, settings.with(Setting.HEADER, hasTitles), ROWS);
    Set<Setting> allowed = EnumSet.range(Setting.DECIMAL_MARK, Setting.KEEP_ZEROS);
    settings.allowOnly(ROWS, "a table in memory", allowed, Setting.FORMAT);
    if (shape.isPresent()) {
      rows = new MatrixRows(shape.get(), all, settings, dialect, ROWS);
      return;
    }
    allowed.remove(Setting.KEEP_ZEROS);
    if (own != null) {
      allowed = EnumSet.range(Setting.WEIGHT_COLUMN, Setting.MISSING);
    }
    settings.allowOnly(
        ROWS, own == null ? "a list of arcs" : "another library's graph", allowed, Setting.FORMAT);
    if (settings.has(Setting.FORMAT) && !settings.text(Setting.FORMAT).matches("edges|profiles")) {
      throw ROWS.error(
          "%s is for files. Leave it out.", Setting.FORMAT.to(settings.text(Setting.FORMAT)));
    }
    if (!hasTitles
        && !settings.has(Setting.FORMAT)
        && !settings.choosesColumns()
        && rowCount == titles.size()
        && sample.stream().allMatch(row -> MatrixShape.areCells(row, 0))) {
      throw ROWS.error(
          "it may be an adjacency matrix. Give %s if it is one, or %s if not.",
          Setting.FORMAT.to("matrix"), Setting.FORMAT.to("edges"));
    }
    rows =
        new ArcRows(
            new Columns(new TableSample(titles, titles.size(), sample, own, ROWS, 0), settings),
            settings,
            dialect);
  }

  public Rows rows() {
    return rows;
  }

  /** The columns that hold ids. A matrix has some in its titles too. */
  public int[] idColumns() {
    return rows instanceof ArcRows list
        ? new int[] {list.columns().source, list.columns().target}
        : IntStream.range(0, ((MatrixRows) rows).shape().firstCell()).toArray();
  }

  /** Adds all rows to a list, in parallel. Only the columns that are {@link Rows#needed} count. */
  public Totals addTo(ArcList arcs, List<Cells> columns) {
    int size = Math.max(1, ROWS_IN_A_PART / Math.max(1, columns.size() / 8));
    Totals total = new Totals();
    Deque<Task<Part>> pending = new ArrayDeque<>();
    try {
      for (long next = 0; next < rowCount || !pending.isEmpty(); next += size) {
        int from = (int) Math.min(next, rowCount);
        int to = (int) Math.min(next + size, rowCount);
        if (from < to && rowCount > size) {
          pending.add(Task.start(() -> read(columns, from, to)));
        }
        if (to == rowCount || pending.size() > Workers.processors()) {
          Part part = pending.isEmpty() ? read(columns, from, to) : pending.remove().result();
          arcs.add(part.arcs());
          total.add(part.totals());
        }
      }
    } finally {
      pending.forEach(Task::cancel);
    }
    return total;
  }

  private Part read(List<Cells> columns, int from, int to) {
    ArcBatch batch = new ArcBatch();
    Totals totals = new Totals();
    Cells[] cells = columns.toArray(Cells[]::new);
    for (int row = from; row < to; row++) {
      Cursor cursor = new Cursor(cells, row);
      if (rows instanceof ArcRows list && cursor.isEmpty(list.columns())) {
        list.addEmpty(cursor, batch);
      } else {
        rows.add(cursor, row, batch, totals);
      }
    }
    return new Part(batch.drain(), totals);
  }

  private record Part(PackedArcs arcs, Totals totals) {}

  private record Numbers(IntToLongFunction integers, IntToDoubleFunction reals) implements Cells {
    @Override
    public String text(int row) {
      if (integer(row) != Fields.NOT_PLAIN) {
        return Long.toString(integer(row));
      }
      double value = real(row);
      return Double.isNaN(value) ? "" : Double.toString(value).replace("Infinity", "inf");
    }

    @Override
    public long integer(int row) {
      return integers.applyAsLong(row);
    }

    double real(int row) {
      return reals.applyAsDouble(row);
    }
  }

  @SuppressWarnings("ArrayRecordComponent") // No two are compared.
  private record Cursor(Cells[] columns, int row) implements Fields {
    /** Whether it is a spreadsheet's empty row. */
    boolean isEmpty(Columns roles) {
      return plainInteger(roles.source) == NOT_PLAIN
          && IntStream.range(0, columns.length).allMatch(field -> text(field).isEmpty());
    }

    @Override
    public String text(int field) {
      return field < columns.length ? columns[field].text(row) : "";
    }

    @Override
    public long plainInteger(int field) {
      return columns[field].integer(row);
    }

    @Override
    public double plainReal(int field) {
      return columns[field] instanceof Numbers own ? own.real(row) : Fields.super.plainReal(field);
    }

    @Override
    public boolean mayGroupThousands(int field) {
      return !(columns[field] instanceof Numbers) && Fields.super.mayGroupThousands(field);
    }

    @Override
    public boolean startsWithDigit(int field) {
      if (columns[field] instanceof Numbers numbers) {
        double value = numbers.real(row);
        return value >= 0 && value < Double.POSITIVE_INFINITY;
      }
      return Fields.super.startsWithDigit(field);
    }

    @Override
    public long lineNumber() {
      return row + 1L;
    }

    @Override
    public Place place() {
      return ROWS;
    }
  }
}
