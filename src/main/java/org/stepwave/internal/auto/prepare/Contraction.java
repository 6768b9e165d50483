package org.stepwave.internal.auto.prepare;

import it.unimi.dsi.fastutil.ints.Int2LongOpenHashMap;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.stepwave.internal.auto.search.WorkCosts;
import org.stepwave.internal.file.ArrayQueue;
import org.stepwave.internal.parallel.Workers;
import org.stepwave.internal.spi.Query;
import org.stepwave.internal.store.Csr;
import org.stepwave.internal.store.GraphArrays;

/**
 * A graph with integer weights, shrunk to a core that has the same distances among its vertices.
 *
 * <p>Each round removes vertices of low degree, and puts shortcuts in place of the paths through
 * them: the first levels of a contraction hierarchy (Geisberger, Sanders, Schultes and Delling,
 * 2008). A query climbs from its sources to the core, searches that, and then gives every removed
 * vertex its distance in a sweep, as PHAST does (Delling, Goldberg, Nowatzyk and Werneck, 2011).
 *
 * <p>Doubles are not contracted. A shortcut would add them in another order, and round otherwise.
 * To contract a copy with rounded weights, and add the true ones up along its paths, was no faster
 * than a plain search.
 */
final class Contraction {

  /**
   * No round starts once the rounds have tried so many paths for each arc of the graph. More leaves
   * a smaller core, and takes longer. The aim is the time of ten searches.
   */
  private static final int EFFORT = 10;

  /**
   * In a road network or a mesh, a vertex may be removed if its in-degree times its out-degree is
   * at most this, which must be below 127. More leaves a smaller and denser core.
   */
  private static final int FLAT_MOST_PATHS = 64;

  /**
   * There, a round must remove one vertex in so many. More makes more rounds, each of which copies
   * the graph.
   */
  private static final int FLAT_ONE_IN = 8;

  /**
   * The most paths through a vertex in any other graph, where few shortcuts coincide. Up to about
   * this, removing a vertex adds hardly more arcs than it takes away. With the limits for roads, a
   * random graph took 24 times as long to prepare.
   */
  private static final int EXPANDER_MOST_PATHS = 9;

  /** There a round must remove more, since every arc of a sweep is a cache miss. */
  private static final int EXPANDER_ONE_IN = 4;

  /**
   * Shortcuts that lose to a path of two arcs are looked for only above this mean degree. Below it
   * too few are found to pay for the pass.
   */
  private static final int DEGREE_WORTH_FILTERING = 4;

  /**
   * Contraction stops before the {@link #slack} would pass this, so that the sums in a sweep fit 32
   * bits.
   */
  private static final int MOST_SLACK = 1 << 28;

  private final List<UpwardArcs> upward = new ArrayList<>();
  private final List<DownwardArcs> downward = new ArrayList<>();
  private Csr core;
  private int[] originals;
  private long slack;
  private double pathsTried;

  private Contraction(Csr graph, MemoryBudget budget) {
    core = graph;
    budget.reserve((long) Integer.BYTES * graph.vertexCount());
    originals = IntStream.range(0, graph.vertexCount()).toArray();
  }

  /** The contraction that {@link #saveTo} took apart. */
  Contraction(ArrayQueue saved) {
    core = GraphArrays.takeArcs(saved);
    originals = saved.takeInts();
    slack = saved.takeNumber();
    for (int rounds = saved.takeCount(); upward.size() < rounds; ) {
      upward.add(new UpwardArcs(saved));
      downward.add(new DownwardArcs(saved.takeInts()));
    }
  }

  void saveTo(ArrayQueue out) {
    GraphArrays.putArcs(core, out).putInts(originals).putNumber(slack).putNumber(upward.size());
    for (int round = 0; round < upward.size(); round++) {
      upward.get(round).saveTo(out);
      out.putInts(downward.get(round).cells());
    }
  }

  /** Contracts a graph without negative weights, or returns null if that would gain too little. */
  static @Nullable Contraction of(Csr graph, Workers workers, MemoryBudget budget) {
    if (!graph.isNarrow()) {
      return null;
    }
    Contraction contraction = new Contraction(graph, budget);
    contraction.contract(graph, workers, budget);
    return contraction.core == graph ? null : contraction;
  }

