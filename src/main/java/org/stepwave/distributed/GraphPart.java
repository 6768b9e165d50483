package org.stepwave.distributed;

import java.util.LongSummaryStatistics;
import java.util.stream.IntStream;
import org.stepwave.graph.ArcStream;
import org.stepwave.graph.Graph;
import org.stepwave.graph.GraphSummary;
import org.stepwave.graph.Internal;
import org.stepwave.graph.VertexIds;

/**
 * One rank's part of a graph: its own vertices, and the arcs that leave them. The figures are the
 * whole graph's.
 */
@Internal
public final class GraphPart {
  final Communicator world;
  final Partition partition;

  /**
   * A row for each own vertex, by its index. The heads are slots, and so are not vertices of this
   * graph.
   */
  final Graph rows;

  private final VertexIds ids;
  private final boolean undirected;
  private final long arcCount;
  private final long minLabel;
  private final long maxLabel;

  GraphPart(Communicator world, Partition partition, Graph rows, ArcStream whole) {
    this.world = world;
    this.partition = partition;
    this.rows = rows;
    ids = whole.ids();
    undirected = whole.isUndirected();
    arcCount = world.sum(rows.arcCount())[0];
    LongSummaryStatistics own =
        IntStream.range(0, rows.arcCount()).mapToLong(rows::weightLabel).summaryStatistics();
    long[] extremes = world.min(own.getMin(), ~own.getMax());
    minLabel = arcCount == 0 ? 0 : extremes[0];
    maxLabel = arcCount == 0 ? 0 : ~extremes[1];
  }

  /** Collective: gives each rank its part. */
  public static GraphPart load(Communicator world, ArcStream arcs, Partition.Kind kind) {
    Partition partition = kind.of(arcs.ids().size(), world.size());
    return new GraphPart(world, partition, new PartLoader(world, partition, arcs).load(), arcs);
  }

  public VertexIds ids() {
    return ids;
  }

  public GraphSummary summary() {
    return new GraphSummary(
        ids.size(), arcCount, undirected, rows.weightType(), minLabel, maxLabel);
  }

  boolean owns(int slot) {
    return partition.ownerOfSlot(slot) == world.rank();
  }

  int slotOfOwn(int index) {
    return partition.slot(world.rank(), index);
  }
}
