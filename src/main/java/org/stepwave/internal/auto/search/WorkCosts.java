package org.stepwave.internal.auto.search;

/**
 * What the operations of a search cost, in about nanoseconds on a graph that fits the cache. {@code
 * auto} decides by these and by its counts, and never by a clock.
 *
 * <p>They were fitted by eye to the times of {@code HardGraphs} in the tests. Only their ratios
 * matter. Dijkstra's are low estimates, so that the guard errs towards Dijkstra.
 */
public final class WorkCosts {
  /**
   * A preparation is kept only if it leaves less than this share of a search's counted cost. More
   * keeps memory for smaller gains, which the counts cannot be trusted to show.
   */
  public static final double MOST_WORK_LEFT = 0.9;

  // The engine.

  /** Relaxing an arc. */
  public static final int ARC = 2;

  /** Finding that an arc is too heavy to matter. */
  public static final int SKIPPED = 1;

  /** Finding a vertex's arcs, and queueing it. */
  public static final int SCAN = 14;

  /** Queueing a vertex that is not scanned at that label. */
  public static final int STALE = 8;

  /** Passing over an entry in the list of pending vertices. */
  public static final int LISTED = 2;

  /** Putting an entry into a bucket and taking it out. */
  public static final int PARKED = 6;

  /** Handing an entry to another thread when their number changes. */
  public static final int HANDED_OVER = 30;

  /** A round on one thread, however little it does. */
  public static final int ROUND = 60;

  /** What each further thread adds to a superstep. */
  public static final int BARRIER = 500;

  /** Taking a vertex from the plain queue of a tiny graph's search. */
  public static final int FIFO = 8;

  /** An arc in the sweep of a contracted graph. */
  public static final int SWEPT = 1;

  /**
   * How many times dearer a scan or an arc is in a plain search with negative weights, which also
   * finds components and keeps a tree.
   */
  public static final int SIGNED_FACTOR = 3;

  // Dijkstra.

  /** Setting up a vertex's label, which it does for the whole graph. */
  public static final int LABEL = 1;

  /** Relaxing an arc, with a branch and in no batch. */
  public static final int SINGLE_ARC = 3;

  /** Reading the label of an arc's head, where that misses the cache. */
  public static final int MISS = 12;

  /** Queueing a vertex and taking it out, when it is alone in the heap. */
  public static final int HEAP = 28;

  /** What each doubling of the heap adds to that. */
  public static final int HEAP_LEVEL = 2;

  private WorkCosts() {}
}
