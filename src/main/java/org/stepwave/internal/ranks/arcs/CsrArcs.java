package org.stepwave.internal.ranks.arcs;

import java.util.function.IntUnaryOperator;
import org.stepwave.internal.parallel.Workers;
import org.stepwave.internal.ranks.comm.Messages;
import org.stepwave.internal.spi.Metric;
import org.stepwave.internal.stepping.BucketWidth;
import org.stepwave.internal.stepping.SemiSortedArcs;
import org.stepwave.internal.store.Csr;
import org.stepwave.internal.store.Prefetch;

/**
 * Arcs in compressed sparse rows.
 *
 * @param firstHeavy where a row's heavy arcs start
 */
public record CsrArcs(Csr rows, Metric metric, IntUnaryOperator firstHeavy) implements Arcs {

  public CsrArcs(Csr rows, Metric metric) {
    this(rows, metric, rows::endArc);
  }

  /** A copy of some rows with each one's light arcs first. */
  public static CsrArcs semiSorted(Csr rows, BucketWidth width) {
    try (Workers alone = new Workers(1)) {
      SemiSortedArcs sorted = new SemiSortedArcs(rows, width.heaviestLight(), alone);
      Csr copy = sorted.toGraph();
      return new CsrArcs(copy, new Metric.Weights(copy), sorted::firstHeavy);
    }
  }

  @Override
  public int relax(
      int row, int tailSlot, long label, ArcKind kind, OwnLabels known, Messages offers) {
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
    if (labels.hasLookUp) {
      Prefetch.heads(rows, batch, from, to, labels.array);
    } else {
      Prefetch.arcs(rows, batch, from, to);
    }
  }

  @Override
  public long bytes() {
    return rows.bytes();
  }
}
