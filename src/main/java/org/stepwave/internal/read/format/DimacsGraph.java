package org.stepwave.internal.read.format;

import java.io.IOException;
import java.io.Writer;
import org.stepwave.internal.read.table.MissingValues;
import org.stepwave.internal.read.table.NumberField;
import org.stepwave.internal.read.table.Totals;
import org.stepwave.internal.read.table.Totals.Count;
import org.stepwave.internal.read.text.Body;
import org.stepwave.internal.read.text.DeclaredCount;
import org.stepwave.internal.read.text.Lines;
import org.stepwave.internal.read.text.Row;
import org.stepwave.internal.store.Csr;
import org.stepwave.internal.store.Direction;
import org.stepwave.internal.store.VertexIds;
import org.stepwave.internal.store.build.ArcBatch;
import org.stepwave.internal.store.build.ArcList;

/** The graphs of the 9th DIMACS Challenge (.gr), whose vertices are 1 to n, isolated ones too. */
public final class DimacsGraph implements Body {
  private static final NumberField WEIGHTS = NumberField.plain("weight");
  private final DimacsRows rows;
  private final int vertexCount;
  private final MissingValues missing;

  DimacsGraph(Lines lines, MissingValues missing) throws IOException {
    this.missing = missing;
    rows = new DimacsRows(lines, "p sp VERTICES ARCS", "a TAIL HEAD WEIGHT", "arcs");
    vertexCount = DeclaredCount.vertices(rows.row(), 2, "vertices");
  }

  /** Writes the vertices as 1 to n, in the graph's order. */
  public static void write(Csr graph, Writer out) throws IOException {
    out.write("p sp " + graph.vertexCount() + " " + graph.arcCount() + "\n");
    for (int v = 0; v < graph.vertexCount(); v++) {
      for (int arc = graph.firstArc(v); arc < graph.endArc(v); arc++) {
        String weight = graph.weightType().format(graph.weightLabel(arc));
        out.write("a " + (v + 1) + " " + (graph.head(arc) + 1) + " " + weight + "\n");
      }
    }
  }

  @Override
  public boolean isRecord(int initial) {
    return DimacsRows.isRecord(initial);
  }

  @Override
  public void parse(Row row, long record, ArcBatch arcs, Totals totals) {
    rows.check(row, record);
    arcs.nextRow();
    long tail = row.integer(1, "vertex", 1, vertexCount) - 1;
    long head = row.integer(2, "vertex", 1, vertexCount) - 1;
    if (!missing.skips(row, 3, totals)) {
      WEIGHTS.weigh(arcs.between(tail, head), row, 3, totals);
    }
  }

  @Override
  public Direction finish(Totals total, ArcList arcs) {
    rows.declared().requireAll(total.get(Count.RECORDS));
    rows.declared().requireEnoughFor(vertexCount);
    return Direction.DIRECTED;
  }

  @Override
  public VertexIds vertices() {
    return VertexIds.range(1, vertexCount);
  }

  @Override
  public long declaredArcs() {
    return rows.declared().count();
  }
}
