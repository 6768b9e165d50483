package org.stepwave.internal.measure;

import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/**
 * The untimed searches before an algorithm's first trial on a graph. Longer gives steadier times,
 * and a slower run. All of the numbers were chosen by judgement.
 *
 * @param ms the searches go on until they have taken so long, or {@code mostSearches} are made
 * @param longMs a first search that takes so long is a trial, and there is no warm-up
 */
public record WarmUp(double ms, int mostSearches, double longMs) {
  /** A search this long is not repeated: compiling is a small part of it. */
  private static final double LONG_SEARCH_MS = 1000;

  /** In an experiment, for code that is new to the JVM and has to be compiled. */
  private static final double COMPILE_MS = 800;

  /** In an experiment, for code that is new only to a graph, to fill the caches. */
  private static final double SETTLE_MS = 40;

  private static final Set<String> COMPILED = ConcurrentHashMap.newKeySet();

  public static final WarmUp NONE = new WarmUp(0, 0, 0);

  /** By four seconds the compiler has nearly finished, and on a tiny graph by 2,000 searches. */
  public static final WarmUp OF_A_RACE = new WarmUp(4000, 2000, LONG_SEARCH_MS);

  public static final WarmUp OF_BENCH = OF_A_RACE.howeverLong();

  /**
   * An experiment's warm-up for the code of some name. A graph that differs only in its seed from
   * one that was just searched gets a single search.
   */
  public static WarmUp ofAnExperiment(String code, Testbed testbed) {
    if (COMPILED.add(code)) {
      return new WarmUp(COMPILE_MS, Integer.MAX_VALUE, LONG_SEARCH_MS);
    }
    return testbed.isReseeded
        ? new WarmUp(0, 0, SETTLE_MS)
        : new WarmUp(SETTLE_MS, Integer.MAX_VALUE, LONG_SEARCH_MS);
  }

  /** The same, but the first search is never a trial. */
  public WarmUp howeverLong() {
    return new WarmUp(ms, mostSearches, Double.POSITIVE_INFINITY);
  }
}
