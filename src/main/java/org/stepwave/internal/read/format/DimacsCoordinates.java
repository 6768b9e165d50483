package org.stepwave.internal.read.format;

import java.nio.file.Path;
import org.stepwave.graph.Graph;
import org.stepwave.internal.read.table.NumberField;
import org.stepwave.internal.read.text.Input;
import org.stepwave.internal.read.text.Lines;

/** The coordinates (.co) that go with a graph of the 9th DIMACS Challenge. */
public final class DimacsCoordinates {
  private static final NumberField COORDINATE = NumberField.plain("coordinate");

  private DimacsCoordinates() {}

  /** Reads a .co file: all the vertices' x, and then all their y. */
  public static double[][] readCoordinates(Path path, Graph graph) {
    return Input.read(
        path,
        input -> {
          DimacsRows rows =
              new DimacsRows(new Lines(input), "p aux sp co COUNT", "v ID X Y", "vertices");
          if (rows.declared().count() != graph.vertexCount()) {
            String problem = "these are for " + rows.declared().count() + " vertices";
            throw rows.row().error(problem + ", but the graph has " + graph.vertexCount() + ".");
          }
          double[][] coordinates = new double[2][graph.vertexCount()];
          while (rows.advance()) {
            int vertex = rows.vertex(graph::vertex);
            coordinates[0][vertex] = COORDINATE.real(rows.row(), 2);
            coordinates[1][vertex] = COORDINATE.real(rows.row(), 3);
          }
          return coordinates;
        });
  }
}
