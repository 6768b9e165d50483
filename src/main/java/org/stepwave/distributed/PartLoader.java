package org.stepwave.distributed;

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
 * pieces and sends the arcs to their homes. A stream of one piece is gone through by every rank,
 * which keeps its own.
 */
record PartLoader(Layout layout, ArcStream stream) {
  Graph load() {
    int size = layout.rowCount();
    Capacity.require(size, 0);
    int[] offsets = new int[size + 1];
    LongSummaryStatistics weights = new LongSummaryStatistics();
    visitOwn(
        (tail, head, weight) -> {
          offsets[layout.rowOf(tail) + 1]++;
          weights.accept(weight);
        });
    Capacity.require(size, weights.getCount());
    boolean narrow =
        stream.weightType() == WeightType.INTEGER
            && weights.getMin() >= Integer.MIN_VALUE
            && weights.getMax() <= Integer.MAX_VALUE;
    ArcArray arcs = new ArcArray(Assembler.startCursors(offsets), narrow);
    visitOwn((tail, head, weight) -> arcs.set(offsets[layout.rowOf(tail) + 1]++, head, weight));
    return Graph.adopt(VertexIds.range(0, size), stream.weightType(), false, offsets, arcs);
  }

  /** Collective: visits the arcs that live on this rank, between slots. */
  private void visitOwn(ArcStream.Visitor visitor) {
    Communicator world = layout.world;
    if (stream.pieces() == 1) {
      replay(
          0,
          (tail, head, weight) -> {
            if (layout.homeOf(tail, head) == world.rank()) {
              visitor.arc(tail, head, weight);
            }
          });
      return;
    }
    for (long first = 0; first < stream.pieces(); first += world.size()) {
      if (first + world.rank() < stream.pieces()) {
        replay((int) first + world.rank(), this::post);
      }
      Pairs.forEach(world.allToAll(), visitor::arc);
    }
  }

  private void post(int tail, int head, long weight) {
    Pairs.add(layout.world.to(layout.homeOf(tail, head)), tail, head, weight);
  }

  /** Visits a piece's arcs between slots, and their reverses if the graph is undirected. */
  private void replay(int piece, ArcStream.Visitor visitor) {
    stream.replay(
        piece,
        (tail, head, weight) -> {
          int from = layout.partition.slotOf(tail);
          int to = layout.partition.slotOf(head);
          visitor.arc(from, to, weight);
          if (stream.isUndirected() && from != to) {
            visitor.arc(to, from, weight);
          }
        });
  }
}
