package org.stepwave.internal.cli.query;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.List;
import org.stepwave.internal.file.CsvCells;
import org.stepwave.internal.file.WholeFile;
import org.stepwave.internal.store.VertexIds;

/** Writes a table as CSV, cell by cell, with no string made for a number. */
final class CsvRows {
  private final OutputStream out;
  private final StringBuilder text = new StringBuilder();
  private final long mostRows;
  private long rows;
  private boolean isAtStart = true;

  private CsvRows(OutputStream out, long mostRows) {
    this.out = out;
    this.mostRows = mostRows;
  }

  /** Writes the header and the first rows of a table, and returns how many it left out. */
  static long write(Table table, long mostRows, OutputStream stream) throws IOException {
    CsvRows csv = new CsvRows(stream, mostRows);
    try {
      table.titles().forEach(csv::text);
      csv.endRow();
      table.rows().addTo(csv);
      csv.writeText();
    } catch (UncheckedIOException e) {
      throw e.getCause();
    }
    stream.flush();
    return Math.max(0, csv.rows - mostRows);
  }

  /**
   * Counts a row, and says whether its cells are wanted. If so, {@link #endRow} must follow them.
   */
  boolean startRow() {
    return rows++ < mostRows;
  }

  /** Starts a cell, and returns what its number is to be appended to. */
  StringBuilder cell() {
    if (!isAtStart) {
      text.append(',');
    }
    isAtStart = false;
    return text;
  }

  void text(String value) {
    cell().append(CsvCells.cell(value));
  }

  /** A vertex's id, or an empty cell for a negative number. */
  void id(VertexIds ids, int vertex) {
    if (vertex < 0) {
      cell();
    } else if (ids instanceof VertexIds.Numeric numbers) {
      cell().append(numbers.number(vertex));
    } else {
      text(ids.id(vertex));
    }
  }

  void endRow() {
    isAtStart = true;
    if (text.append('\n').length() >= WholeFile.BUFFER_BYTES) {
      writeText();
    }
  }

  /** Rows may be added in a callback, which cannot throw a checked exception. */
  private void writeText() {
    try {
      out.write(text.toString().getBytes(UTF_8));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    text.setLength(0);
  }

  /** The rows of a table, which are worked out as they are added. */
  interface Rows {
    void addTo(CsvRows csv) throws IOException;
  }

  record Table(List<String> titles, Rows rows) {}
}
