package org.stepwave.internal.auto.route;

import java.util.SplittableRandom;
import org.stepwave.internal.store.Csr;

/** Tells whether a hierarchy that has a core is of use, from the counted work of a few pairs. */
public final class PairTrial {
  /**
   * A hierarchy with a core is kept if it saves pairs this factor of counted work. By judgement.
   */
  private static final int LEAST_GAIN = 2;

  /** How many pairs decide that. By judgement. */
  private static final int TRIAL_PAIRS = 16;

  private PairTrial() {}

  public static boolean gains(Hierarchy hierarchy, Csr graph) {
    if (hierarchy.coreArcCount() == 0) {
      return true;
    }
    long enough = LEAST_GAIN * work(hierarchy, graph, Long.MAX_VALUE);
    return work(Hierarchy.flat(graph), graph, enough) > enough;
  }

  /** It stops once the work is more than enough. */
  private static long work(Hierarchy hierarchy, Csr graph, long enough) {
    SplittableRandom random = new SplittableRandom(0);
    PairSearch search = new PairSearch(hierarchy);
    for (int i = 0; i < TRIAL_PAIRS && search.work() <= enough; i++) {
      int source = graph.tail(random.nextInt(graph.arcCount()));
      int target = graph.head(random.nextInt(graph.arcCount()));
      search.distance(source, target, graph.weightType().overflow());
    }
    return search.work();
  }
}
