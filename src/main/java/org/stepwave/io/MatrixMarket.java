package org.stepwave.io;

import java.io.IOException;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.stepwave.graph.ArcSink;
import org.stepwave.graph.Capacity;

/**
 * Matrix Market files, in which the entry in row i and column j is an arc from i to j. A stored
 * zero is an arc of weight zero. A symmetric or skew-symmetric file stores one triangle.
 */
final class MatrixMarket {
  private static final String BANNER_FORM = "%%MatrixMarket matrix LAYOUT FIELD SYMMETRY";
  private static final Pattern BANNER =
      Pattern.compile(
          "%%?matrixmarket\\s+matrix\\s+(coordinate|array)\\s+(pattern|integer|real|double|complex)\\s+(general|symmetric|skew-symmetric|hermitian)");

  private final Input input;
  private final Row row;
  private final ArcSink arcs;
  private final boolean dense;
  private final boolean pattern;
  private final boolean symmetric;
  private final boolean skew;

  private MatrixMarket(Input input, ArcSink sink) throws IOException {
    this.input = input;
    row = new Row(input);
    if (!row.advance()) {
      throw input.error("it is empty. It should start with \"" + BANNER_FORM + "\".");
    }
    Matcher banner = BANNER.matcher(row.line().toLowerCase(Locale.ROOT));
    if (!banner.matches()) {
      throw row.unexpected(BANNER_FORM);
    }
    if (banner.group(2).equals("complex")) {
      throw row.error(
          "the entries are complex numbers, which cannot be weights. Save their magnitudes as a real matrix.");
    }
    dense = banner.group(1).equals("array");
    pattern = banner.group(2).equals("pattern") && !dense;
    skew = banner.group(3).equals("skew-symmetric");
    symmetric = !skew && !banner.group(3).equals("general");
    arcs = skew ? new WithOpposites(sink, row) : sink;
  }

  static boolean isStart(String text) {
    return text.stripLeading().toLowerCase(Locale.ROOT).matches("(?s)%%?matrixmarket.*");
  }

  static Outline scan(Input input, ArcSink arcs) throws IOException {
    return new MatrixMarket(input, arcs).scan();
  }

  private Outline scan() throws IOException {
    int size = readSize();
    if (dense) {
      readColumns(size);
    } else {
      readEntries(size, row.integer(2, "number of entries", 0, Capacity.MAX_COUNT));
    }
    if (row.advancePast('%')) {
      throw row.error("there are more entries than the size line declares. Correct that line.");
    }
    return Outline.numbered(1, size, symmetric);
  }

  private int readSize() throws IOException {
    String form = dense ? "ROWS COLUMNS" : "ROWS COLUMNS ENTRIES";
    if (!row.advancePast('%')) {
      throw input.error("the size line, \"" + form + "\", is missing. Was it cut short?");
    }
    row.require(dense ? 2 : 3, form);
    long rows = row.integer(0, "number of rows", 0, Capacity.MAX_COUNT);
    long columns = row.integer(1, "number of columns", 0, Capacity.MAX_COUNT);
    if (rows != columns) {
      throw row.error(
          "a graph's matrix is square, and this one has "
              + rows
              + " rows and "
              + columns
              + " columns."
              + (symmetric || skew ? " Is the size line, \"" + form + "\", missing?" : ""));
    }
    return (int) rows;
  }

  private void readEntries(int size, long count) throws IOException {
    for (long seen = 0; seen < count; seen++) {
      advanceToEntry(seen, count);
      row.require(pattern ? 2 : 3, pattern ? "ROW COLUMN" : "ROW COLUMN VALUE");
      add((int) row.integer(0, "row", 1, size) - 1, (int) row.integer(1, "column", 1, size) - 1, 2);
    }
  }

  private void readColumns(int size) throws IOException {
    long count =
        skew
            ? (long) size * (size - 1) / 2
            : symmetric ? (long) size * (size + 1L) / 2 : (long) size * size;
    long seen = 0;
    for (int head = 0; head < size; head++) {
      for (int tail = skew ? head + 1 : symmetric ? head : 0; tail < size; tail++) {
        advanceToEntry(seen++, count);
        row.require(1, "VALUE");
        add(tail, head, 0);
      }
    }
  }

  private void advanceToEntry(long seen, long count) throws IOException {
    if (!row.advancePast('%')) {
      throw input.error(
          "it declares " + count + " entries but has " + seen + ". Was it cut short?");
    }
  }

  private void add(int tail, int head, int field) {

    if (pattern) {
      arcs.add(tail, head, 1);
    } else {
      row.addArc(arcs, tail, head, field);
    }
  }

  /** Adds each arc's reverse too, with the opposite weight. */
  private record WithOpposites(ArcSink arcs, Row row) implements ArcSink {
    @Override
    public void add(int tail, int head, long weight) {
      if (weight == Long.MIN_VALUE) {
        throw row.error("the opposite of this value does not fit in 64 bits.");
      }
      arcs.add(tail, head, weight);
      arcs.add(/* tail= */ head, /* head= */ tail, -weight);
    }

    @Override
    public void add(int tail, int head, double weight) {
      arcs.add(tail, head, weight);
      arcs.add(/* tail= */ head, /* head= */ tail, -weight);
    }
  }
}
