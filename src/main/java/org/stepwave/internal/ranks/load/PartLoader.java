package org.stepwave.internal.ranks.load;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.LongSummaryStatistics;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.stepwave.internal.advice.Capacity;
import org.stepwave.internal.ranks.comm.Communicator;
import org.stepwave.internal.ranks.comm.Messages;
import org.stepwave.internal.ranks.partition.ProcessorGrid;
import org.stepwave.internal.store.ArcArray;
import org.stepwave.internal.store.ArcSink;
import org.stepwave.internal.store.Assembler;
import org.stepwave.internal.store.Csr;
import org.stepwave.internal.store.CsrProfiles;
import org.stepwave.internal.store.VertexIds;
import org.stepwave.internal.store.WeightType;
import org.stepwave.internal.store.build.Breakpoints;

/**
 * Builds one rank's rows from the arcs of all ranks, in two passes: to count and to fill. In each,
 * every arc goes from the rank that read or generated it to the rank that is to hold it, in as many
 * exchanges as are needed to keep the buffers small.
 *
 * @param rowsOfATail 2 if the reverses of mirrored arcs have rows of their own, and otherwise 1
 */
record PartLoader(ProcessorGrid grid, ArcShare share, int rowsOfATail) {
  /** Collective. */
  static Csr rows(ProcessorGrid grid, ArcShare share) {
    return new PartLoader(grid, share, 1).fill(share.arcs());
  }

  /** Collective: the same where each arc is one breakpoint of a travel time. */
  static CsrProfiles profiles(ProcessorGrid grid, ArcShare share, Consumer<ArcSink> departures) {
    // The breakpoints between two vertices make one arc, which must not be merged with the reverse
    // of the opposite one. So the reverses have rows of their own until then.
    PartLoader loader = new PartLoader(grid, share, 2);
    CsrProfiles profiles = Breakpoints.gather(loader.fill(share.arcs()), loader.fill(departures));
    Csr apart = profiles.graph();
    int size = grid.rowCount();
    int[] offsets = IntStream.rangeClosed(0, size).map(row -> apart.firstArc(2 * row)).toArray();
    return profiles.on(
        Csr.adopt(VertexIds.range(0, size), apart.weightType(), false, offsets, apart.arcs()));
  }

  private Csr fill(Consumer<ArcSink> source) {
    Capacity.require((long) rowsOfATail * grid.rowCount(), 0);
    int size = rowsOfATail * grid.rowCount();
    int[] offsets = new int[size + 1];
    LongSummaryStatistics weights = new LongSummaryStatistics();
    deliver(
        source,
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
    deliver(source, (row, head, weight) -> arcs.set(offsets[row + 1]++, head, weight));
    return Csr.adopt(VertexIds.range(0, size), share.type(), false, offsets, arcs);
  }

  /**
   * Sends this rank's arcs, and takes those that live here with a row and a slot for their ends.
   */
  private void deliver(Consumer<ArcSink> source, ArcSink rows) {
    IntArrayList ends = new IntArrayList();
    LongArrayList weights = new LongArrayList();
    source.accept(
        (tail, head, weight) -> {
          ends.add(tail);
          ends.add(head);
          weights.add(weight);
          if (weights.size() == Communicator.ARCS_IN_AN_EXCHANGE) {
            exchange(ends, weights, rows);
            grid.world.any(true); // Tells the ranks that are done to stay for another exchange.
          }
        });
    do {
      exchange(ends, weights, rows);
    } while (grid.world.any(false));
  }

  /** Empties the lists. A reverse arc travels with the complement of its head. */
  private void exchange(IntArrayList ends, LongArrayList weights, ArcSink rows) {
    Communicator world = grid.world;
    int[] slots = grid.partition.slotsOf(ends.toIntArray());
    for (int arc = 0; arc < weights.size(); arc++) {
      int from = slots[2 * arc];
      int to = slots[2 * arc + 1];
      Messages.add(world.to(grid.homeOf(from, to)), from, to, weights.getLong(arc));
      if (share.mirrored() && from != to) {
        Messages.add(world.to(grid.homeOf(to, from)), to, ~from, weights.getLong(arc));
      }
    }
    ends.clear();
    weights.clear();
    Messages.forEach(
        world.exchangeMessages(),
        (tail, head, weight) -> {
          int row = rowsOfATail * grid.rowOf(tail) + (head < 0 ? rowsOfATail - 1 : 0);
          rows.arc(row, head < 0 ? ~head : head, weight);
        });
  }
}
