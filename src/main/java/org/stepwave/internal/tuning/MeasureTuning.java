package org.stepwave.internal.tuning;

/**
 * How long searches are warmed up and how often they are timed. Longer gives steadier times, and a
 * slower run. All were chosen by judgement.
 */
public final class MeasureTuning {

  // stepwave bench.

  /**
   * The untimed searches before the trials take this long, by when the JIT compiler has nearly
   * finished. Repeated preparations get as long.
   */
  public static final double BENCH_WARM_UP_MS = 4000;

  /** On a tiny graph the warm-up ends after so many searches instead. */
  public static final int MOST_WARM_UP_SEARCHES = 2000;

  /** The most preparations whose median is reported. */
  public static final int MOST_PREPARATIONS = 21;

  /** The default number of trials from a single source. */
  public static final int TRIALS_OF_ONE_SOURCE = 7;

  // The lab's experiments.

  /** The warm-up of an algorithm that is new to the JVM, for the JIT compiler. */
  public static final double COMPILE_MS = 800;

  /** The warm-up of one that is new only to a graph, for the caches. */
  public static final double SETTLE_MS = 40;

  /** A search this long is not repeated for a warm-up: compiling is a small part of it. */
  public static final double LONG_SEARCH_MS = 1000;

  /**
   * The random vertices that are tried for one that reaches a tenth of the graph. Each costs a BFS.
   */
  public static final int SOURCE_DRAWS = 32;

  private MeasureTuning() {}
}
