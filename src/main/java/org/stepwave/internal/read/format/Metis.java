package org.stepwave.internal.read.format;

import static org.stepwave.internal.advice.Setting.FORMAT;

import java.io.IOException;
import org.stepwave.internal.advice.Message;
import org.stepwave.internal.read.table.NumberField;
import org.stepwave.internal.read.table.Totals;
import org.stepwave.internal.read.table.Totals.Count;
import org.stepwave.internal.read.text.Body;
import org.stepwave.internal.read.text.DeclaredCount;
import org.stepwave.internal.read.text.Lines;
import org.stepwave.internal.read.text.Row;
import org.stepwave.internal.store.Direction;
import org.stepwave.internal.store.Imbalance;
import org.stepwave.internal.store.VertexIds;
import org.stepwave.internal.store.build.ArcBatch;
import org.stepwave.internal.store.build.ArcList;

/**
 * METIS graphs: {@code n m [fmt [ncon]]}, and then a line of neighbours for each vertex, which may
 * be blank. Each edge stands on the lines of both its ends, and is taken from the lower one's.
 */
final class Metis implements Body {
  private static final NumberField WEIGHTS = NumberField.plain("weight");
  private static final String HEADER = "VERTICES EDGES [FMT [NCON]]";
  private static final Message HINT =
      Message.of(" If this is an edge list, give %s.", FORMAT.to("edges"));
  private static final int MOST_VERTEX_WEIGHTS = 1 << 20;

  private final Lines lines;
  private final int vertexCount;
  private final long edgeCount;
  private final boolean weighted;

  /** The fields of a vertex's own size and weights, which come before its neighbours. */
  private final int ownFields;

  Metis(Lines lines) throws IOException {
    this.lines = lines;
    Row row = new Row(lines);
    if (!row.advancePast("%")) {
      throw lines.fileError("there is no line \"" + HEADER + "\". Is this a METIS file?");
    }
    String flags = row.size() > 2 ? row.text(2) : "0";
    if (row.size() < 2 || row.size() > 4 || !flags.matches("[01]{1,3}")) {
      throw row.error(
          "a METIS file starts with \"%s\", not %s.%s", HEADER, Message.quote(row.line()), HINT);
    }
    vertexCount = DeclaredCount.vertices(row, 0, "vertices");
    edgeCount = row.integer(1, "number of edges", 0, Long.MAX_VALUE / 2);
    int fmt = Integer.parseInt(flags, 2);
    long weights =
        row.size() < 4 ? 1 : row.integer(3, "number of vertex weights", 0, MOST_VERTEX_WEIGHTS);
    weighted = (fmt & 1) != 0;
    ownFields = (fmt >> 2) + ((fmt & 2) == 0 ? 0 : (int) Math.max(1, weights));
  }

  @Override
  public boolean isRecord(int initial) {
    return initial != '%';
  }

  @Override
  public void parse(Row row, long record, ArcBatch arcs, Totals totals) {
    if (record >= vertexCount) {
      if (row.size() > 0) {
        throw row.error(
            "this METIS file has more lines than its %s vertices.%s", vertexCount, HINT);
      }
      return;
    }
    int step = weighted ? 2 : 1;
    if (row.size() < ownFields || (row.size() - ownFields) % step != 0) {
      throw row.unexpected(
          (ownFields > 0 ? ownFields + " of the vertex's own numbers, then " : "")
              + (weighted ? "NEIGHBOUR WEIGHT ..." : "NEIGHBOUR ..."));
    }
    for (int field = ownFields; field < row.size(); field += step) {
      parseNeighbour(row, field, record, arcs, totals);
    }
  }

  @Override
  public Direction finish(Totals total, ArcList arcs) {
    if (total.get(Count.RECORDS) < vertexCount) {
      throw lines.fileError(
          "as a METIS file it declares %s vertices but has lines for %s. Was it cut short?%s",
          vertexCount, total.get(Count.RECORDS), HINT);
    }
    if (total.get(Count.IMBALANCE) != 0) {
      throw lines.fileError(
          "a METIS file lists each edge at both its ends with the same weight, and this one does not.%s",
          HINT);
    }
    // Writers differ on whether a self-loop is half an edge or a whole one.
    if (total.get(Count.ENTRIES) != 2 * edgeCount
        && total.get(Count.ENTRIES) + total.get(Count.SELF_LOOPS) != 2 * edgeCount) {
      throw lines.fileError(
          "it declares %s edges but has %s. Correct its first line.",
          edgeCount, (total.get(Count.ENTRIES) + total.get(Count.SELF_LOOPS)) / 2);
    }
    return Direction.MIRRORED;
  }

  @Override
  public VertexIds vertices() {
    return VertexIds.range(1, vertexCount);
  }

  @Override
  public long declaredArcs() {
    return 2 * edgeCount;
  }

  private void parseNeighbour(Row row, int field, long tail, ArcBatch arcs, Totals totals) {
    long head = row.integer(field, "METIS neighbour", 1, vertexCount) - 1;
    double weight = weighted ? WEIGHTS.real(row, field + 1) : 1;
    totals.add(Count.IMBALANCE, Imbalance.of(tail, head, Double.doubleToLongBits(weight)));
    totals.add(Count.ENTRIES, 1);
    totals.add(Count.SELF_LOOPS, tail == head ? 1 : 0);
    if (tail <= head && weighted) {
      WEIGHTS.weigh(arcs.nextRow().between(tail, head), row, field + 1, totals);
    } else if (tail <= head) {
      arcs.nextRow().between(tail, head).weigh(1);
    }
  }
}
