package org.stepwave.internal.lab.frame;

import java.util.List;
import org.stepwave.graph.Graph;
import org.stepwave.graph.InputException;
import org.stepwave.internal.advice.Refusal;
import org.stepwave.internal.read.GraphFile;
import org.stepwave.internal.read.table.Fields;
import org.stepwave.internal.read.table.Frame;
import org.stepwave.internal.read.table.ReadSettings;
import tech.tablesaw.api.DoubleColumn;
import tech.tablesaw.api.FloatColumn;
import tech.tablesaw.api.Table;
import tech.tablesaw.columns.Column;

/** Hands a frame's columns to the reader of all tables. */
public final class FrameReader {
  private FrameReader() {}

  /** Reads a frame, and logs how it was understood as {@code Graphs.read} does. */
  public static Graph read(Table table, ReadSettings options) {
    List<Frame.Cells> columns = table.columns().stream().map(FrameReader::cells).toList();
    try {
      Frame frame = new Frame(table.columnNames(), columns, table.rowCount(), null, options);
      GraphFile read = GraphFile.of(frame, columns, false, null, options);
      if (read.profiles() != null) {
        throw Frame.ROWS.error(
            "its costs depend on the time of departure. Save it as CSV, and read that with Graphs.readProfiles.");
      }
      return read.logged("The frame").graph();
    } catch (InputException e) {
      throw Refusal.of(e)
          .in(
              e.line().isPresent()
                  ? "Row " + (e.line().getAsLong() - 1) + " of the frame"
                  : "The frame");
    }
  }

  private static Frame.Cells cells(Column<?> column) {
    if (column instanceof DoubleColumn reals) {
      return Frame.Cells.ofReals(reals::getDouble, /* mayBeIntegers= */ false);
    }
    if (column instanceof FloatColumn floats) {
      return Frame.Cells.ofReals(
          row -> Double.parseDouble(Float.toString(floats.getFloat(row))),
          /* mayBeIntegers= */ false);
    }
    return row -> column.isMissing(row) ? "" : Fields.tidy(String.valueOf(column.get(row)));
  }
}
