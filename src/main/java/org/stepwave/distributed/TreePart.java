package org.stepwave.distributed;

import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.stepwave.graph.Internal;
import org.stepwave.graph.WeightType;
import org.stepwave.solver.Counts;
import org.stepwave.solver.Labels;
import org.stepwave.solver.PathTree;

/**
 * One rank's part of the answer to a query. All of its methods that look at distances are
 * collective.
 */
@Internal
public final class TreePart {
  private static final int VERTICES_IN_A_PIECE = 1 << 16;

  private final PartCertificate certificate;
  private final GraphPart part;
  private final Communicator world;
  private final WeightType type;
  private final Counts counts;
  private final double communicationMs;
  private PartCertificate.@Nullable Proof proof;

  TreePart(PartCertificate certificate, Counts counts, double communicationMs) {
    this.certificate = certificate;
    this.counts = counts;
    this.communicationMs = communicationMs;
    part = certificate.part();
    world = part.world;
    type = certificate.metric().type();
    for (int v = 0; v < part.layout.ownCount(); v++) {
      if (type.isOutOfRange(certificate.label(v))) {
        throw type.doesNotFit(certificate.id(v));
      }
    }
  }

  /** The operations of all ranks together. */
  public Counts counts() {
    return counts;
  }

  /** The time that this rank spent in collective operations, waiting included. */
  public double communicationMs() {
    return communicationMs;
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
      return world.sum(reached().mapToLong(certificate::label).sum())[0] & Labels.CHECKSUM_MASK;
    }
    double own = reached().mapToLong(certificate::label).mapToDouble(type::toDouble).sum();
    return Arrays.stream(world.allGather(type.floor(own))).mapToDouble(type::toDouble).sum();
  }

  /** Gives rank 0's visitor a row for each vertex, in order. Rank 0 gets them a piece at a time. */
  public void visitAll(RowVisitor visitor) throws IOException {
    for (long from = 0; from < part.ids().size(); from += VERTICES_IN_A_PIECE) {
      int[] slots =
          IntStream.range((int) from, (int) Math.min(part.ids().size(), from + VERTICES_IN_A_PIECE))
              .map(part.partition::slotOf)
              .toArray();
      int[] tree = proof().parents;
      Arrays.stream(slots)
          .filter(part.layout::owns)
          .forEach(slot -> world.to(0).addAll(LongArrayList.wrap(row(slot, tree))));
      LongArrayList[] rows = world.allToAll();
      int[] read = new int[world.size()];
      for (int i = 0; i < slots.length && world.rank() == 0; i++) {
        int owner = part.partition.ownerOfSlot(slots[i]);
        visit(
            slots[i],
            rows[owner].getLong(read[owner]++),
            (int) rows[owner].getLong(read[owner]++),
            visitor);
      }
    }
  }

  /**
   * Gives rank 0's visitor the rows of the path to a vertex, source first, or the vertex's own row
   * if there is none.
   */
  public void visitPath(int target, RowVisitor visitor) throws IOException {
    int[] tree = proof().parents;
    Deque<long[]> path = new ArrayDeque<>();
    for (int slot = part.partition.slotOf(target); slot != PathTree.NO_PARENT; ) {
      long[] row =
          world.min(
              part.layout.owns(slot)
                  ? row(slot, tree)
                  : new long[] {Long.MAX_VALUE, Long.MAX_VALUE});
      if (world.rank() == 0) {
        path.push(new long[] {slot, row[0], row[1]});
      }
      slot = (int) row[1];
    }
    for (long[] step : path) {
      visit((int) step[0], step[1], (int) step[2], visitor);
    }
  }

  /** An own vertex's label and its parent's slot. */
  private long[] row(int slot, int[] tree) {
    int vertex = part.partition.indexOfSlot(slot);
    return new long[] {
      certificate.label(vertex), tree[vertex] == slot ? PathTree.NO_PARENT : tree[vertex]
    };
  }

  private void visit(int slot, long label, int parentSlot, RowVisitor visitor) throws IOException {
    visitor.row(
        part.partition.vertexOf(slot),
        label == Labels.INFINITE ? "inf" : type.format(label),
        parentSlot == PathTree.NO_PARENT
            ? PathTree.NO_PARENT
            : part.partition.vertexOf(parentSlot));
  }

  private IntStream reached() {
    return IntStream.range(0, part.layout.ownCount())
        .filter(vertex -> certificate.label(vertex) != Labels.INFINITE);
  }

  private PartCertificate.Proof proof() {
    if (proof == null) {
      proof = certificate.check();
    }
    return proof;
  }

  /**
   * Takes a vertex, its distance as it is printed, and its parent or {@link PathTree#NO_PARENT}.
   */
  public interface RowVisitor {
    void row(int vertex, String distance, int parent) throws IOException;
  }
}
