package org.stepwave.internal.ranks.load;

import java.util.LongSummaryStatistics;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.stepwave.internal.advice.Capacity;
import org.stepwave.internal.ranks.partition.ProcessorGrid;
import org.stepwave.internal.store.ArcArray;
import org.stepwave.internal.store.ArcSink;
import org.stepwave.internal.store.Assembler;
import org.stepwave.internal.store.Csr;
import org.stepwave.internal.store.CsrProfiles;
import org.stepwave.internal.store.VertexIds;
import org.stepwave.internal.store.WeightType;
import org.stepwave.internal.store.build.Breakpoints;

/** Builds one rank's rows from the arcs of all ranks, in two passes: to count and to fill. */
record PartLoader(ProcessorGrid grid, ArcShare share) {
  /** Collective. */
  Rows load() {
    Consumer<ArcSink> departures = share.departures();
    if (departures == null) {
      return new Rows(fill(share.arcs(), 1), null);
    }
    // The breakpoints between two vertices make one arc, which must not be merged with the reverse
    // of the opposite one. So the reverses have rows of their own until then.
    CsrProfiles profiles = Breakpoints.gather(fill(share.arcs(), 2), fill(departures, 2));
    return new Rows(joinPairsOfRows(profiles.graph()), profiles);
  }

  private Csr fill(Consumer<ArcSink> source, int rowsOfATail) {
    Capacity.require((long) rowsOfATail * grid.rowCount(), 0);
    int size = rowsOfATail * grid.rowCount();
    int[] offsets = new int[size + 1];
    LongSummaryStatistics weights = new LongSummaryStatistics();
    deliver(
        source,
        rowsOfATail,
        (row, head, weight) -> {
          offsets[row + 1]++;
          weights.accept(weight);
        });
    Capacity.require(size, weights.getCount());
    boolean narrow =
        share.type() == WeightType.INTEGER
            && weights.getMin() >= Integer.MIN_VALUE
            && weights.getMax() <= Integer.MAX_VALUE;
    ArcArray arcs = new ArcArray(Assembler.startCursors(offsets), narrow);
    deliver(source, rowsOfATail, (row, head, weight) -> arcs.set(offsets[row + 1]++, head, weight));
    return Csr.adopt(VertexIds.range(0, size), share.type(), false, offsets, arcs);
  }

  private void deliver(Consumer<ArcSink> source, int rowsOfATail, ArcSink rows) {
    ArcDelivery.Receiver receiver =
        (row, head, weight, isReverse) ->
            rows.arc(rowsOfATail * row + (isReverse ? rowsOfATail - 1 : 0), head, weight);
    ArcDelivery.run(grid, source, share.mirrored(), receiver);
  }

  /** Each arc keeps its number. */
  private static Csr joinPairsOfRows(Csr apart) {
    int size = apart.vertexCount() / 2;
    ArcArray arcs = new ArcArray(apart.arcCount(), false);
    for (int arc = 0; arc < apart.arcCount(); arc++) {
      arcs.set(arc, apart.head(arc), apart.weightLabel(arc));
    }
    int[] offsets = IntStream.rangeClosed(0, size).map(row -> apart.firstArc(2 * row)).toArray();
    return Csr.adopt(VertexIds.range(0, size), apart.weightType(), false, offsets, arcs);
  }

  /** A rank's arcs, and their travel times if those depend on the time. */
  record Rows(Csr graph, @Nullable CsrProfiles profiles) {}
}
