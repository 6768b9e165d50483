package org.stepwave.internal.ranks.load;

import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;
import org.stepwave.internal.ranks.comm.Communicator;
import org.stepwave.internal.ranks.partition.IdDirectory;
import org.stepwave.internal.ranks.partition.Partition;
import org.stepwave.internal.ranks.partition.ProcessorGrid;
import org.stepwave.internal.store.ArcStream;
import org.stepwave.internal.store.Csr;
import org.stepwave.internal.store.CsrProfiles;
import org.stepwave.internal.store.GraphSummary;

/**
 * One rank's part of a graph: its own vertices, and the arcs that its {@link ProcessorGrid} gives
 * it.
 */
public final class GraphPart {

  public final ProcessorGrid grid;
  public final Communicator world;
  public final Partition partition;

  /** The arcs here. Their heads are slots, and so are not vertices of this graph. */
  public final Csr rows;

  /** The travel times of those arcs, if they depend on the time. */
  public final @Nullable CsrProfiles profiles;

  private final IdDirectory directory;
  private final GraphSummary summary;

  /** If the graph has zones, loads the part that paths from some sources may use. */
  private final @Nullable Function<int[], GraphPart> withoutZones;

  /** Collective: gives each rank of a grid with so many columns its part of all ranks' arcs. */
  public GraphPart(Communicator world, ArcShare share, Partition.Rule rule, int columns) {
    this.world = world;
    withoutZones =
        share.zoneCount() == 0
            ? null
            : sources -> new GraphPart(world, share.asSeenFrom(sources), rule, columns);
    directory = share.directory();
    partition = rule.of(directory.size(), world);
    grid = new ProcessorGrid(world, partition, columns);
    profiles =
        share.departures() == null ? null : PartLoader.profiles(grid, share, share.departures());
    rows = profiles == null ? PartLoader.rows(grid, share) : profiles.graph();
    long arcs = world.sum(rows.arcCount())[0];
    LongStream weights = IntStream.range(0, rows.arcCount()).mapToLong(rows::weightLabel);
    long[] range = arcs == 0 ? new long[2] : world.extremes(weights);
    summary =
        new GraphSummary(
            directory.size(), arcs, share.undirected(), share.type(), range[0], range[1]);
  }

  /** Collective: the same for a stream. */
  public static GraphPart load(
      Communicator world, ArcStream arcs, Partition.Rule rule, int columns) {
    return new GraphPart(world, ArcShare.of(world, arcs), rule, columns);
  }

  /** Collective: the same for a file, of which each rank has read a piece. */
  public static GraphPart load(
      Communicator world, FilePiece piece, Partition.Rule rule, int columns) {
    return new GraphPart(world, piece.share, rule, columns);
  }

  /**
   * Collective: if the graph has zones, a part without them that has the same paths from some
   * sources.
   */
  public Optional<GraphPart> asSeenFrom(int[] sources) {
    return Optional.ofNullable(withoutZones).map(loading -> loading.apply(sources));
  }

  public IdDirectory directory() {
    return directory;
  }

  /** The whole graph's figures. */
  public GraphSummary summary() {
    return summary;
  }

  /** Collective. Each rank asks for its own. */
  public String[] idsOfSlots(int... slots) {
    return directory.idsOf(partition.verticesOf(slots));
  }

  /** Collective: throws the same error on all ranks, if any of them owns a vertex at fault. */
  public void refuseAny(IntPredicate isAtFault, Function<String, RuntimeException> errorForId) {
    long first =
        world.min(IntStream.range(0, grid.ownCount()).filter(isAtFault).mapToLong(grid::slotOfOwn));
    if (first != Long.MAX_VALUE) {
      throw errorForId.apply(idsOfSlots((int) first)[0]);
    }
  }
}
