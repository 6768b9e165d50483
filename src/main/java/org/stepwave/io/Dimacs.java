package org.stepwave.io;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.nio.file.Path;
import org.stepwave.graph.Graph;
import org.stepwave.graph.InputException;
import org.stepwave.graph.Internal;
import org.stepwave.graph.VertexIds;

/**
 * The files that go with a graph of the 9th DIMACS Challenge: lists of sources (.ss) and
 * coordinates (.co).
 */
@Internal
public final class Dimacs {
  private static final NumberField COORDINATE =
      new NumberField("coordinate", DecimalMark.POINT_PRESUMED, "");

  private Dimacs() {}

  /** Reads the vertices of a .ss file, each of which is a separate problem on the graph. */
  public static int[] readSources(Path path, VertexIds ids) {
    return Input.read(
        path,
        input -> {
          DimacsRows rows =
              new DimacsRows(new Lines(input), "p aux sp ss COUNT", "s ID", "sources");
          IntArrayList sources = new IntArrayList();
          while (rows.advance()) {
            sources.add(vertex(rows.row(), ids));
          }
          if (sources.isEmpty()) {
            throw input.error("it lists no sources.");
          }
          return sources.toIntArray();
        });
  }

  /** Reads a .co file: all the vertices' x, and then all their y. */
  public static double[][] readCoordinates(Path path, Graph graph) {
    return Input.read(
        path,
        input -> {
          DimacsRows rows =
              new DimacsRows(new Lines(input), "p aux sp co COUNT", "v ID X Y", "vertices");
          if (rows.declared().count() != graph.vertexCount()) {
            throw rows.row()
                .error(
                    "these are for "
                        + rows.declared().count()
                        + " vertices, but the graph has "
                        + graph.vertexCount()
                        + ".");
          }
          double[][] coordinates = new double[2][graph.vertexCount()];
          while (rows.advance()) {
            int vertex = vertex(rows.row(), graph.ids());
            coordinates[0][vertex] = COORDINATE.real(rows.row(), 2);
            coordinates[1][vertex] = COORDINATE.real(rows.row(), 3);
          }
          return coordinates;
        });
  }

  private static int vertex(Row row, VertexIds ids) {
    String id = row.text(1);
    try {
      return ids.vertex(id);
    } catch (InputException e) {
      throw row.error(String.valueOf(e.getMessage()));
    }
  }
}
