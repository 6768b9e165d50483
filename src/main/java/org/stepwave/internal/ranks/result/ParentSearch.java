package org.stepwave.internal.ranks.result;

import it.unimi.dsi.fastutil.ints.Int2ObjectAVLTreeMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectSortedMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.Arrays;
import org.stepwave.internal.advice.Capacity;
import org.stepwave.internal.ranks.comm.Communicator;
import org.stepwave.internal.ranks.comm.Messages;
import org.stepwave.internal.ranks.partition.Partition;
import org.stepwave.internal.ranks.partition.ProcessorGrid;

/**
 * Finds the parents that give paths of the fewest tight arcs, by a breadth-first search.
 *
 * <p>A road network has thousands of levels, and a superstep for each would take far longer than
 * the search for the distances did. So a rank runs ahead through its own vertices, and corrects a
 * vertex's level if a lower one arrives later. That is rare, since most have just one tight arc.
 */
final class ParentSearch {
  /**
   * The arcs that a rank runs ahead through in one superstep. They take about a millisecond. More
   * saves supersteps, and corrects more levels.
   */
  private static final int MOST_ARCS_AHEAD = 1 << 15;

  private static final int UNREACHED = Integer.MAX_VALUE;

  private final ProcessorGrid grid;
  private final Communicator world;
  private final Partition partition;
  private final int[] parents;
  private final int[] levels;

  /** The own vertices still to be scanned, by level. An entry is stale if the level has fallen. */
  private final Int2ObjectSortedMap<IntArrayList> queue = new Int2ObjectAVLTreeMap<>();

  /** The tight arcs that leave own vertices, as compressed rows of slots. */
  private final int[] offsets;

  private int[] heads = {};

  /** Parents are written to the array as slots. */
  ParentSearch(ProcessorGrid grid, int[] parents) {
    this.grid = grid;
    this.parents = parents;
    world = grid.world;
    partition = grid.partition;
    levels = new int[parents.length];
    Arrays.fill(levels, UNREACHED);
    offsets = new int[parents.length + 1];
  }

  /** Makes an own vertex its own parent. */
  void addRoot(int vertex) {
    adopt(grid.slotOfOwn(vertex), vertex, 0);
  }

  /** Notes a tight arc into an own vertex. It waits in the world's next exchange. */
  void addArc(int tailSlot, int head) {
    world
        .to(partition.ownerOfSlot(tailSlot))
        .add((long) partition.indexOfSlot(tailSlot) << 32 | grid.slotOfOwn(head));
  }

  /** Collective. */
  void grow() {
    keepArcs(world.allToAll());
    for (long[] least = {0}; least[0] < UNREACHED; ) {
      least[0] = scan(least[0]);
      Messages.forEach(world.exchangeMessages(least), this::adopt);
    }
  }

  private void keepArcs(LongArrayList[] received) {
    long count = Arrays.stream(received).mapToLong(LongArrayList::size).sum();
    heads = new int[Capacity.checkedCount(count, "arcs on shortest paths")];
    for (LongArrayList arcs : received) {
      arcs.forEach(arc -> offsets[Messages.upper(arc)]++);
    }
    for (int vertex = 1; vertex < offsets.length; vertex++) {
      offsets[vertex] += offsets[vertex - 1];
    }
    for (LongArrayList arcs : received) {
      arcs.forEach(arc -> heads[--offsets[Messages.upper(arc)]] = Messages.lower(arc));
    }
  }

  /** Scans a level that is final, and a little more. Returns the least level that is left. */
  private int scan(long finalLevel) {
    int leastSent = UNREACHED;
    for (long work = 0; !queue.isEmpty(); ) {
      int level = queue.firstIntKey();
      int budget = level <= finalLevel ? Communicator.ARCS_IN_AN_EXCHANGE : MOST_ARCS_AHEAD;
      IntArrayList vertices = queue.get(level);
      for (; work < budget && !vertices.isEmpty(); work++) {
        int tail = vertices.popInt();
        if (levels[tail] == level) {
          work += offsets[tail + 1] - offsets[tail];
          leastSent = offerChildren(tail) ? Math.min(leastSent, level + 1) : leastSent;
        }
      }
      if (!vertices.isEmpty()) {
        return Math.min(leastSent, level);
      }
      queue.remove(level);
    }
    return leastSent;
  }

  /** Returns whether any is on another rank. */
  private boolean offerChildren(int tail) {
    boolean sent = false;
    for (int arc = offsets[tail]; arc < offsets[tail + 1]; arc++) {
      int head = partition.indexOfSlot(heads[arc]);
      if (grid.owns(heads[arc])) {
        adopt(grid.slotOfOwn(tail), head, levels[tail] + 1L);
      } else {
        LongArrayList words = world.to(partition.ownerOfSlot(heads[arc]));
        Messages.add(words, grid.slotOfOwn(tail), head, levels[tail] + 1L);
        sent = true;
      }
    }
    return sent;
  }

  private void adopt(int parentSlot, int vertex, long level) {
    if (level < levels[vertex]) {
      levels[vertex] = (int) level;
      parents[vertex] = parentSlot;
      queue.computeIfAbsent((int) level, unused -> new IntArrayList()).add(vertex);
    }
  }
}
