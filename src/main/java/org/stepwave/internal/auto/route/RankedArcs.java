package org.stepwave.internal.auto.route;

import java.util.Arrays;
import java.util.function.IntPredicate;
import org.stepwave.internal.auto.prepare.MemoryBudget;
import org.stepwave.internal.store.ArcArray;
import org.stepwave.internal.store.Assembler;
import org.stepwave.internal.store.Csr;
import org.stepwave.internal.store.VertexIds;
import org.stepwave.internal.store.WeightType;

/**
 * One side of a {@link Hierarchy} as it is collected. Each arc is listed under its lower end, and
 * the ranks come in ascending order. The other ends have no ranks until all is done.
 */
final class RankedArcs {
  private static final int BYTES_FOR_AN_ARC = 16;

  private final int[] offsets;
  private final MemoryBudget budget;
  private int[] ends = {};
  private long[] weights = {};
  private int[] middles = {};
  private int rankCount;

  /** Where the next arc into each vertex of an overlay goes, or -1 if it is not wanted. */
  private int[] cursors = {};

  RankedArcs(int vertexCount, MemoryBudget budget) {
    budget.reserve((long) Integer.BYTES * vertexCount);
    offsets = new int[vertexCount + 1];
    this.budget = budget;
  }

  /** Gives the next rank the arcs that leave a vertex. */
  void addArcsFrom(Overlay overlay, int tail) {
    int size = offsets[rankCount];
    makeRoom((long) size + overlay.degree(tail));
    for (int arc = overlay.starts[tail], end = overlay.ends[tail]; arc < end; arc++) {
      if (overlay.hops[arc] != Overlay.DROPPED) {
        set(size++, overlay.originals[overlay.heads[arc]], overlay, arc);
      }
    }
    offsets[++rankCount] = size;
  }

  /** Gives the next ranks the arcs into some vertices. */
  void addArcsInto(Overlay overlay, IntPredicate isChosen) {
    if (cursors.length < overlay.count) {
      budget.reserve((long) Integer.BYTES * overlay.count);
      cursors = new int[overlay.count];
    }
    Arrays.fill(cursors, 0, overlay.count, 0);
    for (int tail = 0; tail < overlay.count; tail++) {
      for (int arc = overlay.starts[tail], end = overlay.ends[tail]; arc < end; arc++) {
        cursors[overlay.heads[arc]] += overlay.hops[arc] == Overlay.DROPPED ? 0 : 1;
      }
    }
    for (int v = 0; v < overlay.count; v++) {
      int degree = cursors[v];
      cursors[v] = -1;
      if (isChosen.test(v)) {
        cursors[v] = offsets[rankCount];
        offsets[++rankCount] = budget.checkLength((long) cursors[v] + degree);
      }
    }
    makeRoom(offsets[rankCount]);
    for (int tail = 0; tail < overlay.count; tail++) {
      placeArcsOf(overlay, tail);
    }
  }

  /** Turns the other ends and the middles into ranks, once every vertex has one. */
  void translate(int[] ranks) {
    for (int arc = 0; arc < offsets[rankCount]; arc++) {
      ends[arc] = ranks[ends[arc]];
      middles[arc] = middleIn(ranks, arc);
    }
  }

  int firstArc(int rank) {
    return offsets[rank];
  }

  int otherEnd(int arc) {
    return ends[arc];
  }

  /** The side, with each rank replaced by another. */
  Hierarchy.Side finish(int[] renamed, WeightType type) {
    int size = offsets[rankCount];
    boolean narrow =
        type == WeightType.INTEGER
            && Arrays.stream(weights, 0, size).max().orElse(0) <= Integer.MAX_VALUE;
    budget.reserve(ArcArray.bytes(size, narrow) + Integer.BYTES * ((long) size + rankCount));
    int[] cursors = new int[rankCount + 1];
    for (int rank = 0; rank < rankCount; rank++) {
      cursors[renamed[rank] + 1] = offsets[rank + 1] - offsets[rank];
    }
    ArcArray arcs = new ArcArray(Assembler.startCursors(cursors), narrow);
    int[] newMiddles = new int[size];
    for (int rank = 0; rank < rankCount; rank++) {
      for (int arc = offsets[rank]; arc < offsets[rank + 1]; arc++) {
        int place = cursors[renamed[rank] + 1]++;
        arcs.set(place, renamed[ends[arc]], weights[arc]);
        newMiddles[place] = middleIn(renamed, arc);
      }
    }
    return new Hierarchy.Side(
        Csr.adopt(VertexIds.range(0, rankCount), type, false, cursors, arcs), newMiddles);
  }

  private int middleIn(int[] ranks, int arc) {
    return middles[arc] == Hierarchy.NO_MIDDLE ? Hierarchy.NO_MIDDLE : ranks[middles[arc]];
  }

  private void placeArcsOf(Overlay overlay, int tail) {
    for (int arc = overlay.starts[tail], end = overlay.ends[tail]; arc < end; arc++) {
      int head = overlay.heads[arc];
      if (cursors[head] >= 0 && overlay.hops[arc] != Overlay.DROPPED) {
        set(cursors[head]++, overlay.originals[tail], overlay, arc);
      }
    }
  }

  private void set(int place, int otherEnd, Overlay overlay, int arc) {
    ends[place] = otherEnd;
    weights[place] = overlay.weights[arc];
    middles[place] = overlay.middles[arc];
  }

  private void makeRoom(long size) {
    if (size > ends.length) {
      int room = budget.checkLength(Math.max(size + size / 2, 2L * offsets.length));
      budget.reserve((long) BYTES_FOR_AN_ARC * (room - ends.length));
      ends = Arrays.copyOf(ends, room);
      weights = Arrays.copyOf(weights, room);
      middles = Arrays.copyOf(middles, room);
    }
  }
}
