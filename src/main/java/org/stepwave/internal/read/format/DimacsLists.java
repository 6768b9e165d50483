package org.stepwave.internal.read.format;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.io.IOException;
import java.nio.file.Path;
import java.util.function.ToIntFunction;
import java.util.regex.Pattern;
import org.stepwave.internal.read.table.NumberField;
import org.stepwave.internal.read.text.Input;
import org.stepwave.internal.read.text.Lines;
import org.stepwave.internal.read.text.Row;
import org.stepwave.internal.store.Csr;

/** The files that go with a graph of the 9th DIMACS Challenge: sources, pairs and coordinates. */
public final class DimacsLists {
  private DimacsLists() {}

  /** A .ss file. An error from {@code vertexOf} gets the line of its id. */
  public static int[] sources(Path path, ToIntFunction<String> vertexOf) {
    return Input.read(path, input -> sources(input, vertexOf));
  }

  static int[] sources(Input input, ToIntFunction<String> vertexOf) throws IOException {
    int[] sources = vertices(input, "ss", "s ID", "sources", vertexOf);
    if (sources.length == 0) {
      throw input.error("it lists no sources.");
    }
    return sources;
  }

  /** A .co file: all the vertices' x, and then all their y. */
  public static double[][] coordinates(Path path, Csr graph) {
    return Input.read(
        path,
        input -> {
          DimacsRows rows =
              new DimacsRows(new Lines(input), "p aux sp co COUNT", "v ID X Y", "vertices");
          Row row = rows.row();
          if (rows.declared().count() != graph.vertexCount()) {
            throw row.error(
                "these are for %s vertices, but the graph has %s.",
                rows.declared().count(), graph.vertexCount());
          }
          double[][] coordinates = new double[2][graph.vertexCount()];
          NumberField numbers = NumberField.plain("coordinate");
          while (rows.advance()) {
            int vertex = row.vertex(row.text(1), graph::vertex);
            coordinates[0][vertex] = numbers.real(row, 2);
            coordinates[1][vertex] = numbers.real(row, 3);
          }
          return coordinates;
        });
  }

  /** Whether a text starts as such a file of some kind, "ss" or "p2p". */
  static boolean is(Input input, String kind) {
    return Pattern.compile("(?im)^\\h*+p\\h++aux\\h++sp\\h++" + kind).matcher(input.start()).find();
  }

  /** The vertices of all its records, in order. */
  static int[] vertices(
      Input input, String kind, String form, String what, ToIntFunction<String> vertexOf)
      throws IOException {
    DimacsRows rows = new DimacsRows(new Lines(input), "p aux sp " + kind + " COUNT", form, what);
    IntArrayList vertices = new IntArrayList();
    while (rows.advance()) {
      rows.row().texts().stream()
          .skip(1)
          .forEach(id -> vertices.add(rows.row().vertex(id, vertexOf)));
    }
    return vertices.toIntArray();
  }
}
