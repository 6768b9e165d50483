package org.stepwave.internal.ranks.partition;

import java.util.Arrays;
import org.stepwave.internal.ranks.comm.Communicator;
import org.stepwave.internal.ranks.comm.Inbox;
import org.stepwave.internal.store.VertexIds;

/** A directory in which each rank has the ids of one range of the vertices. */
public final class DistributedDirectory extends IdDirectory {
  private final Communicator world;
  private final RankRanges ranges;

  /** A few of the ids, for the message about one that is unknown. */
  private final VertexIds examples;

  public DistributedDirectory(
      Communicator world, RankRanges ranges, VertexIds own, VertexIds examples) {
    super(own);
    this.world = world;
    this.ranges = ranges;
    this.examples = examples;
  }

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
}
