package org.stepwave.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.util.function.IntUnaryOperator;
import org.stepwave.io.Csv;
import org.stepwave.solver.PathTree;

/**
 * The rows that {@code solve} prints.
 *
 * @param vertices gives the vertex of each row
 */
record DistanceTable(PathTree tree, int size, IntUnaryOperator vertices) {
  static DistanceTable ofAll(PathTree tree) {
    return new DistanceTable(tree, tree.graph().vertexCount(), row -> row);
  }

  /** The path, source first, or the target alone if there is none. */
  static DistanceTable ofPath(PathTree tree, int target) {
    int[] path = tree.reaches(target) ? tree.pathTo(target) : new int[] {target};
    return new DistanceTable(tree, path.length, row -> path[row]);
  }

  DistanceTable first(int rows) {
    return new DistanceTable(tree, Math.min(size, rows), vertices);
  }

  void writeTo(OutputStream stream) throws IOException {
    Writer out = new BufferedWriter(new OutputStreamWriter(stream, UTF_8), 1 << 16);
    out.write("vertex,distance,parent\n");
    for (int row = 0; row < size; row++) {
      int vertex = vertices.applyAsInt(row);
      int parent = tree.parentOf(vertex);
      out.write(
          cell(vertex)
              + ','
              + tree.formatDistance(vertex)
              + ','
              + (parent == PathTree.NO_PARENT ? "" : cell(parent))
              + '\n');
    }
    out.flush();
  }

  private String cell(int vertex) {
    return Csv.cell(tree.graph().id(vertex));
  }
}
