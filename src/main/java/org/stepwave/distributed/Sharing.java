package org.stepwave.distributed;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Arrays;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.stepwave.graph.ArcBlock;
import org.stepwave.graph.Assembler;
import org.stepwave.graph.Graph;
import org.stepwave.graph.VertexIds;

/**
 * Vertices whose arcs are spread over a group of ranks, so that all of the group must hear of a
 * scan.
 *
 * @param rowOf an own vertex's row in {@code arcs} on every rank of the group, or a negative number
 *     if it is not shared
 */
record Sharing(Communicator group, IntUnaryOperator rowOf, Arcs arcs) {
  private static final int LEAST_HUB_DEGREE = 256;
  private static final int HUB_ARCS_FOR_A_RANK = 16;

  /** On a grid, every vertex is shared along its owner's row. */
  static Sharing ofGrid(Layout layout, Arcs arcs) {
    return new Sharing(layout.gridRow, vertex -> layout.rowOf(layout.slotOfOwn(vertex)), arcs);
  }

  /**
   * Collective: hub splitting, after Chakaravarthy et al. (2014). Each arc of a vertex of very high
   * degree is copied to the owner of its head. All ranks then share the hub's work, and it sends no
   * requests.
   */
  static Sharing ofHubs(GraphPart part, Function<Graph, Arcs> arrange) {
    Graph rows = part.rows;
    int least = Math.max(LEAST_HUB_DEGREE, HUB_ARCS_FOR_A_RANK * part.world.size());
    IntList own =
        IntArrayList.toList(
            IntStream.range(0, rows.vertexCount())
                .filter(vertex -> rows.outDegree(vertex) >= least));
    long[] hubs = part.world.allGather(own.intStream().mapToLong(part.layout::slotOfOwn).toArray());
    ArcBlock copies = new ArcBlock();
    ArcMail.send(
        part,
        own,
        vertex -> 0,
        (word, arc) -> rows.weightLabel(arc),
        (tailSlot, head, weight) ->
            copies.add(Arrays.binarySearch(hubs, tailSlot), part.layout.slotOfOwn(head), weight));
    Graph hubRows =
        Assembler.assemble(
            VertexIds.range(0, hubs.length), rows.weightType(), false, 1, block -> copies);
    return new Sharing(
        part.world,
        vertex ->
            rows.outDegree(vertex) < least
                ? -1
                : Arrays.binarySearch(hubs, part.layout.slotOfOwn(vertex)),
        arrange.apply(hubRows));
  }
}
