package org.stepwave.internal.ranks.arcs;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Arrays;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.stepwave.internal.ranks.comm.Communicator;
import org.stepwave.internal.ranks.comm.Messages;
import org.stepwave.internal.ranks.load.ArcBroadcast;
import org.stepwave.internal.ranks.load.GraphPart;
import org.stepwave.internal.ranks.partition.ProcessorGrid;
import org.stepwave.internal.store.ArcBlock;
import org.stepwave.internal.store.Assembler;
import org.stepwave.internal.store.Csr;
import org.stepwave.internal.store.VertexIds;

/**
 * Vertices whose arcs are spread over a group of ranks, so that each scan must be announced to the
 * whole group.
 *
 * @param rowOf an own vertex's row in {@code arcs} on every rank of the group, or a negative number
 *     if it is not shared
 */
public record SharedVertices(Communicator group, IntUnaryOperator rowOf, Arcs arcs) {
  /** A vertex with fewer arcs is no hub. Less balances better, and copies more arcs. */
  private static final int LEAST_HUB_DEGREE = 256;

  /**
   * Nor is one with fewer arcs than this for each rank, since every rank gets a message when it is
   * scanned.
   */
  private static final int HUB_ARCS_FOR_A_RANK = 16;

  /** On a grid, every vertex is shared along its owner's row. */
  public static SharedVertices ofGrid(ProcessorGrid grid, Arcs arcs) {
    return new SharedVertices(grid.gridRow, vertex -> grid.rowOf(grid.slotOfOwn(vertex)), arcs);
  }

  /**
   * Collective: hub splitting, after Chakaravarthy et al. (2014). Each arc of a vertex of very high
   * degree is copied to the owner of its head. All ranks then share the hub's work, and it sends no
   * requests.
   */
  public static SharedVertices ofHubs(GraphPart part, Function<Csr, Arcs> arrange) {
    Csr rows = part.rows;
    int least = Math.max(LEAST_HUB_DEGREE, HUB_ARCS_FOR_A_RANK * part.world.size());
    IntList own =
        IntArrayList.toList(
            IntStream.range(0, rows.vertexCount())
                .filter(vertex -> rows.outDegree(vertex) >= least));
    long[] hubs = part.world.allGather(own.intStream().mapToLong(part.grid::slotOfOwn).toArray());
    ArcBlock copies = new ArcBlock();
    Messages copy =
        (tailSlot, head, weight) ->
            copies.add(Arrays.binarySearch(hubs, tailSlot), part.grid.slotOfOwn(head), weight);
    ArcBroadcast.sendWeights(part, own, copy);
    Csr hubRows =
        Assembler.assemble(
            VertexIds.range(0, hubs.length), rows.weightType(), false, 1, block -> copies);
    IntUnaryOperator rowOf =
        v -> rows.outDegree(v) < least ? -1 : Arrays.binarySearch(hubs, part.grid.slotOfOwn(v));
    return new SharedVertices(part.world, rowOf, arrange.apply(hubRows));
  }
}
