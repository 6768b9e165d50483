package org.stepwave.internal.auto.route;

import java.util.SplittableRandom;
import org.stepwave.internal.auto.prepare.Flatness;
import org.stepwave.internal.auto.search.WorkCosts;
import org.stepwave.internal.store.Csr;

/**
 * Decides when contraction has stopped paying. In a road network each round leaves a smaller
 * overlay. In a social or a random graph the shortcuts soon outnumber what is removed. In a large
 * mesh the last rounds are dense and slow. Effort is counted in the paths that witness searches
 * follow.
 */
final class Patience {

  /** The paths for each arc that the first round may follow in an expander. Roads need about 4. */
  private static final int EXPANDER_START = 10;

  /** The paths for each arc within which an expander must shrink by another tenth. */
  private static final int EXPANDER_PATIENCE = 2;

  /** Both of those in a flat graph, whose last rounds are dense. */
  private static final int FLAT_PATIENCE = 200;

  /** However small the graph, both allow so many paths. */
  private static final int LEAST_PATIENCE = 1 << 22;

  /** An overlay that costs less than the graph by this factor shows it to be flat. */
  private static final int PROMISING_SHRINKAGE = 3;

  /** The paths for each arc in all rounds together. It ends the contraction of a large mesh. */
  private static final int EFFORT = 400;

  /** However small the graph, all rounds may follow so many, which takes a few seconds. */
  private static final long LEAST_EFFORT = 1 << 29;

  /** Contraction stops at once if the overlay has become this much dearer to search. */
  private static final double MOST_GROWTH = 1.1;

  /** But not if it has at most so many vertices. */
  private static final int SMALL_OVERLAY = 512;

  /** The arcs from which the first round's paths are forecast. */
  private static final int DEGREE_SAMPLES = 1 << 9;

  private final long firstCost;
  private final long arcs;
  private final boolean flat;

  /** The overlay's cost when it last had fallen by enough. */
  private long milestone;

  /** The paths that witness searches have followed since then. */
  private long paths;

  private long allPaths;

  Patience(Csr graph) {
    arcs = graph.arcCount();
    flat = Flatness.isFlat(graph);
    firstCost = cost(graph.vertexCount(), arcs);
    milestone = firstCost;
  }

  /** Whether even the first round is affordable, going by a sample of the arcs. */
  boolean allowsAStart(Csr graph) {
    double degrees =
        arcs == 0
            ? 0
            : new SplittableRandom(0)
                .ints(DEGREE_SAMPLES, 0, graph.arcCount())
                .map(arc -> Math.min(Overlay.MOST_DEGREE, graph.outDegree(graph.head(arc))))
                .average()
                .orElseThrow();
    return degrees * (double) arcs <= (double) allowance(EXPANDER_START);
  }

  void spend(long pathsFollowed) {
    paths += pathsFollowed;
    allPaths += pathsFollowed;
  }

  /** Whether to make a round in an overlay of this size. */
  boolean allowsAnother(int vertexCount, long arcCount) {
    long cost = cost(vertexCount, arcCount);
    if (cost < WorkCosts.MOST_WORK_LEFT * (double) milestone) {
      milestone = cost;
      paths = 0;
    }
    // A small overlay is contracted to the end even if it grows on the way.
    boolean grows = cost > MOST_GROWTH * (double) milestone && vertexCount > SMALL_OVERLAY;
    return !grows
        && paths <= allowance(EXPANDER_PATIENCE)
        && allPaths <= Math.max(LEAST_EFFORT, EFFORT * arcs);
  }

  /** A graph that has shrunk well is treated as flat, whatever the first look at it said. */
  private long allowance(int inAnExpander) {
    boolean promising = flat || milestone < firstCost / PROMISING_SHRINKAGE;
    return Math.max(LEAST_PATIENCE, arcs * (promising ? FLAT_PATIENCE : inAnExpander));
  }

  private static long cost(long vertices, long arcs) {
    return WorkCosts.SCAN * vertices + WorkCosts.SINGLE_ARC * arcs;
  }
}
