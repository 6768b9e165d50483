package org.stepwave.internal.ranks.arcs;

import org.stepwave.internal.ranks.comm.Messages;
import org.stepwave.internal.spi.Metric;
import org.stepwave.internal.store.ArcArray;
import org.stepwave.internal.store.Csr;

/**
 * Rows of arcs with a copy of the light ones, which are few. That takes far less memory than
 * semi-sorting, and in return the light arcs are relaxed again with the heavy ones.
 */
public record LightArcs(CsrArcs light, CsrArcs all) implements Arcs {
  public static LightArcs of(Csr rows, long lightestHeavy) {
    int count = 0;
    for (int arc = 0; arc < rows.arcCount(); arc++) {
      count += rows.weightLabel(arc) < lightestHeavy ? 1 : 0;
    }
    ArcArray arcs = new ArcArray(count, rows.isNarrow());
    int[] offsets = new int[rows.vertexCount() + 1];
    for (int row = 0, next = 0; row < rows.vertexCount(); offsets[++row] = next) {
      for (int arc = rows.firstArc(row); arc < rows.endArc(row); arc++) {
        if (rows.weightLabel(arc) < lightestHeavy) {
          arcs.set(next++, rows.head(arc), rows.weightLabel(arc));
        }
      }
    }
    Csr light = Csr.adopt(rows.ids(), rows.weightType(), false, offsets, arcs);
    return new LightArcs(
        new CsrArcs(light, new Metric.Weights(light)), new CsrArcs(rows, new Metric.Weights(rows)));
  }

  @Override
  public int relax(
      int row, int tailSlot, long label, ArcKind kind, OwnLabels known, Messages offers) {
    return within(kind).relax(row, tailSlot, label, ArcKind.ALL, known, offers);
  }

  @Override
  public void prefetch(int[] rows, int from, int to, ArcKind kind, OwnLabels labels) {
    within(kind).prefetch(rows, from, to, ArcKind.ALL, labels);
  }

  @Override
  public long bytes() {
    return light.bytes() + all.bytes();
  }

  private CsrArcs within(ArcKind kind) {
    return kind == ArcKind.LIGHT ? light : all;
  }
}
