package org.stepwave.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import org.jspecify.annotations.Nullable;
import org.stepwave.internal.file.CsvCells;
import org.stepwave.internal.ranks.result.TreePart;
import org.stepwave.internal.spi.Query;
import org.stepwave.internal.store.VertexIds;
import org.stepwave.internal.tuning.LoadTuning;
import org.stepwave.solver.PathTree;

/** Writes the rows that {@code solve} prints. */
final class DistanceCsv implements TreePart.RowVisitor {

  private final OutputStream out;
  private final StringBuilder text = new StringBuilder("vertex,distance,parent\n");
  private final long mostRows;
  private long rows;

  private DistanceCsv(OutputStream out, long mostRows) {
    this.out = out;
    this.mostRows = mostRows;
  }

  /** Writes the header and the first rows of a table, and returns how many it left out. */
  static long write(Rows table, long mostRows, OutputStream stream) throws IOException {
    DistanceCsv csv = new DistanceCsv(stream, mostRows);
    table.addTo(csv);
    csv.writeText();
    stream.flush();
    return Math.max(0, csv.rows - mostRows);
  }

  /** Goes through a table, and writes nothing. */
  static void skip(Rows table) throws IOException {
    write(table, 0, OutputStream.nullOutputStream());
  }

  /**
   * Every vertex's row or, given a target, those of its path: source first, or the target alone if
   * there is none.
   */
  static Rows rowsOf(PathTree tree, int target) {
    if (target == Query.NO_TARGET) {
      return csv -> {
        for (int v = 0; v < tree.graph().vertexCount(); v++) {
          csv.row(tree, v, tree.parentOf(v));
        }
      };
    }
    int[] path = tree.reaches(target) ? tree.pathTo(target) : new int[] {target};
    return csv -> {
      for (int i = 0; i < path.length; i++) {
        csv.row(tree, path[i], i == 0 ? PathTree.NO_PARENT : path[i - 1]);
      }
    };
  }

  /** The same, from ranks. Visiting them is collective, and only rank 0 gets any. */
  static Rows rowsOf(TreePart tree, int target) {
    return target == Query.NO_TARGET ? tree::visitAll : visitor -> tree.visitPath(target, visitor);
  }

  @Override
  public void row(String vertex, String distance, @Nullable String parent) throws IOException {
    if (rows++ < mostRows) {
      text.append(CsvCells.cell(vertex)).append(',').append(distance).append(',');
      text.append(parent == null ? "" : CsvCells.cell(parent));
      endRow();
    }
  }

  /** The same row, with no string made for a number. */
  private void row(PathTree tree, int vertex, int parent) throws IOException {
    if (rows++ < mostRows) {
      appendId(tree.graph().ids(), vertex);
      tree.appendDistance(vertex, text.append(',')).append(',');
      if (parent != PathTree.NO_PARENT) {
        appendId(tree.graph().ids(), parent);
      }
      endRow();
    }
  }

  private void appendId(VertexIds ids, int vertex) {
    if (ids instanceof VertexIds.Numeric numbers) {
      text.append(numbers.number(vertex));
    } else {
      text.append(CsvCells.cell(ids.id(vertex)));
    }
  }

  private void endRow() throws IOException {
    if (text.append('\n').length() >= LoadTuning.BUFFER_BYTES) {
      writeText();
    }
  }

  private void writeText() throws IOException {
    out.write(text.toString().getBytes(UTF_8));
    text.setLength(0);
  }

  /** A table that can be gone through. */
  interface Rows {
    void addTo(DistanceCsv csv) throws IOException;
  }
}
