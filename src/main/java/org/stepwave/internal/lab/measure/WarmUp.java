package org.stepwave.internal.lab.measure;

import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.stepwave.lab.Workload;

/**
 * How long an algorithm that is new to a graph runs untimed.
 *
 * @param compileMs if its code is new to the JVM too
 * @param longMs a first search that takes so long counts as a trial, if its code is compiled
 */
public record WarmUp(double compileMs, double settleMs, int mostSearches, double longMs) {
  /**
   * The untimed searches before the trials take this long, by when the JIT compiler has nearly
   * finished. Repeated preparations get as long.
   */
  public static final double BENCH_WARM_UP_MS = 4000;

  /** On a tiny graph the warm-up ends after so many searches instead. */
  public static final int MOST_WARM_UP_SEARCHES = 2000;

  /** The warm-up of an algorithm that is new to the JVM, for the JIT compiler. */
  private static final double COMPILE_MS = 800;

  /** The warm-up of one that is new only to a graph, for the caches. */
  private static final double SETTLE_MS = 40;

  /** A search this long is not repeated for a warm-up: compiling is a small part of it. */
  private static final double LONG_SEARCH_MS = 1000;

  public static final WarmUp NONE = new WarmUp(0, 0, 0, 0);
  public static final WarmUp OF_THE_LAB =
      new WarmUp(COMPILE_MS, SETTLE_MS, Integer.MAX_VALUE, LONG_SEARCH_MS);

  /** For a graph that differs only in its seed from one that was just searched: one search. */
  private static final WarmUp OF_ANOTHER_SEED =
      new WarmUp(COMPILE_MS, Double.MIN_VALUE, Integer.MAX_VALUE, SETTLE_MS);

  /** Against native code, the compiler gets the time that {@code bench} gives it. */
  public static final WarmUp OF_A_RACE =
      new WarmUp(BENCH_WARM_UP_MS, BENCH_WARM_UP_MS, MOST_WARM_UP_SEARCHES, LONG_SEARCH_MS);

  private static final Set<String> COMPILED = ConcurrentHashMap.newKeySet();

  /** What the lab gives an algorithm on a graph. */
  public static WarmUp on(Workload workload) {
    return workload.isReseeded() ? OF_ANOTHER_SEED : OF_THE_LAB;
  }

  /** The time for the code of some name. */
  public double ms(String code) {
    return compileMs > 0 && COMPILED.add(code) ? compileMs : settleMs;
  }

  /** Whether a first search is only the start of a warm-up of {@code ms}, and no trial. */
  public boolean discards(double firstSearchMs, double ms) {
    return ms > 0 && firstSearchMs < (ms > settleMs ? LONG_SEARCH_MS : longMs);
  }
}
