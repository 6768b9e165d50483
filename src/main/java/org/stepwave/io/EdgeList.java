package org.stepwave.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.stepwave.graph.ArcSink;
import org.stepwave.graph.Graph;
import org.stepwave.graph.IdIndex;
import org.stepwave.graph.InputException;

/**
 * Lists of {@code tail head [weight] [more]}, as SNAP, KONECT, Network Repository, Graphalytics and
 * GAP publish them. The vertices are the ids that appear, and a missing weight is 1.
 */
final class EdgeList {
  private static final Pattern KONECT_KIND =
      Pattern.compile("%\\s*(sym|asym|bip)\\s+(\\w+)\\s*|%\\s*(sym|asym|bip)");
  private static final Pattern TAIL_TITLE =
      Pattern.compile("(?i)source|src|from|tail|fromnodeid|node_?1|id_?1");
  private static final Pattern HEAD_TITLE =
      Pattern.compile("(?i)target|dst|dest|destination|to|head|tonodeid|node_?2|id_?2");
  private static final Pattern WEIGHT_TITLE =
      Pattern.compile("(?i)weight|length|distance|cost|time");

  private final Row row;
  private final IdIndex ids;
  private final ArcSink arcs;
  private boolean undirected;
  private boolean bipartite;
  private boolean unweighted;

  /** The number of fields in the first row, or 0 before it. */
  private int columns;

  private EdgeList(Input input, IdIndex ids, ArcSink arcs) throws IOException {
    this.row = new Row(input);
    this.ids = ids;
    this.arcs = arcs;
  }

  static Outline scan(Input input, IdIndex ids, ArcSink arcs) throws IOException {
    EdgeList list = new EdgeList(input, ids, arcs);
    list.readRows();
    boolean hasVertexFile = list.readVertexFileBeside(input.path());
    if (list.columns == 0 && !hasVertexFile) {
      throw input.error("there are no arcs in it. Each line should be \"TAIL HEAD [WEIGHT]\".");
    }
    return new Outline(ids::settle, list.undirected);
  }

  /**
   * Writes tab-separated rows. A vertex with no arcs of its own is kept by a self-loop of infinite
   * weight.
   */
  static void write(Graph graph, OutputStream stream) throws IOException {
    Writer out = new BufferedWriter(new OutputStreamWriter(stream, UTF_8));
    out.write((graph.isUndirected() ? "% sym" : "% asym") + " weighted\nsource\ttarget\tweight\n");
    for (int v = 0; v < graph.vertexCount(); v++) {
      String id = graph.id(v);
      if (!id.equals(id.strip()) || !id.matches("[^#%\"\t\r\n][^\t\r\n]*")) {
        throw new InputException(
            "An edge list cannot hold the id "
                + Row.quote(id)
                + ". Write .gr, which numbers the vertices.");
      }
      if (graph.outDegree(v) == 0) {
        out.write(id + "\t" + id + "\tinf\n");
      }
      for (int arc = graph.firstArc(v); arc < graph.endArc(v); arc++) {
        if (!graph.isUndirected() || v <= graph.head(arc)) {
          out.write(
              id
                  + "\t"
                  + graph.id(graph.head(arc))
                  + "\t"
                  + graph.weightType().format(graph.weightLabel(arc))
                  + "\n");
        }
      }
    }
    out.flush();
  }

  private void readRows() throws IOException {
    while (row.advance()) {
      if (row.initial(0) == '#' || row.initial(0) == '%') {
        if (columns == 0) {
          readKonectKind();
        }
      } else if (columns > 0 || !readLayout()) {
        readArc();
      }
    }
  }

  private void readKonectKind() {
    Matcher kind = KONECT_KIND.matcher(row.line());
    if (kind.matches()) {
      String name = kind.group(1) == null ? kind.group(3) : kind.group(1);
      bipartite = name.equals("bip");
      undirected |= !name.equals("asym");
      unweighted = "unweighted".equals(kind.group(2));
    }
  }

  /**
   * Learns the separator and the columns from the first row, and tells whether that row is a
   * header.
   */
  private boolean readLayout() {
    row.useSeparator(Separator.of(row.line()));
    columns = row.size();
    if (row.line().contains(";")) {
      throw row.error(
          "the fields must be split by blanks, tabs or commas, and this row has a semicolon.");
    }
    if (columns < 2) {
      throw row.unexpected("TAIL HEAD [WEIGHT]");
    }
    boolean header = isTitle(0) && isTitle(1);
    boolean inOrder =
        TAIL_TITLE.matcher(row.text(0)).matches()
            && HEAD_TITLE.matcher(row.text(1)).matches()
            && (columns == 2 || WEIGHT_TITLE.matcher(row.text(2)).matches());
    if (header && !inOrder) {
      throw row.error(
          "the columns must come in the order source, target, weight, but the header is "
              + Row.quote(row.line())
              + ".");
    }
    return header;
  }

  private boolean isTitle(int field) {
    return Stream.of(TAIL_TITLE, HEAD_TITLE, WEIGHT_TITLE)
        .anyMatch(title -> title.matcher(row.text(field)).matches());
  }

  private void readArc() {
    if (row.size() != columns) {
      throw row.error(
          "this row has "
              + row.size()
              + " fields, but the first has "
              + columns
              + ": "
              + Row.quote(row.line())
              + ". Give every row the same columns.");
    }
    int tail = vertex(row, 0, "left:");
    int head = vertex(row, 1, "right:");
    if (columns == 2 || unweighted) {
      arcs.add(tail, head, 1);
    } else {
      row.addArc(arcs, tail, head, 2);
    }
  }

  private int vertex(Row from, int field, String side) {
    long number = from.plainInteger(field);
    if (number != Row.NOT_PLAIN && !bipartite) {
      return ids.vertex(number);
    }
    return ids.vertex((bipartite ? side : "") + from.id(field));
  }

  /** Graphalytics lists all vertices, the isolated ones too, in a .v file beside the .e file. */
  private boolean readVertexFileBeside(Path edges) {
    String name = edges.toString().replaceFirst("\\.e(\\.gz)?$", ".v$1");
    if (name.equals(edges.toString()) || !Files.exists(Path.of(name))) {
      return false;
    }
    return Input.read(
        Path.of(name),
        input -> {
          for (Row vertices = new Row(input); vertices.advance(); ) {
            vertex(vertices, 0, "");
          }
          return true;
        });
  }
}
