package org.stepwave.internal.read.format;

import java.io.IOException;
import java.io.Writer;
import java.util.BitSet;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.stepwave.internal.advice.Setting;
import org.stepwave.internal.read.table.MissingValues;
import org.stepwave.internal.read.table.NumberField;
import org.stepwave.internal.read.table.ReadSettings;
import org.stepwave.internal.read.table.Totals;
import org.stepwave.internal.read.table.Totals.Count;
import org.stepwave.internal.read.text.Body;
import org.stepwave.internal.read.text.DeclaredCount;
import org.stepwave.internal.read.text.Lines;
import org.stepwave.internal.read.text.Row;
import org.stepwave.internal.store.Csr;
import org.stepwave.internal.store.Direction;
import org.stepwave.internal.store.VertexIds;
import org.stepwave.internal.store.WeightType;
import org.stepwave.internal.store.build.ArcBatch;
import org.stepwave.internal.store.build.ArcList;

/**
 * Matrix Market files, in which the entry in row i and column j is an arc from i to j. A stored
 * zero is an arc of weight zero, except in the array layout, which stores every cell. A symmetric
 * or skew-symmetric file stores one triangle.
 */
public final class MatrixMarket implements Body {
  private static final NumberField WEIGHTS = NumberField.plain("weight");
  private static final String BANNER_FORM = "%%MatrixMarket matrix LAYOUT FIELD SYMMETRY";
  private static final Pattern BANNER =
      Pattern.compile(
          "%%?matrixmarket\\s+matrix\\s+(coordinate|array)\\s+(pattern|integer|unsigned-integer|real|double|complex)\\s+(general|symmetric|skew-symmetric|hermitian)");

  private final boolean dense;
  private final boolean pattern;
  private final boolean symmetric;
  private final boolean skew;
  private final int size;
  private final DeclaredCount entries;
  private final boolean keepsZeros;
  private final MissingValues missing;

  MatrixMarket(Lines lines, ReadSettings settings) throws IOException {
    keepsZeros = settings.is(Setting.KEEP_ZEROS, true);
    missing = new MissingValues(settings);
    Row row = new Row(lines);
    Matcher banner = readBanner(row);
    dense = banner.group(1).equals("array");
    if (!dense) {
      var allowed = Set.of(Setting.FORMAT, Setting.ENCODING, Setting.SKIP_MISSING, Setting.MISSING);
      settings.allowOnly(lines.place(), "coordinates, whose zeros are always arcs", allowed);
    }
    pattern = banner.group(2).equals("pattern") && !dense;
    skew = banner.group(3).equals("skew-symmetric");
    symmetric = !skew && !banner.group(3).equals("general");
    size = readSize(row);
    long count =
        dense ? entriesBefore(size) : row.integer(2, "number of entries", 0, Long.MAX_VALUE);
    entries = new DeclaredCount(lines, count, "entries", "size line");
  }

  /**
   * Writes the vertices as 1 to n, in the graph's order. Other programs add up the entries of one
   * cell, so of parallel arcs only the lightest is written.
   */
  public static void write(Csr graph, Writer out) throws IOException {
    int[] lightest = new int[graph.vertexCount()];
    BitSet written = new BitSet();
    for (int v = 0; v < graph.vertexCount(); v++) {
      markLightest(graph, v, lightest, written);
    }
    long count = written.cardinality();
    out.write("%%MatrixMarket matrix coordinate ");
    out.write(graph.weightType() == WeightType.REAL ? "real" : "integer");
    out.write(graph.isUndirected() ? " symmetric\n" : " general\n");
    out.write(graph.vertexCount() + " " + graph.vertexCount() + " " + count + "\n");
    for (int v = 0; v < graph.vertexCount(); v++) {
      for (int arc = graph.firstArc(v); arc < graph.endArc(v); arc++) {
        if (written.get(arc)) {
          String weight = graph.weightType().format(graph.weightLabel(arc));
          out.write((v + 1) + " " + (graph.head(arc) + 1) + " " + weight + "\n");
        }
      }
    }
  }

  @Override
  public boolean isRecord(int initial) {
    return initial != Lines.BLANK && initial != '%';
  }

