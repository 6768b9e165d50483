package org.stepwave.internal.ranks.result;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.io.IOException;
import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.stepwave.internal.ranks.comm.Communicator;
import org.stepwave.internal.ranks.load.GraphPart;
import org.stepwave.internal.spi.Labels;
import org.stepwave.internal.spi.OperationCounts;
import org.stepwave.internal.store.WeightType;
import org.stepwave.solver.PathTree;

/**
 * One rank's part of the answer to a query. All of its methods that look at distances or counts are
 * collective.
 */
public final class TreePart {

  private final PartCertificate certificate;
  private final GraphPart part;
  private final Communicator world;
  private final WeightType type;
  private final RankCounts ownCounts;
  private final long limit;
  private final long bound;

  /** Own vertices beyond the limit that a path to one within it passes through. */
  private final BitSet onPathsBack = new BitSet();

  private PartCertificate.@Nullable Proof proof;

  /** Collective. Vertices beyond the limit count as unreached, as in a {@link PathTree}. */
  public TreePart(PartCertificate certificate, long limit, long bound, RankCounts ownCounts) {
    this.certificate = certificate;
    this.limit = limit;
    this.bound = bound;
    this.ownCounts = ownCounts;
    part = certificate.part();
    world = part.world;
    type = certificate.metric().type();

    if (limit < certificate.limit()) {
      markPathsBack();
    }
  }

  /** The operations of all ranks together. */
  public OperationCounts counts() {
    return ownCounts.total(world);
  }

  /** The time that this rank spent in collective operations, waiting included. */
  public double communicationMs() {
    return ownCounts.traffic().nanos() / 1e6;
  }

  /** Proves the distances right. Deriving the parents does so too. */
  public TreePart verify() {
    proof();
    return this;
  }

  public long reachedCount() {
    return world.sum(reached().count())[0];
  }

  /** The arcs that leave reached vertices. */
  public long reachedArcs() {
    return world.sum(proof().arcs)[0];
  }

  /** As {@link PathTree#checksum}. */
  public Number checksum() {
    if (type == WeightType.INTEGER) {
      return world.sum(reached().mapToLong(this::label).sum())[0] & Labels.CHECKSUM_MASK;
    }
    double own = reached().mapToLong(this::label).mapToDouble(type::toDouble).sum();
    return Arrays.stream(world.allGather(type.floor(own))).mapToDouble(type::toDouble).sum();
  }

  /** Gives rank 0's visitor a row for each vertex, in order. Rank 0 gets them a piece at a time. */
  public void visitAll(RowVisitor visitor) throws IOException {
    rows(this::label, this::labelOnAPath).visitAll(visitor);
  }

  /** Gives each rank's visitor its share of those rows. Rank 0 gets the first. */
  public void visitShare(RowVisitor visitor) throws IOException {
    rows(this::label, this::labelOnAPath).visitShare(visitor);
  }

  /**
   * Gives rank 0's visitor the rows of the path to a vertex, source first, or the vertex's own row
   * if there is none.
   */
  public void visitPath(int target, RowVisitor visitor) throws IOException {
    int slot = part.partition.slotsOf(new int[] {target})[0];
    boolean isReached =
        world.any(
            part.grid.owns(slot) && label(part.partition.indexOfSlot(slot)) != Labels.INFINITE);
    Labels labels = isReached ? this::labelOnAPath : vertex -> Labels.INFINITE;
    rows(labels, labels).visitPath(target, visitor);
  }

  /** An own vertex's label. This alone is not collective. */
  public long label(int vertex) {
    long label = labelOnAPath(vertex);
    return label <= bound ? label : Labels.INFINITE;
  }

  private long labelOnAPath(int vertex) {
    long label = certificate.label(vertex);
    return label <= limit || onPathsBack.get(vertex) ? label : Labels.INFINITE;
  }

  private RowCollector rows(Labels shown, Labels onPaths) {
    return new RowCollector(part, type, shown, onPaths, IntArrayList.wrap(proof().parents));
  }

  /**
   * Follows the parents of the vertices within the limit, and marks those beyond it that the paths
   * pass through.
   */
  private void markPathsBack() {
    int[] tree = proof().parents;
    IntArrayList climbing = IntArrayList.toList(reached());
    while (world.any(!climbing.isEmpty())) {
      for (int vertex : climbing) {
        world
            .to(part.partition.ownerOfSlot(tree[vertex]))
            .add(part.partition.indexOfSlot(tree[vertex]));
      }
      climbing.clear();
      for (LongArrayList parents : world.allToAll()) {
        for (long parent : parents) {
          if (labelOnAPath((int) parent) == Labels.INFINITE) {
            onPathsBack.set((int) parent);
            climbing.add((int) parent);
          }
        }
      }
    }
  }

  private IntStream reached() {
    return IntStream.range(0, part.grid.ownCount())
        .filter(vertex -> label(vertex) != Labels.INFINITE);
  }

  private PartCertificate.Proof proof() {
    if (proof == null) {
      proof = certificate.check();
    }
    return proof;
  }

  /** Takes a vertex's id, its distance as it is printed, and its parent's id if it has one. */
  public interface RowVisitor {
    void row(String vertex, String distance, @Nullable String parent) throws IOException;
  }
}
