package org.stepwave.distributed;

import java.util.LongSummaryStatistics;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.stepwave.graph.ArcStream;
import org.stepwave.graph.Breakpoints;
import org.stepwave.graph.Graph;
import org.stepwave.graph.GraphSummary;
import org.stepwave.graph.Internal;
import org.stepwave.graph.Profiles;
import org.stepwave.graph.VertexIds;

/** One rank's part of a graph: its own vertices, and the arcs that its {@link Layout} gives it. */
@Internal
public final class GraphPart {
  final Layout layout;
  final Communicator world;
  final Partition partition;

  /** The arcs here. Their heads are slots, and so are not vertices of this graph. */
  final Graph rows;

  /** The travel times of those arcs, if they depend on the time. */
  final @Nullable Profiles profiles;

  private final VertexIds ids;
  private final GraphSummary summary;

  private GraphPart(Layout layout, Graph rows, @Nullable Profiles profiles, ArcStream whole) {
    this.layout = layout;
    this.rows = rows;
    this.profiles = profiles;
    world = layout.world;
    partition = layout.partition;
    ids = whole.ids();
    long arcs = world.sum(rows.arcCount())[0];
    LongSummaryStatistics own =
        IntStream.range(0, rows.arcCount()).mapToLong(rows::weightLabel).summaryStatistics();
    long[] extremes = arcs == 0 ? new long[] {0, ~0} : world.min(own.getMin(), ~own.getMax());
    summary =
        new GraphSummary(
            ids.size(), arcs, whole.isUndirected(), rows.weightType(), extremes[0], ~extremes[1]);
  }

  /** Collective: gives each rank of a grid with so many columns its part. */
  public static GraphPart load(
      Communicator world, ArcStream arcs, Partition.Rule rule, int columns) {
    Layout layout = new Layout(world, rule.of(arcs.ids().size(), world.size()), columns);
    Graph rows = new PartLoader(layout, arcs).load();
    Profiles profiles =
        arcs.departures()
            .map(times -> Breakpoints.gather(rows, new PartLoader(layout, times).load()))
            .orElse(null);
    return new GraphPart(layout, profiles == null ? rows : profiles.graph(), profiles, arcs);
  }

  public VertexIds ids() {
    return ids;
  }

  /** The whole graph's figures. */
  public GraphSummary summary() {
    return summary;
  }

  String idOfSlot(int slot) {
    return ids.id(partition.vertexOf(slot));
  }
}
