package org.stepwave.internal.auto.search;

import org.jspecify.annotations.Nullable;
import org.stepwave.internal.spi.ArcSample;
import org.stepwave.internal.spi.Query;
import org.stepwave.internal.store.Csr;

/**
 * The choices of one search. Any of them gives the right distances; only the time depends on them.
 *
 * @param guarded whether a {@link WasteGuard} may let Dijkstra take turns
 */
record SearchMode(
    Labelling labelling, boolean guarded, StepController controller, @Nullable CutoffRule cutoff) {
  /** The choices that suit a query of a sampled graph. */
  static SearchMode suiting(ArcSample sample, Query query) {
    Csr graph = sample.graph();
    int threads = Math.min(query.threads(), Searcher.threadsWorthWaking(graph));
    // Around hubs the very first rounds are large, and to hand their entries over would be slow.
    boolean explodes = sample.hasArcsToSkip() && !query.isLimited(graph.weightType());
    // A directed graph's repair is a second pass. That pays only if a request is dear.
    boolean skips =
        RequestCutoff.suits(sample)
            && (graph.isUndirected() || threads > 1 || sample.isScattered());
    return new SearchMode(
        Labelling.suiting(sample),
        /* guarded= */ true,
        new AdaptiveController(sample, explodes ? threads : 1, threads),
        skips ? new RequestCutoff(sample) : null);
  }

  boolean isLazy() {
    return labelling == Labelling.LAZY;
  }

  /** Which thread of a search stores a vertex's label, and when. */
  enum Labelling {
    /** Its owner, as soon as it is requested. */
    EAGER,

    /** Its owner, when the vertex is scanned. */
    LAZY,

    /** Whichever thread requests it, at once. The threads work in {@link Territories}. */
    SHARED;

    static Labelling suiting(ArcSample sample) {
      if (sample.isLocal()) {
        return SHARED;
      }
      // Too many of a dense graph's requests would stay pending in a lazy search.
      return sample.isScattered() && !sample.isDense() ? LAZY : EAGER;
    }
  }

  /**
   * The step and the threads that a search uses until its controller chooses others.
   *
   * @param shift a step is 2^shift long; negative only for real weights
   */
  record StepChoice(int shift, int threads) {}

  /** Chooses a search's step and its number of threads. */
  interface StepController {
    StepChoice initial();

    /** The choice for the next superstep, given all that the search has done so far. */
    StepChoice next(StepChoice choice, WorkCounters done);
  }

  /** Chooses the label beyond which a search makes no requests. */
  interface CutoffRule {
    /**
     * The cutoff for the next superstep, given what the search has done. The search never raises
     * its cutoff, and never lowers it below the ceiling.
     *
     * @param ceiling no vertex was scanned above this label
     */
    long next(long ceiling, long relaxations);
  }
}
