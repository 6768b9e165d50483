package org.stepwave.internal.measure;

import org.jspecify.annotations.Nullable;
import org.stepwave.graph.InputException;
import org.stepwave.internal.store.Csr;

/**
 * How a contest is run.
 *
 * @param seconds the time limit on a search, or null for {@linkplain Entry#seconds the usual one}
 * @param rounds the turns that each entry gets from each source
 * @param searchesInATurn how many it makes in a row, each of which is a trial
 */
public record Rules(Purpose purpose, @Nullable Double seconds, int rounds, int searchesInATurn) {
  /** What the trials are for. */
  public enum Purpose {
    /** For their counts and their checks. There is no warm-up, and no time is kept. */
    COUNTING,
    /** For the lab's frames. A warm-up is short, since a notebook has hundreds. */
    EXPERIMENT,
    /**
     * To stand beside native code. A warm-up is long, an algorithm's trial is the middle one of
     * several searches, and a contestant that has gone wrong is not run again.
     */
    RACE
  }

  /** Returns a time limit that a user gave, if it is one. */
  public static double checkLimit(double seconds) {
    if (!(seconds > 0)) {
      throw new InputException(
          "A time limit must be a positive number of seconds, not " + seconds + ".");
    }
    return seconds;
  }

  /** The searches in a row whose median is one trial of GAP, or of an algorithm in a race. */
  public static int searchesForAMedian(Csr graph) {
    return graph.arcCount() < 1 << 22 ? 11 : 3;
  }
}
