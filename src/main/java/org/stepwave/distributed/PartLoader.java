package org.stepwave.distributed;

import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.LongSummaryStatistics;
import org.stepwave.graph.ArcArray;
import org.stepwave.graph.ArcStream;
import org.stepwave.graph.Assembler;
import org.stepwave.graph.Capacity;
import org.stepwave.graph.Graph;
import org.stepwave.graph.VertexIds;
import org.stepwave.graph.WeightType;

/**
 * Builds one rank's rows in two passes, to count and to fill, so that it holds nothing but them.
 *
 * <p>Where the arcs come in many pieces, as a generator's do, each rank makes its share of the
 * pieces and sends the arcs to their owners. A stream of one piece is gone through by every rank,
 * which keeps its own.
 */
record PartLoader(Communicator world, Partition partition, ArcStream stream) {
  Graph load() {
    int size = partition.sizeOf(world.rank());
    Capacity.require(size, 0);

    int[] offsets = new int[size + 1];
    LongSummaryStatistics weights = new LongSummaryStatistics();
    visitOwn(
        (row, head, weight) -> {
          offsets[row + 1]++;
          weights.accept(weight);
        });
    Capacity.require(size, weights.getCount());
    Assembler.startCursors(offsets);
    boolean narrow =
        stream.weightType() == WeightType.INTEGER
            && weights.getMin() >= Integer.MIN_VALUE
            && weights.getMax() <= Integer.MAX_VALUE;
    ArcArray arcs = new ArcArray((int) weights.getCount(), narrow);
    visitOwn((row, head, weight) -> arcs.set(offsets[row + 1]++, head, weight));
    return Graph.adopt(VertexIds.range(0, size), stream.weightType(), false, offsets, arcs);
  }

  /** Collective: visits this rank's arcs, each as its tail's index and its head's slot. */
  private void visitOwn(ArcStream.Visitor visitor) {
    if (stream.pieces() == 1) {
      replay(
          0,
          (tail, head, weight) -> {
            if (partition.ownerOfSlot(tail) == world.rank()) {
              visitor.arc(partition.indexOfSlot(tail), head, weight);
            }
          });
      return;
    }
    for (long first = 0; first < stream.pieces(); first += world.size()) {
      if (first + world.rank() < stream.pieces()) {
        replay((int) first + world.rank(), this::post);
      }
      for (LongArrayList words : world.allToAll()) {
        for (int i = 0; i < words.size(); i += 2) {
          visitor.arc(
              (int) (words.getLong(i) >>> 32), (int) words.getLong(i), words.getLong(i + 1));
        }
      }
    }
  }

  private void post(int tail, int head, long weight) {
    LongArrayList words = world.to(partition.ownerOfSlot(tail));
    words.add((long) partition.indexOfSlot(tail) << 32 | head);
    words.add(weight);
  }

  /** Visits a piece's arcs between slots, and their reverses if the graph is undirected. */
  private void replay(int piece, ArcStream.Visitor visitor) {
    stream.replay(
        piece,
        (tail, head, weight) -> {
          int from = partition.slotOf(tail);
          int to = partition.slotOf(head);
          visitor.arc(from, to, weight);
          if (stream.isUndirected() && from != to) {
            visitor.arc(to, from, weight);
          }
        });
  }
}
