package org.stepwave.internal.ranks.partition;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.stepwave.internal.ranks.comm.Communicator;
import org.stepwave.internal.ranks.comm.Inbox;
import org.stepwave.internal.spi.SignedWeights;
import org.stepwave.internal.store.VertexIds;
import org.stepwave.internal.store.WeightType;
import org.stepwave.solver.NegativeCycleException;

/**
 * A directory in which each rank has the ids of one range of the vertices.
 *
 * @param examples a few of the ids, for the message about one that is unknown
 */
public record DistributedDirectory(
    Communicator world, RankRanges ranges, VertexIds own, VertexIds examples)
    implements IdDirectory {
  @Override
  public int size() {
    return ranges.total();
  }

  @Override
  public int find(String id) {
    int index = own.find(id);
    long found = index == VertexIds.NONE ? Long.MAX_VALUE : ranges.start(world.rank()) + index;
    long vertex = world.min(found)[0];
    return vertex == Long.MAX_VALUE ? VertexIds.NONE : (int) vertex;
  }

  @Override
  public int vertex(String id) {
    int vertex = find(id);
    return vertex == VertexIds.NONE ? examples.vertex(id) : vertex; // The examples then throw.
  }

  @Override
  public String[] idsOf(int[] vertices) {
    int start = ranges.start(world.rank());
    Inbox answers =
        Inbox.ask(
            world,
            vertices,
            ranges::holderOf,
            (words, vertex) -> Inbox.addText(words, own.id(vertex - start)));
    return Arrays.stream(vertices)
        .mapToObj(vertex -> answers.text(ranges.holderOf(vertex)))
        .toArray(String[]::new);
  }

  /** No rank has all the ids, so the error's vertices are numbered by their places on the cycle. */
  @Override
  public NegativeCycleException negativeCycle(int[] vertices, WeightType type, BigDecimal weight) {
    int[] places = IntStream.range(0, vertices.length).toArray();
    return SignedWeights.cycleError(
        VertexIds.names(List.of(idsOf(vertices))), type, places, weight);
  }
}
