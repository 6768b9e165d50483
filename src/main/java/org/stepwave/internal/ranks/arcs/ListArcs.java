package org.stepwave.internal.ranks.arcs;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.stepwave.internal.ranks.comm.Messages;
import org.stepwave.internal.store.Csr;
import org.stepwave.internal.store.WeightType;

/**
 * A list of arc objects for each vertex, which is easy to change. It is here to be measured against
 * CSR.
 */
public record ListArcs(List<List<Arc>> lists, WeightType type) implements Arcs {
  private static final int BYTES_OF_A_LIST = 44;
  private static final int BYTES_OF_AN_ARC = 28;

  public static ListArcs of(Csr rows) {
    List<List<Arc>> lists = new ArrayList<>();
    for (int row = 0; row < rows.vertexCount(); row++) {
      IntStream arcs = IntStream.range(rows.firstArc(row), rows.endArc(row));
      lists.add(
          new ArrayList<>(
              arcs.mapToObj(arc -> new Arc(rows.head(arc), rows.weightLabel(arc))).toList()));
    }
    return new ListArcs(lists, rows.weightType());
  }

  @Override
  public int relax(
      int row, int tailSlot, long label, ArcKind kind, OwnLabels known, Messages offers) {
    for (Arc arc : lists.get(row)) {
      long through = type.add(label, arc.weight());
      if (known.mayImprove(arc.head(), through)) {
        offers.accept(tailSlot, arc.head(), through);
      }
    }
    return lists.get(row).size();
  }

  @Override
  public long bytes() {
    return lists.stream()
        .mapToLong(list -> BYTES_OF_A_LIST + (long) BYTES_OF_AN_ARC * list.size())
        .sum();
  }

  record Arc(int head, long weight) {}
}
