package org.stepwave.internal.ranks.result;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.io.IOException;
import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntUnaryOperator;
import java.util.function.ObjIntConsumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.stepwave.internal.ranks.comm.Communicator;
import org.stepwave.internal.ranks.comm.Inbox;
import org.stepwave.internal.ranks.comm.Traffic;
import org.stepwave.internal.ranks.load.GraphPart;
import org.stepwave.internal.ranks.partition.Partition;
import org.stepwave.internal.ranks.partition.RankRanges;
import org.stepwave.internal.spi.Labels;
import org.stepwave.internal.spi.OperationCounts;
import org.stepwave.internal.store.WeightType;
import org.stepwave.solver.PathTree;

/**
 * One rank's part of the answer to a query. All of its methods that look at distances or counts are
 * collective.
 */
public final class TreePart {

  /** The rows that a rank fetches at a time. More saves supersteps, and needs larger buffers. */
  private static final int ROWS_IN_AN_EXCHANGE = 1 << 16;

  private final PartCertificate certificate;
  private final GraphPart part;
  private final Communicator world;
  private final Partition partition;
  private final WeightType type;
  private final OwnCounts ownCounts;
  private final long limit;
  private final long bound;

  /** Own vertices beyond the limit that a path to one within it passes through. */
  private final BitSet onPathsBack = new BitSet();

  private PartCertificate.@Nullable Proof proof;

  /** Collective. Vertices beyond the limit count as unreached, as in a {@link PathTree}. */
  public TreePart(PartCertificate certificate, long limit, long bound, OwnCounts ownCounts) {
    this.certificate = certificate;
    this.limit = limit;
    this.bound = bound;
    this.ownCounts = ownCounts;
    part = certificate.part();
    world = part.world;
    partition = part.partition;
    type = certificate.metric().type();

    if (limit < certificate.limit()) {
      markPathsBack();
    }
  }

  /** The operations of all ranks together. */
  public OperationCounts counts() {
    long[] sums = world.sum(ownCounts.insertions, ownCounts.scans, ownCounts.relaxations);
    OperationCounts counts = OperationCounts.of(sums[0], sums[1], sums[2]);
    return ownCounts.traffic.addTo(counts.with("phases", ownCounts.phases), world);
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
    int count = world.rank() == 0 ? part.directory().size() : 0;
    visit(count, vertex -> vertex, this::label, visitor);
  }

  /** Gives each rank's visitor its share of those rows. Rank 0 gets the first. */
  public void visitShare(RowVisitor visitor) throws IOException {
    RankRanges shares = RankRanges.equal(part.directory().size(), world.size());
    int start = shares.start(world.rank());
    visit(shares.length(world.rank()), row -> start + row, this::label, visitor);
  }

  /**
   * Gives rank 0's visitor the rows of the path to a vertex, source first, or the vertex's own row
   * if there is none.
   */
  public void visitPath(int target, RowVisitor visitor) throws IOException {
    int slot = partition.slotOf(target);
    String id = part.idsOfSlots(slot)[0];
    if (part.grid.askOwner(slot, this::label) != Labels.INFINITE) {
      int[] path = pathTo(slot);
      visit(path.length, step -> path[step], this::labelOnAPath, visitor);
    } else if (world.rank() == 0) {
      visitor.row(id, "inf", null);
    }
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

  /** The vertices of the path to a slot, source first. Only rank 0 gets them. */
  private int[] pathTo(int target) {
    int[] parents = proof().parents;
    IntArrayList path = new IntArrayList();
    for (int slot = target; slot != PathTree.NO_PARENT; ) {
      for (long parent : world.allGather(ownAncestors(slot, parents))) {
        if (world.rank() == 0) {
          path.add(slot);
        }
        slot = (int) parent;
      }
    }
    return partition.verticesOf(IntArrays.reverse(path.toIntArray()));
  }

  /** A slot's parent, grandparent and so on, for as long as this rank knows them. */
  private long[] ownAncestors(int start, int[] parents) {
    LongArrayList ancestors = new LongArrayList();
    for (int slot = start;
        slot != PathTree.NO_PARENT && part.grid.owns(slot);
        ancestors.add(slot)) {
      slot = parentOf(slot, parents);
    }
    return ancestors.toLongArray();
  }

  /** The slot of an own slot's parent, if a path passes through it and it is no root. */
  private int parentOf(int slot, int[] parents) {
    int vertex = partition.indexOfSlot(slot);
    boolean hasNone = parents[vertex] == slot || labelOnAPath(vertex) == Labels.INFINITE;
    return hasNone ? PathTree.NO_PARENT : parents[vertex];
  }

  /** Each rank gives the number of rows that it wants, if any, and the vertex of each. */
  private void visit(int count, IntUnaryOperator vertexOf, Labels shown, RowVisitor visitor)
      throws IOException {
    int[] parents = proof().parents;
    ObjIntConsumer<LongArrayList> describe =
        (words, slot) -> {
          words.add(shown.get(partition.indexOfSlot(slot)));
          words.add(parentOf(slot, parents));
        };
    world.inRuns(
        count,
        ROWS_IN_AN_EXCHANGE,
        (from, to) -> fetch(IntStream.range(from, to).map(vertexOf).toArray(), describe, visitor));
  }

  private void fetch(int[] vertices, ObjIntConsumer<LongArrayList> describe, RowVisitor visitor)
      throws IOException {
    int[] slots = partition.slotsOf(vertices);
    Inbox rows = Inbox.ask(world, slots, partition::ownerOfSlot, describe);
    long[] distances = new long[slots.length];
    int[] parentSlots = new int[slots.length];
    for (int i = 0; i < slots.length; i++) {
      distances[i] = rows.word(partition.ownerOfSlot(slots[i]));
      parentSlots[i] = (int) rows.word(partition.ownerOfSlot(slots[i]));
    }
    String[] ids = part.directory().idsOf(vertices);
    String[] parentIds =
        part.idsOfSlots(Arrays.stream(parentSlots).filter(slot -> slot >= 0).toArray());
    for (int i = 0, next = 0; i < slots.length; i++) {
      visitor.row(
          ids[i],
          distances[i] == Labels.INFINITE ? "inf" : type.format(distances[i]),
          parentSlots[i] >= 0 ? parentIds[next++] : null);
    }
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
        world.to(partition.ownerOfSlot(tree[vertex])).add(partition.indexOfSlot(tree[vertex]));
      }
      climbing.clear();
      for (long parent : world.exchangeWords().toArray()) {
        if (labelOnAPath((int) parent) == Labels.INFINITE) {
          onPathsBack.set((int) parent);
          climbing.add((int) parent);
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

  /**
   * One rank's counts for one search. They are summed on demand, so no search is timed with that.
   */
  public record OwnCounts(
      long insertions, long scans, long relaxations, long phases, Traffic traffic) {}

  /** Takes a vertex's id, its distance as it is printed, and its parent's id if it has one. */
  public interface RowVisitor {
    void row(String vertex, String distance, @Nullable String parent) throws IOException;
  }
}
