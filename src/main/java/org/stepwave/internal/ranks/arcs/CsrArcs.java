package org.stepwave.internal.ranks.arcs;

import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;
import org.stepwave.internal.parallel.Workers;
import org.stepwave.internal.ranks.comm.Messages;
import org.stepwave.internal.spi.Metric;
import org.stepwave.internal.stepping.BucketWidth;
import org.stepwave.internal.stepping.SemiSortedArcs;
import org.stepwave.internal.store.ArcArray;
import org.stepwave.internal.store.Csr;
import org.stepwave.internal.store.Prefetch;

/**
 * Arcs in compressed sparse rows.
 *
 * @param firstHeavy an arc of a row that no heavy one precedes
 * @param light a copy of the light arcs, if the rows do not have them first
 */
public record CsrArcs(Csr rows, Metric metric, IntUnaryOperator firstHeavy, @Nullable CsrArcs light)
    implements Arcs {

  public CsrArcs(Csr rows, Metric metric) {
    this(rows, metric, rows::endArc, null);
  }

  /** A copy of some rows with each one's light arcs first. */
  public static CsrArcs semiSorted(Csr rows, BucketWidth width) {
    try (Workers alone = new Workers(1)) {
      SemiSortedArcs sorted = new SemiSortedArcs(rows, width.heaviestLight(), alone);
      Csr copy = sorted.toGraph();
      return new CsrArcs(copy, new Metric.Weights(copy), sorted::firstHeavy, null);
    }
  }

  /**
   * Some rows with a copy of their light arcs, which are few. That takes far less memory than
   * semi-sorting, and in return the light arcs are relaxed again with the heavy ones.
   */
  public static CsrArcs withLightCopy(Csr rows, long lightestHeavy) {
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
    Csr copy = Csr.adopt(rows.ids(), rows.weightType(), false, offsets, arcs);
    CsrArcs light = new CsrArcs(copy, new Metric.Weights(copy));
    return new CsrArcs(rows, new Metric.Weights(rows), rows::firstArc, light);
  }

  @Override
  public int relax(
      int row, int tailSlot, long label, ArcKind kind, OwnLabels known, Messages offers) {
    if (kind == ArcKind.LIGHT && light != null) {
      return light.relax(row, tailSlot, label, ArcKind.ALL, known, offers);
    }
    int first = kind == ArcKind.HEAVY ? firstHeavy.applyAsInt(row) : rows.firstArc(row);
    int end = kind == ArcKind.LIGHT ? firstHeavy.applyAsInt(row) : rows.endArc(row);
    for (int arc = first; arc < end; arc++) {
      long through = metric.extend(label, arc);
      if (known.mayImprove(rows.head(arc), through)) {
        offers.accept(tailSlot, rows.head(arc), through);
      }
    }
    return end - first;
  }

  @Override
  public void prefetch(int[] batch, int from, int to, ArcKind kind, OwnLabels labels) {
    Csr used = kind == ArcKind.LIGHT && light != null ? light.rows : rows;
    if (labels.hasLookUp) {
      Prefetch.heads(used, batch, from, to, labels.array);
    } else {
      Prefetch.arcs(used, batch, from, to);
    }
  }

  @Override
  public long bytes() {
    return rows.bytes() + (light == null ? 0 : light.bytes());
  }
}
