package org.stepwave.internal.read.format;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.stepwave.graph.InputException;
import org.stepwave.internal.file.CsvCells;
import org.stepwave.internal.read.table.Columns;
import org.stepwave.internal.read.table.Fields;
import org.stepwave.internal.read.table.Frame;
import org.stepwave.internal.read.table.ReadSettings;
import org.stepwave.internal.read.table.TableIds;
import org.stepwave.internal.read.table.TableSample;
import org.stepwave.internal.read.text.EdgeList;
import org.stepwave.internal.store.ArcColumns;
import org.stepwave.internal.store.ArcIds;
import org.stepwave.internal.store.Csr;
import org.stepwave.internal.store.NewWeights;
import org.stepwave.internal.store.VertexIds;

/**
 * Writes a row for each arc, or for each edge of an undirected graph. A closed road weighs "inf",
 * and a vertex with no arcs of its own is kept by a closed self-loop.
 */
public final class TableWriter {
  private final Csr graph;
  private final Csr whole;
  private final boolean isUndirected;
  private final String separator;

  /** Whether it is a .wel file: with KONECT's comment for the direction, and no further columns. */
  private final boolean isPlain;

  private final List<ArcColumns.Column> columns = new ArrayList<>();

  public TableWriter(Csr graph, char separator, boolean isPlain) {
    this.graph = graph;
    this.separator = String.valueOf(separator);
    this.isPlain = isPlain;
    whole = graph.withClosedArcs();
    if (!isPlain && graph.hasArcIds()) {
      if (!graph.arcColumns().weightTitle().matches("(?i)|weight|\\d++")) {
        columns.add(NewWeights.asColumn(graph));
      }
      columns.addAll(graph.arcColumns().stored());
    }
    isUndirected =
        graph.isUndirected()
            && whole.isUndirected()
            && columns.stream().allMatch(column -> Arrays.equals(column.forward(), column.back()));
  }

  /** Whether every id would be read back as it is. */
  public static boolean holds(VertexIds ids) {
    return ids instanceof VertexIds.Numeric
        || IntStream.range(0, ids.size()).mapToObj(ids::id).allMatch(TableWriter::isHeld);
  }

  public void write(Writer out) throws IOException {
    List<String> titles = titles();
    out.write(isPlain ? (isUndirected ? "% sym" : "% asym") + " weighted\n" : "");
    out.write(
        String.join(separator, titles.stream().map(title -> cell(title, false)).toList()) + "\n");
    String type = isUndirected && !isPlain ? separator + "Undirected" : "";
    VertexIds ids = graph.ids();
    List<String> names =
        ids.areIntegers() ? List.of() : IntStream.range(0, ids.size()).mapToObj(ids::id).toList();
    // Quotes say that digits are text, and a declared vertex that NA is meant as it stands.
    boolean quotes =
        !names.isEmpty() && names.stream().allMatch(id -> VertexIds.asNumber(id).isPresent());
    boolean declares = !isPlain && TableIds.areDoubtful(names);
    long[][] weights =
        whole == graph
            ? null
            : new long[][] {NewWeights.byId(graph, false), NewWeights.byId(graph, true)};
    var areWhole = columns.stream().map(each -> each.isWhole(ArcColumns.LARGEST_EXACT)).toList();
    for (int v = 0; v < graph.vertexCount(); v++) {
      String tail = cell(ids.id(v), quotes) + separator;
      if (whole.outDegree(v) == 0 || (declares && v == 0)) {
        out.write(tail + tail + "inf" + type + separator.repeat(columns.size()) + "\n");
      }
      for (int arc = whole.firstArc(v); arc < whole.endArc(v); arc++) {
        if (!isUndirected || v <= whole.head(arc)) {
          ArcIds rows = whole.arcIds();
          long[] byId = weights == null ? null : weights[rows.isWayBack(arc) ? 1 : 0];
          long label = byId == null ? graph.weightLabel(arc) : byId[rows.id(arc)];
          boolean isClosed = byId != null && label == NewWeights.CLOSED;
          String weight = isClosed ? "inf" : graph.weightType().format(label);
          out.write(tail + cell(ids.id(whole.head(arc)), quotes) + separator + weight + type);
          for (int i = 0; i < columns.size(); i++) {
            out.write(separator + number(columns.get(i).of(rows, arc), areWhole.get(i)));
          }
          out.write('\n');
        }
      }
    }
  }

  private static boolean isHeld(String id) {
    boolean isPlain = Fields.tidy(id).equals(id) && CsvCells.withoutApostrophe(id).equals(id);
    return isPlain && !id.isEmpty() && id.chars().allMatch(c -> "\n\r\0\uFFFD".indexOf(c) < 0);
  }

  /** A title that would give its column a role, as "oneway" would, gets a prefix. */
  private List<String> titles() {
    List<String> titles = new ArrayList<>(EdgeList.OWN_TITLES);
    for (ArcColumns.Column column : columns) {
      int last = titles.size();
      titles.add(Fields.tidy(column.title()).replaceAll("\\R", " "));
      for (int tries = 0; !arePlain(titles); tries++) {
        String own = tries == 0 ? titles.get(last) : titles.size() + "_" + tries;
        titles.set(last, "kept_" + own);
      }
    }
    if (isUndirected && !isPlain) {
      titles.add(EdgeList.OWN_TITLES.size(), "type");
    }
    return titles;
  }

  private static boolean arePlain(List<String> titles) {
    List<List<String>> rows = List.of(Collections.nCopies(titles.size(), "1"));
    TableSample sample = new TableSample(titles, titles.size(), rows, null, Frame.ROWS, 0);
    try {
      return Set.copyOf(titles).size() == titles.size()
          && new Columns(sample, ReadSettings.DEFAULTS).arePlain();
    } catch (InputException e) {
      return false;
    }
  }

  private static String number(double value, boolean isWhole) {
    if (!Double.isFinite(value)) {
      return Double.isNaN(value) ? "" : value > 0 ? "inf" : "-inf";
    }
    return isWhole ? Long.toString((long) value) : Double.toString(value);
  }

  /** Text that no spreadsheet runs, and that passes for no comment and for no other separator. */
  private String cell(String text, boolean quotes) {
    String safe = isPlain ? text : CsvCells.defuse(text);
    String marks = isPlain ? "\"\t" : "\"\t,;";
    boolean misleads =
        text.startsWith("#")
            || text.startsWith("%")
            || text.chars().anyMatch(c -> marks.indexOf(c) >= 0);
    return quotes || misleads ? '"' + safe.replace("\"", "\"\"") + '"' : safe;
  }
}
