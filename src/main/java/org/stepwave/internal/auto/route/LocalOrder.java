package org.stepwave.internal.auto.route;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Ranks the vertices anew, so that those which lie close in the graph lie close in memory. In the
 * order of their removal, most steps of a climb and most looks at the {@link TopTable} would miss
 * the cache.
 *
 * <p>Every arc below the core still leads to a higher rank, and the top has the same vertices.
 * Without it, New York's routes take 1.2 times as long.
 */
final class LocalOrder {
  private static final int UNPLACED = -1;

  private final List<RankedArcs> sides;

  /** Each old rank's new one. */
  private final int[] renamed;

  private final IntArrayList stack = new IntArrayList();
  private int lowestGiven;

  private LocalOrder(List<RankedArcs> sides, int count, int coreStart) {
    this.sides = sides;
    renamed = new int[count];
    Arrays.setAll(renamed, rank -> rank < coreStart ? UNPLACED : rank);
    lowestGiven = coreStart;
  }

  /** Each old rank's new one. The core keeps its ranks. */
  static int[] of(List<RankedArcs> sides, int count, int topStart, int coreStart) {
    LocalOrder order = new LocalOrder(sides, count, coreStart);
    int[] byRegion = order.byRegion();
    Arrays.stream(byRegion).filter(rank -> rank >= topStart).forEach(order::placeAfterAllAbove);
    Arrays.stream(byRegion).forEach(order::placeAfterAllAbove);
    return order.renamed;
  }

  /** The ranks in preorder of the tree in which each hangs from its lowest higher neighbour. */
  private int[] byRegion() {
    int root = renamed.length;
    int[] parents = new int[root];
    int[] sizes = new int[root + 1];
    for (int rank = 0; rank < root; rank++) {
      parents[rank] = lowestAbove(rank);
      sizes[rank]++;
      sizes[parents[rank]] += sizes[rank];
    }
    int[] order = new int[root];
    int[] nextPlaces = new int[root + 1];
    for (int rank = root - 1; rank >= 0; rank--) {
      int place = nextPlaces[parents[rank]];
      nextPlaces[parents[rank]] += sizes[rank];
      nextPlaces[rank] = place + 1;
      order[place] = rank;
    }
    return order;
  }

  private int lowestAbove(int rank) {
    int lowest = renamed.length;
    for (RankedArcs side : sides) {
      for (int arc = side.firstArc(rank); arc < side.firstArc(rank + 1); arc++) {
        lowest = side.otherEnd(arc) > rank ? Math.min(lowest, side.otherEnd(arc)) : lowest;
      }
    }
    return lowest;
  }

  /** A depth-first search upwards. The complement of a rank on the stack marks its second visit. */
  private void placeAfterAllAbove(int start) {
    stack.push(start);
    while (!stack.isEmpty()) {
      int rank = stack.popInt();
      if (rank < 0) {
        renamed[~rank] = --lowestGiven;
      } else if (renamed[rank] == UNPLACED) {
        stack.push(~rank);
        for (RankedArcs side : sides) {
          pushUnplaced(side, rank);
        }
      }
    }
  }

  private void pushUnplaced(RankedArcs side, int rank) {
    for (int arc = side.firstArc(rank); arc < side.firstArc(rank + 1); arc++) {
      if (renamed[side.otherEnd(arc)] == UNPLACED) {
        stack.push(side.otherEnd(arc));
      }
    }
  }
}
