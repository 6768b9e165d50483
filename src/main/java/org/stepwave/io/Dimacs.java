package org.stepwave.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.file.Path;
import org.stepwave.graph.ArcSink;
import org.stepwave.graph.Capacity;
import org.stepwave.graph.Graph;
import org.stepwave.graph.InputException;
import org.stepwave.graph.Internal;
import org.stepwave.graph.VertexIds;

/**
 * The files of the 9th DIMACS Challenge: graphs (.gr), lists of sources (.ss) and coordinates
 * (.co).
 */
@Internal
public final class Dimacs {
  private Dimacs() {}

  /** Reads the vertices of a .ss file, each of which is a separate problem on the graph. */
  public static int[] readSources(Path path, VertexIds ids) {
    return Input.read(
        path,
        input -> {
          DimacsRows rows = new DimacsRows(input, "p aux sp ss COUNT", "s ID", "sources");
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
          DimacsRows rows = new DimacsRows(input, "p aux sp co COUNT", "v ID X Y", "vertices");
          if (rows.declared() != graph.vertexCount()) {
            throw rows.row()
                .error(
                    "these are for "
                        + rows.declared()
                        + " vertices, but the graph has "
                        + graph.vertexCount()
                        + ".");
          }
          double[][] coordinates = new double[2][graph.vertexCount()];
          while (rows.advance()) {
            int vertex = vertex(rows.row(), graph.ids());
            coordinates[0][vertex] = rows.row().real(2, "coordinate");
            coordinates[1][vertex] = rows.row().real(3, "coordinate");
          }
          return coordinates;
        });
  }

  static Outline scan(Input input, ArcSink arcs) throws IOException {
    DimacsRows rows = new DimacsRows(input, "p sp VERTICES ARCS", "a TAIL HEAD WEIGHT", "arcs");
    Row row = rows.row();
    int vertexCount = (int) row.integer(2, "number of vertices", 0, Capacity.MAX_COUNT);

    while (rows.advance()) {
      int tail = (int) row.integer(1, "vertex", 1, vertexCount) - 1;
      int head = (int) row.integer(2, "vertex", 1, vertexCount) - 1;
      row.addArc(arcs, tail, head, 3);
    }
    return Outline.numbered(1, vertexCount, false);
  }

  /** Writes the vertices as 1 to n, in the graph's order. */
  static void write(Graph graph, OutputStream stream) throws IOException {
    Writer out = new BufferedWriter(new OutputStreamWriter(stream, UTF_8));
    out.write("p sp " + graph.vertexCount() + " " + graph.arcCount() + "\n");
    for (int v = 0; v < graph.vertexCount(); v++) {
      for (int arc = graph.firstArc(v); arc < graph.endArc(v); arc++) {
        String weight = graph.weightType().format(graph.weightLabel(arc));
        out.write("a " + (v + 1) + " " + (graph.head(arc) + 1) + " " + weight + "\n");
      }
    }
    out.flush();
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
