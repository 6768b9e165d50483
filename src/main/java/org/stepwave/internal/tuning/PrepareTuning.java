package org.stepwave.internal.tuning;

/**
 * The constants of {@code auto}'s preparation for many searches. They change the time, and never a
 * distance.
 *
 * <p>Most trade the time to prepare against the time of each later search. The aim is that
 * preparing costs no more than about ten searches: see docs/performance.md. "By judgement" means
 * that no benchmark has compared other values.
 */
public final class PrepareTuning {

  // When to prepare.

  /**
   * A graph is prepared unasked after so many whole searches. Fewer wastes the work on more users
   * who stop soon. It is about what preparing costs, so no user pays much more than twice the best
   * choice.
   */
  public static final int SEARCHES_BEFORE_PREPARING = 8;

  /**
   * A graph with fewer arcs is not thinned, contracted or sorted. Its searches take a few
   * milliseconds as it is. By judgement.
   */
  public static final int FEWEST_ARCS = 1 << 18;

  /**
   * A call finds the potentials of a graph with negative weights if it has so many sources. They
   * cost about one plain search of the whole graph, and a copy of it. By judgement.
   */
  public static final int SOURCES_WORTH_POTENTIALS = 4;

  /**
   * Unless the user sets a budget, preparing may hold so many times the graph's size, if the heap
   * has room. The benchmark graphs all fit.
   */
  public static final int BUDGET_IN_GRAPHS = 8;

  /** A small graph may have so many bytes all the same. */
  public static final int LEAST_BUDGET = 1 << 24;

  /** The memory that is reserved for a search while preparing: its labels, and short lists. */
  public static final int SEARCH_BYTES_FOR_A_VERTEX = 16;

  /** The same for the search for potentials: its components, and three sets of labels. */
  public static final int POTENTIAL_BYTES_FOR_A_VERTEX = 80;

  /**
   * A preparation is kept only if it leaves less than this share of a search's counted cost. More
   * keeps memory for smaller gains, which the counts cannot be trusted to show. By judgement.
   */
  public static final double MOST_WORK_LEFT = 0.9;

  /**
   * What nobody asked for is tried on so many of the user's latest queries first. More is surer,
   * and puts off the gain. By judgement.
   */
  public static final int TRIAL_QUERIES = 4;

  /**
   * The small searches that tell a road network from an expander. More is surer, and slower. By
   * judgement.
   */
  public static final int FLATNESS_SAMPLES = 5;

  /** The vertices in each of them, with the same trade. By judgement. */
  public static final int FLATNESS_BALL = 1 << 9;

  // Thinning.

  /**
   * The arcs that are sampled to estimate how many would go. Each costs a binary search, and this
   * many give the share to about 2%.
   */
  public static final int THINNING_SAMPLES = 1 << 9;

  /**
   * The graph is copied only if one arc in so many goes. More would speed more graphs up a little,
   * for a second copy in memory. By judgement.
   */
  public static final int THINNING_ONE_IN = 5;

  /**
   * The vertices that a thread thins at a time. Fewer balances better around hubs, and contends for
   * the counter more. By judgement.
   */
  public static final int THINNING_GRAIN = 1 << 12;

  /** The vertices whose arcs a thread sorts at a time, with the same trade. By judgement. */
  public static final int SORTING_GRAIN = 1 << 10;

  // Contraction.

  /**
   * No round starts once the rounds have tried so many paths for each arc of the graph. More leaves
   * a smaller core, and takes longer. From the aim of ten searches.
   */
  public static final int CONTRACTION_EFFORT = 10;

  /**
   * In a road network or a mesh, a vertex may be removed if its in-degree times its out-degree is
   * at most this, which must be below 127. More leaves a smaller and denser core. By judgement.
   */
  public static final int FLAT_MOST_PATHS = 64;

  /**
   * There, a round must remove one vertex in so many. More makes more rounds, each of which copies
   * the graph. By judgement.
   */
  public static final int FLAT_ONE_IN = 8;

  /**
   * The first of those for any other graph, where few shortcuts coincide. Up to about this,
   * removing a vertex adds hardly more arcs than it takes away.
   */
  public static final int EXPANDER_MOST_PATHS = 9;

  /**
   * The second of those for any other graph, where every arc of a sweep is a cache miss. By
   * judgement.
   */
  public static final int EXPANDER_ONE_IN = 4;

  /**
   * Shortcuts that lose to a path of two arcs are looked for only above this mean degree. Below it
   * too few are found to pay for the pass. By judgement.
   */
  public static final int DEGREE_WORTH_FILTERING = 4;

  /**
   * A vertex with more arcs is not searched for paths that beat a shortcut. More drops more
   * shortcuts, in quadratic time. By judgement.
   */
  public static final int MOST_ARCS_FOR_TRIANGLES = 32;

  /**
   * Paths that start in the heaviest quarter of a vertex's weights are not tried. Skipping more is
   * quicker, and leaves more shortcuts. By judgement.
   */
  public static final int HEAVY_STARTS_ONE_IN = 4;

  /**
   * The table that finds parallel shortcuts has 2^10 slots. More misses fewer of them. From the
   * size of the first-level cache.
   */
  public static final int HEAD_TABLE_BITS = 10;

  /**
   * A thread rebuilds 2^11 vertices at a time. Fewer balances better, and allocates more arrays. By
   * judgement.
   */
  public static final int BLOCK_BITS = 11;

  /**
   * A thread joins a query's sweep only for so many ints. Fewer shares smaller rounds, at a barrier
   * each. By judgement.
   */
  public static final int SWEEP_GRAIN = 1 << 15;

  private PrepareTuning() {}
}
