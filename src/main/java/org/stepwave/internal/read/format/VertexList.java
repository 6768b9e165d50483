package org.stepwave.internal.read.format;

import org.stepwave.internal.read.table.Fields;
import org.stepwave.internal.read.table.Totals;
import org.stepwave.internal.read.text.Body;
import org.stepwave.internal.read.text.Lines;
import org.stepwave.internal.read.text.Row;
import org.stepwave.internal.read.text.RowSample;
import org.stepwave.internal.store.build.ArcBatch;

/** Graphalytics lists all vertices, the isolated ones too, in a .v file beside the .e file. */
public final class VertexList implements Body {
  @Override
  public boolean isRecord(int initial) {
    return initial != Lines.BLANK && RowSample.COMMENTS.indexOf(initial) < 0;
  }

  @Override
  public void parse(Row row, long record, ArcBatch arcs, Totals totals) {
    if (row.size() > 0) {
      long id = row.plainInteger(0);
      (id == Fields.NOT_PLAIN ? arcs.between(row.id(0), row.id(0)) : arcs.between(id, id)).omit();
    }
  }
}
