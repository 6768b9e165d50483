package org.stepwave.internal.auto.route;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import org.stepwave.internal.parallel.Interruption;
import org.stepwave.internal.spi.Labels;
import org.stepwave.internal.store.Csr;
import org.stepwave.internal.store.WeightType;

/**
 * Searches from both ends of a pair in a {@link Hierarchy}. In a flat one that is bidirectional
 * Dijkstra. It is used again and again, by one thread at a time.
 */
public final class PairSearch {
  private final Hierarchy hierarchy;
  private final WeightType type;
  final Climb forward;
  final Climb backward;
  private final TopEntries entries;
  private final TopEntries exits;

  /** The length of the shortest path so far, and the rank at which its two halves meet. */
  private long best;

  private int meeting;

  public PairSearch(Hierarchy hierarchy) {
    this.hierarchy = hierarchy;
    type = hierarchy.type();
    forward = new Climb(hierarchy.up, hierarchy.down);
    backward = new Climb(hierarchy.down, hierarchy.up);
    entries = new TopEntries(hierarchy, /* forward= */ true);
    exits = new TopEntries(hierarchy, /* forward= */ false);
  }

  public long bytes() {
    return forward.bytes() + backward.bytes();
  }

  /** What all its searches have cost, in the units of {@link WorkCosts}. */
  public long work() {
    return forward.work + backward.work;
  }

  /** The distance as a label, which is {@link Labels#INFINITE} if it exceeds the bound. */
  public long distance(int source, int target, long bound) {
    if (hierarchy.top.size == 0) {
      return search(source, target, bound);
    }
    climb(source, target, hierarchy.size() - hierarchy.top.size, bound);
    entries.collect(forward);
    exits.collect(backward);
    long distance = Math.min(best, entries.distanceTo(exits));
    return distance <= bound ? distance : Labels.INFINITE;
  }

  /** As {@link #distance}, and {@link #path} can then be asked. */
  public long search(int source, int target, long bound) {
    climb(source, target, hierarchy.coreStart, bound);
    crossTheCore(bound);
    return best <= bound ? best : Labels.INFINITE;
  }

  /** The vertices of the path that the last {@link #search} found, source first. */
  public int[] path() {
    IntArrayList ranks = IntArrayList.of(meeting);
    appendAncestors(forward, ranks);
    IntArrays.reverse(ranks.elements(), 0, ranks.size());
    appendAncestors(backward, ranks);
    return hierarchy.unpack(ranks);
  }

  private void climb(int source, int target, int ceiling, long bound) {
    forward.climb(hierarchy.rankOf(source), ceiling, bound);
    backward.climb(hierarchy.rankOf(target), ceiling, bound);
    best = Labels.INFINITE;
    for (int i = 0; i < forward.reached.size(); i++) {
      meetAt(forward.reached.getInt(i));
    }
  }

  /** The side with the shorter queue goes next, which matters where degrees differ widely. */
  private void crossTheCore(long bound) {
    forward.enterCore(hierarchy.coreStart);
    backward.enterCore(hierarchy.coreStart);
    for (long step = 1; forward.queued() > 0 && backward.queued() > 0; step++) {
      long atLeast = type.add(forward.radius(), backward.radius());
      if (atLeast >= best || atLeast > bound) {
        return;
      }
      Interruption.checkAt(step);
      Climb side = forward.queued() <= backward.queued() ? forward : backward;
      int rank = side.settle();
      if (rank >= 0) {
        meetAround(rank, side == forward ? hierarchy.up.arcs() : hierarchy.down.arcs());
      }
    }
  }

  private void meetAround(int rank, Csr arcs) {
    for (int arc = arcs.firstArc(rank), end = arcs.endArc(rank); arc < end; arc++) {
      meetAt(arcs.head(arc));
    }
  }

  private void meetAt(int rank) {
    if (forward.labels[rank] != Labels.INFINITE && backward.labels[rank] != Labels.INFINITE) {
      long length = type.add(forward.labels[rank], backward.labels[rank]);
      if (length < best) {
        best = length;
        meeting = rank;
      }
    }
  }

  private void appendAncestors(Climb climb, IntArrayList ranks) {
    for (int rank = meeting; climb.parents[rank] != rank; rank = climb.parents[rank]) {
      ranks.add(climb.parents[rank]);
    }
  }
}
