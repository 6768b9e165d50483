package org.stepwave.internal.auto.route;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.stepwave.internal.parallel.SharedRange;
import org.stepwave.internal.store.Csr;

/**
 * The arcs of a {@link Hierarchy} by which some targets are reached going down. One pass over them
 * turns a climb into a row of a matrix: RPHAST (Delling, Goldberg and Werneck, 2011).
 *
 * <p>For a few rows it takes all arcs above the targets. For many, it climbs from each target, as
 * the buckets of Knopp, Sanders, Schultes, Schulz and Wagner (2007) do, and takes only the arcs of
 * those trees. That is a fifth as many.
 *
 * <p>Its ranks have <em>places</em>, in ascending order.
 */
public final class Selection {
  /** Climbs from so many targets cost what their smaller selection saves a row. */
  private static final int CLIMBS_FOR_A_ROW = 8;

  final Hierarchy hierarchy;

  /** The rank at each place. */
  final int[] ranks;

  /** How many of those are in the core. */
  final int coreCount;

  /** The place of each target. */
  final int[] targets;

  // The arcs, in descending order of their heads, so that a tail's own arcs come before them.
  final int[] tails;
  final int[] heads;
  final long[] weights;

  /** A bit for each rank that has a place, and the number of bits before each word. */
  private final long[] words;

  private final int[] placesBefore;

  private Selection(Hierarchy hierarchy, int[] targetRanks, Marks marks) {
    this.hierarchy = hierarchy;
    words = marks.ranks.toLongArray();
    placesBefore = new int[words.length];
    for (int word = 1; word < words.length; word++) {
      placesBefore[word] = placesBefore[word - 1] + Long.bitCount(words[word - 1]);
    }
    ranks = marks.ranks.stream().toArray();
    coreCount = marks.ranks.get(hierarchy.coreStart, hierarchy.size()).cardinality();
    targets = Arrays.stream(targetRanks).map(this::placeOf).toArray();
    tails = new int[marks.arcs.cardinality()];
    heads = new int[tails.length];
    weights = new long[tails.length];
    Csr down = hierarchy.down.arcs();
    int place = 0;
    for (int i = tails.length - 1, arc = -1; i >= 0; i--) {
      arc = marks.arcs.nextSetBit(arc + 1);
      while (down.endArc(ranks[place]) <= arc) {
        place++;
      }
      tails[i] = placeOf(down.head(arc));
      heads[i] = place;
      weights[i] = down.weightLabel(arc);
    }
  }

  /** The selection that suits so many rows, in which no distance beyond a bound matters. */
  public static Selection of(
      PairSearches searches, int[] targets, int rows, long bound, int threads) {
    Hierarchy hierarchy = searches.hierarchy();
    int[] targetRanks = Arrays.stream(targets).map(hierarchy::rankOf).toArray();
    Marks marks = new Marks(hierarchy);
    Arrays.stream(targetRanks).forEach(marks.ranks::set);
    if ((long) CLIMBS_FOR_A_ROW * rows < targets.length) {
      marks.addAllAbove();
      return new Selection(hierarchy, targetRanks, marks);
    }
    int[] distinct = marks.ranks.stream().toArray();
    Queue<Marks> parts = new ConcurrentLinkedQueue<>();
    searches.share(
        new SharedRange(0, distinct.length, PairSearches.PAIRS_FOR_A_THREAD),
        threads,
        search -> {
          Marks own = new Marks(hierarchy);
          parts.add(own);
          return index -> own.addTree(search.backward, distinct[index], bound);
        });
    parts.forEach(marks::addAll);
    return new Selection(hierarchy, targetRanks, marks);
  }

  public int arcCount() {
    return tails.length;
  }

  /** A rank's place, or -1 if it has none. */
  int placeOf(int rank) {
    int word = rank / Long.SIZE;
    return word >= words.length || (words[word] >>> rank & 1) == 0
        ? -1
        : placesBefore[word] + Long.bitCount(words[word] & ((1L << rank) - 1));
  }

  /** The ranks and the arcs of the downward side that have been chosen so far. */
  private static final class Marks {
    final BitSet ranks = new BitSet();
    final BitSet arcs = new BitSet();
    private final Hierarchy hierarchy;

    Marks(Hierarchy hierarchy) {
      this.hierarchy = hierarchy;
    }

    void addAllAbove() {
      Csr down = hierarchy.down.arcs();
      for (int rank = ranks.nextSetBit(0);
          rank >= 0 && rank < hierarchy.coreStart;
          rank = ranks.nextSetBit(rank + 1)) {
        arcs.set(down.firstArc(rank), down.endArc(rank));
        for (int arc = down.firstArc(rank); arc < down.endArc(rank); arc++) {
          ranks.set(down.head(arc));
        }
      }
    }

    void addTree(Climb climb, int target, long bound) {
      climb.climb(target, hierarchy.coreStart, bound);
      for (int i = 1; i < climb.reached.size(); i++) {
        int rank = climb.reached.getInt(i);
        ranks.set(rank);
        arcs.set(hierarchy.down.arcBetween(climb.parents[rank], rank));
      }
    }

    void addAll(Marks other) {
      ranks.or(other.ranks);
      arcs.or(other.arcs);
    }
  }
}
