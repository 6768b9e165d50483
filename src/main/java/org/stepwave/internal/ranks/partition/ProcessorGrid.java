package org.stepwave.internal.ranks.partition;

import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Arrays;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import org.stepwave.internal.ranks.comm.Communicator;
import org.stepwave.internal.ranks.comm.Inbox;
import org.stepwave.internal.ranks.comm.Messages;

/**
 * Where vertices and arcs live, on a grid of ranks that is numbered row by row.
 *
 * <p>An arc lives in the row of its tail's owner and the column of its head's owner. So a label
 * travels along a row to the arcs that leave its vertex, and a request along a column to the owner
 * of its own. With one column, the 1D layout, a vertex's arcs live with it and the first of those
 * steps is not needed.
 */
public final class ProcessorGrid {
  public final Communicator world;
  public final Partition partition;
  public final int columns;
  public final Communicator gridRow;

  /**
   * The ranks of this grid column. Requests collect in it during a round, so even with one column
   * it is not {@link #world}, whose exchanges would deliver them too soon.
   */
  public final Communicator gridColumn;

  /** The arcs here are kept in rows, one for each slot from this one on. */
  private final int firstSlot;

  /** Collective. */
  public ProcessorGrid(Communicator world, Partition partition, int columns) {
    this.world = world;
    this.partition = partition;
    this.columns = columns;
    gridRow = world.split(world.rank() / columns);
    gridColumn = world.split(world.rank() % columns);
    firstSlot = partition.slot(world.rank() / columns * columns, 0);
  }

  public int ownCount() {
    return partition.sizeOf(world.rank());
  }

  public int rowCount() {
    return columns == 1 ? ownCount() : partition.slot(columns, 0);
  }

  public boolean owns(int slot) {
    return partition.ownerOfSlot(slot) == world.rank();
  }

  public int slotOfOwn(int index) {
    return partition.slot(world.rank(), index);
  }

  /** The indices of those of some slots that this rank owns. */
  public IntStream ownIndices(IntList slots) {
    return slots.intStream().filter(this::owns).map(partition::indexOfSlot);
  }

  /** This rank's value for a slot that it owns, given by index, and otherwise the largest long. */
  public long ifOwn(int slot, IntToLongFunction value) {
    return owns(slot) ? value.applyAsLong(partition.indexOfSlot(slot)) : Long.MAX_VALUE;
  }

  /** Collective: its owner's value for a slot. */
  public long askOwner(int slot, IntToLongFunction value) {
    return world.min(ifOwn(slot, value))[0];
  }

  /**
   * Collective: pointer jumping. Given each own vertex's parent as a slot, it doubles the way to
   * the ancestor that each knows, until that exceeds the number of vertices. A negative number ends
   * a path, and is passed down it. An ancestor that is left is on a cycle.
   */
  public int[] farthestAncestors(int[] parents, int vertexCount) {
    int[] ancestors = parents.clone();
    for (long reach = 1;
        reach <= vertexCount && world.any(Arrays.stream(ancestors).anyMatch(slot -> slot >= 0));
        reach *= 2) {
      int[] known = Arrays.stream(ancestors).filter(slot -> slot >= 0).toArray();
      int[] further =
          Inbox.lookUp(
              world, known, partition::ownerOfSlot, slot -> ancestors[partition.indexOfSlot(slot)]);
      for (int vertex = 0, next = 0; vertex < ancestors.length; vertex++) {
        if (ancestors[vertex] >= 0) {
          ancestors[vertex] = further[next++];
        }
      }
    }
    return ancestors;
  }

  /** The rank that holds an arc. */
  public int homeOf(int tailSlot, int headSlot) {
    return partition.ownerOfSlot(tailSlot) / columns * columns
        + partition.ownerOfSlot(headSlot) % columns;
  }

  /** The row for a tail's arcs, on the ranks of this grid row. */
  public int rowOf(int tailSlot) {
    return tailSlot - firstSlot;
  }

  /**
   * Sends a value to the owner of an arc's head, in the column's next exchange. It arrives with the
   * tail's slot and the head's index.
   */
  public void send(int headSlot, int tailSlot, long word) {
    int owner = partition.ownerOfSlot(headSlot);
    int row = columns == 1 ? owner : owner / columns;
    Messages.add(gridColumn.to(row), tailSlot, partition.indexOfSlot(headSlot), word);
  }
}