  @Override
  public void parse(Row row, long record, ArcBatch arcs, Totals totals) {
    entries.admit(row, record);
    arcs.nextRow();
    row.require(
        dense ? 1 : pattern ? 2 : 3, dense ? "VALUE" : pattern ? "ROW COLUMN" : "ROW COLUMN VALUE");
    if ((!pattern && missing.skips(row, row.size() - 1, totals))
        || (dense && !keepsZeros && WEIGHTS.realOrInfinity(row, 0) == 0)) {
      return;
    }
    if (dense) {
      int column = columnOf(record);
      arcs.between(size - (entriesBefore(column + 1) - record), column);
    } else {
      arcs.between(row.integer(0, "row", 1, size) - 1, row.integer(1, "column", 1, size) - 1);
    }
    if (pattern) {
      arcs.weigh(1);
    } else {
      WEIGHTS.weigh(arcs, row, row.size() - 1, totals);
    }
    if (skew) {
      addOpposite(row, arcs);
    }
  }

  @Override
  public Direction finish(Totals total, ArcList arcs) {
    entries.requireAll(total.get(Count.RECORDS));
    entries.requireEnoughFor(size);
    return symmetric ? Direction.MIRRORED : Direction.DIRECTED;
  }

  @Override
  public VertexIds vertices() {
    return VertexIds.range(1, size);
  }

  @Override
  public long declaredArcs() {
    return entries.count();
  }

  @Override
  public String reading() {
    return dense ? "a full matrix, in which zero is " + (keepsZeros ? "an arc" : "no arc") : "";
  }

  private static Matcher readBanner(Row row) throws IOException {
    if (!row.advance()) {
      throw row.lines().fileError("it is empty. It should start with \"" + BANNER_FORM + "\".");
    }
    Matcher banner = BANNER.matcher(row.line().toLowerCase(Locale.ROOT));
    if (!banner.matches()) {
      throw row.unexpected(BANNER_FORM);
    }
    if (banner.group(2).equals("complex")) {
      throw row.error(
          "the entries are complex numbers, which cannot be weights. Save their magnitudes as a real matrix.");
    }
    return banner;
  }

  private int readSize(Row row) throws IOException {
    String form = dense ? "ROWS COLUMNS" : "ROWS COLUMNS ENTRIES";
    if (!row.advancePast("%")) {
      throw row.lines().fileError("the size line, \"" + form + "\", is missing. Was it cut short?");
    }
    row.require(dense ? 2 : 3, form);
    int rows = DeclaredCount.vertices(row, 0, "rows");
    int columns = DeclaredCount.vertices(row, 1, "columns");
    if (rows != columns) {
      String hint = symmetric || skew ? " Is the size line, \"" + form + "\", missing?" : "";
      throw row.error(
          "a graph's matrix is square, and this one has %s rows and %s columns.%s",
          rows, columns, hint);
    }
    return rows;
  }

  /** How many entries an array stores before a column. Each column ends at the last row. */
  private long entriesBefore(long column) {
    long unstored = skew ? column * (column + 1) / 2 : symmetric ? column * (column - 1) / 2 : 0;
    return column * size - unstored;
  }

  private int columnOf(long entry) {
    int low = 0;
    for (int high = size - 1; low < high; ) {
      int middle = (low + high) >>> 1;
      if (entriesBefore(middle + 1L) <= entry) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  private static void addOpposite(Row row, ArcBatch arcs) {
    try {
      arcs.addReverse(true);
    } catch (ArithmeticException e) {
      throw row.error("the opposite of this value does not fit in 64 bits.");
    }
  }

  /** Marks the lightest of a vertex's arcs to each head, in the triangle that is written. */
  private static void markLightest(Csr graph, int tail, int[] lightest, BitSet written) {
    for (int arc = graph.firstArc(tail); arc < graph.endArc(tail); arc++) {
      int head = graph.head(arc);
      int rival = lightest[head] - 1;
      boolean isFirst = rival < graph.firstArc(tail);
      if (isFirst || graph.weightLabel(arc) < graph.weightLabel(rival)) {
        written.clear(isFirst ? arc : rival);
        written.set(arc, !graph.isUndirected() || head <= tail);
        lightest[head] = arc + 1;
      }
    }
  }
}
