package org.stepwave.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import org.stepwave.distributed.TreePart;
import org.stepwave.graph.VertexIds;
import org.stepwave.io.Csv;
import org.stepwave.solver.PathTree;
import org.stepwave.solver.Query;

/** Writes the rows that {@code solve} prints. */
final class DistanceCsv implements TreePart.RowVisitor {
  private final VertexIds ids;
  private final Writer out;
  private final long mostRows;
  private long rows;

  private DistanceCsv(VertexIds ids, OutputStream stream, long mostRows) {
    this.ids = ids;
    this.out = new BufferedWriter(new OutputStreamWriter(stream, UTF_8), 1 << 16);
    this.mostRows = mostRows;
  }

  /** Writes the header and the first rows of a table, and returns how many it left out. */
  static long write(VertexIds ids, Rows table, long mostRows, OutputStream stream)
      throws IOException {
    DistanceCsv csv = new DistanceCsv(ids, stream, mostRows);
    csv.out.write("vertex,distance,parent\n");
    table.visit(csv);
    csv.out.flush();
    return Math.max(0, csv.rows - mostRows);
  }

  /**
   * Every vertex's row or, given a target, those of its path: source first, or the target alone if
   * there is none.
   */
  static Rows rowsOf(PathTree tree, int target) {
    boolean all = target == Query.NO_TARGET;
    int[] path = all || !tree.reaches(target) ? new int[] {target} : tree.pathTo(target);
    return visitor -> {
      for (int row = 0; row < (all ? tree.graph().vertexCount() : path.length); row++) {
        int vertex = all ? row : path[row];
        visitor.row(vertex, tree.formatDistance(vertex), tree.parentOf(vertex));
      }
    };
  }

  /** The same, from ranks. Visiting them is collective, and only rank 0 gets any. */
  static Rows rowsOf(TreePart tree, int target) {
    return target == Query.NO_TARGET ? tree::visitAll : visitor -> tree.visitPath(target, visitor);
  }

  @Override
  public void row(int vertex, String distance, int parent) throws IOException {
    if (rows++ < mostRows) {
      out.write(
          Csv.cell(ids.id(vertex))
              + ','
              + distance
              + ','
              + (parent == PathTree.NO_PARENT ? "" : Csv.cell(ids.id(parent)))
              + '\n');
    }
  }

  /** A table that can be gone through. */
  interface Rows {
    void visit(TreePart.RowVisitor visitor) throws IOException;
  }
}
