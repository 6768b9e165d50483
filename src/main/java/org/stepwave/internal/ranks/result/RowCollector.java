package org.stepwave.internal.ranks.result;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.io.IOException;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.stepwave.internal.ranks.comm.Inbox;
import org.stepwave.internal.ranks.load.GraphPart;
import org.stepwave.internal.ranks.partition.Partition;
import org.stepwave.internal.spi.Labels;
import org.stepwave.internal.store.WeightType;
import org.stepwave.solver.PathTree;

/**
 * Brings the rows of a result to the ranks that write them, a piece at a time. All of its methods
 * are collective.
 *
 * @param labels by index, as they are printed
 * @param onPaths by index: infinite for a vertex that no path passes through
 * @param parents by index, as slots. A root is its own
 */
record RowCollector(
    GraphPart part, WeightType type, Labels labels, Labels onPaths, IntList parents) {
  /** The rows of a result that rank 0 fetches at a time. */
  private static final int ROWS_IN_AN_EXCHANGE = 1 << 16;

  void visitAll(TreePart.RowVisitor visitor) throws IOException {
    int size = part.directory().size();
    for (long from = 0; from < size; from += ROWS_IN_AN_EXCHANGE) {
      int to = (int) Math.min(size, from + ROWS_IN_AN_EXCHANGE);
      visit(onRankZero(IntStream.range((int) from, to)), visitor);
    }
  }

  /** Gives each rank an equal share of the rows, in their order. */
  void visitShare(TreePart.RowVisitor visitor) throws IOException {
    long size = part.directory().size();
    long share = (size + part.world.size() - 1) / part.world.size();
    long start = Math.min(size, share * part.world.rank());
    long end = Math.min(size, start + share);
    for (long done = 0; done < share; done += ROWS_IN_AN_EXCHANGE) {
      long from = Math.min(end, start + done);
      long to = Math.min(end, from + ROWS_IN_AN_EXCHANGE);
      visit(IntStream.range((int) from, (int) to).toArray(), visitor);
    }
  }

  void visitPath(int target, TreePart.RowVisitor visitor) throws IOException {
    IntArrayList path = new IntArrayList();
    int length = 0;
    for (int slot = part.partition.slotsOf(new int[] {target})[0]; slot != PathTree.NO_PARENT; ) {
      for (long parent : part.world.allGather(ownAncestors(slot))) {
        length++;
        if (part.world.rank() == 0) {
          path.add(slot);
        }
        slot = (int) parent;
      }
    }
    int[] vertices = part.partition.verticesOf(IntArrays.reverse(path.toIntArray()));
    for (long from = 0; from < length; from += ROWS_IN_AN_EXCHANGE) {
      visit(Arrays.stream(vertices).skip(from).limit(ROWS_IN_AN_EXCHANGE).toArray(), visitor);
    }
  }

  /** A slot's parent, grandparent and so on, for as long as this rank knows them. */
  private long[] ownAncestors(int start) {
    LongArrayList ancestors = new LongArrayList();
    for (int slot = start;
        slot != PathTree.NO_PARENT && part.grid.owns(slot);
        ancestors.add(slot)) {
      slot = parentOf(part.partition.indexOfSlot(slot));
    }
    return ancestors.toLongArray();
  }

  /** Each rank gives the vertices whose rows it wants, if any. */
  private void visit(int[] vertices, TreePart.RowVisitor visitor) throws IOException {
    Partition partition = part.partition;
    int[] slots = partition.slotsOf(vertices);
    Inbox rows = Inbox.ask(part.world, slots, partition::ownerOfSlot, this::addRow);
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

  private void addRow(LongArrayList words, int slot) {
    int vertex = part.partition.indexOfSlot(slot);
    words.add(labels.get(vertex));
    words.add(parentOf(vertex));
  }

  private int parentOf(int vertex) {
    boolean isRoot = parents.getInt(vertex) == part.grid.slotOfOwn(vertex);
    return isRoot || onPaths.get(vertex) == Labels.INFINITE
        ? PathTree.NO_PARENT
        : parents.getInt(vertex);
  }

  private int[] onRankZero(IntStream vertices) {
    return part.world.rank() == 0 ? vertices.toArray() : new int[0];
  }
}