  private void contract(Csr graph, Workers workers, MemoryBudget budget) {
    boolean flat = Flatness.isFlat(graph);
    int mostPaths = flat ? FLAT_MOST_PATHS : EXPANDER_MOST_PATHS;
    long oneIn = flat ? FLAT_ONE_IN : EXPANDER_ONE_IN;
    long usedBefore = budget.used();
    long plainCost = searchCost(graph.vertexCount(), graph.arcCount());
    AdjacencyBlocks rows = AdjacencyBlocks.of(graph, workers, budget);
    while (rows.count() > 0 && pathsTried < (double) EFFORT * graph.arcCount()) {
      int heaviest = rows.heaviest();
      budget.reserve((long) IndependentSet.BYTES_FOR_A_VERTEX * rows.count());
      IndependentSet independent = new IndependentSet(rows, mostPaths);
      if (slack + heaviest > MOST_SLACK || independent.removed.length * oneIn < rows.count()) {
        break;
      }
      slack += heaviest;
      rows = remove(independent, rows, flat, workers, budget);
      budget.releaseAllBut(usedBefore + roundBytes() + rows.bytes());
    }
    if (searchCost(rows.count(), rows.arcCount()) < WorkCosts.MOST_WORK_LEFT * plainCost) {
      budget.reserve(rows.bytes());
      core = rows.toGraph(graph.isUndirected());
    }
  }

  /** What a query would cost with a core of some size, and the rounds so far. */
  private long searchCost(long vertices, long arcs) {
    return WorkCosts.SCAN * vertices
        + WorkCosts.ARC * arcs
        + WorkCosts.SWEPT * downward.stream().mapToLong(DownwardArcs::arcCount).sum();
  }

  long bytes() {
    return core.bytes() + 4L * originals.length + roundBytes();
  }

  private long roundBytes() {
    return upward.stream().mapToLong(UpwardArcs::bytes).sum()
        + downward.stream().mapToLong(round -> 4L * round.cells().length).sum();
  }

  Csr core() {
    return core;
  }

  /** The original number of each vertex of the core, in ascending order. */
  int[] originals() {
    return originals;
  }

  /** An upper bound on the length of a path's upward part, and on that of its downward part. */
  long slack() {
    return slack;
  }

  /** The lengths of the shortest paths from the sources that only climb, by original vertex. */
  Int2LongOpenHashMap climb(Query query) {
    Int2LongOpenHashMap labels = new Int2LongOpenHashMap();
    query.forEachStart(labels::put);
    upward.forEach(round -> round.relax(labels));
    return labels;
  }

  /** Each round's downward arcs, the last round's first. */
  List<DownwardArcs> downward() {
    return downward;
  }

  static int[] select(int[] values, int[] indexes) {
    int[] selected = new int[indexes.length];
    for (int i = 0; i < selected.length; i++) {
      selected[i] = values[indexes[i]];
    }
    return selected;
  }

  /** Makes a round, and returns the rows of the vertices that it keeps. */
  private AdjacencyBlocks remove(
      IndependentSet independent,
      AdjacencyBlocks rows,
      boolean flat,
      Workers workers,
      MemoryBudget budget) {
    upward.add(new UpwardArcs(rows, independent, originals, workers, budget));
    AdjacencyBlocks joined =
        AdjacencyBlocks.build(
            independent.kept.length,
            workers,
            budget,
            () -> new Shortcuts(rows, independent),
            () -> downward.add(0, new DownwardArcs(rows, independent, originals, budget)));
    originals = select(originals, independent.kept);
    pathsTried += Math.pow((double) joined.arcCount(), 2) / Math.max(1, joined.count());
    return flat && joined.arcCount() > (long) DEGREE_WORTH_FILTERING * joined.count()
        ? AdjacencyBlocks.build(joined.count(), workers, budget, () -> new TriangleFilter(joined))
        : joined;
  }
}
