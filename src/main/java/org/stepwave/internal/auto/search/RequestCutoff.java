package org.stepwave.internal.auto.search;

import org.stepwave.internal.spi.ArcSample;
import org.stepwave.internal.spi.Labels;
import org.stepwave.internal.store.Csr;

/**
 * The label beyond which a search of a dense graph makes no requests.
 *
 * <p>In such a graph nearly every vertex lies within a narrow band of distances, and nearly every
 * request lands beyond it and fails. To test an arc's weight costs far less than to make its
 * request. So once a search has seen how fast it spreads, it makes no request beyond where that
 * band should end, and a {@link Repair} serves the few vertices that are left. Pushing first and
 * pulling last is Wilson and Zwick's idea (2013). A bad guess costs one more pass over the arcs.
 *
 * <p>It halves the time on dense graphs. To copy the light arcs out would save less than the new
 * memory costs.
 */
final class RequestCutoff implements SearchMode.CutoffRule {
  /**
   * The cutoff is first set once one arc in so many was relaxed. Sooner skips more arcs, on a
   * longer forecast. At a quarter of this number, the Kronecker graph was a tenth slower.
   */
  private static final int CUTOFF_AFTER_ONE_IN = 1024;

  /**
   * The forecast distance to the middle of the graph is multiplied by this, since the cutoff can
   * fall but never rise. More makes more needless requests early on.
   */
  private static final double CUTOFF_CAUTION = 1.25;

  /**
   * About this share of the arcs may lead beyond the cutoff. More makes fewer requests, and leaves
   * more to repair. A half and a quarter of it were slower on the Kronecker graph.
   */
  private static final double WITHOUT_A_LIGHT_ARC = 0.06;

  private final Csr graph;
  private final ArcSample sample;

  /** The share of the arcs that are light, which is found when it is first needed. */
  private double lightShare;

  private Look beforeLast = new Look(0, 0);
  private Look last = beforeLast;

  RequestCutoff(ArcSample sample) {
    graph = sample.graph();
    this.sample = sample;
    lightShare = -Math.log(WITHOUT_A_LIGHT_ARC) / sample.meanOverDegrees(degree -> degree);
  }

  /** Whether a search of a graph may have one. In a mesh, no forecast of one holds. */
  static boolean suits(ArcSample sample) {
    return sample.hasArcsToSkip() && !sample.isLocal();
  }

  /**
   * Looks at the search each time that its relaxations have doubled. The cutoff is one light arc
   * beyond the label by which half of all arcs should be relaxed.
   */
  @Override
  public long next(long ceiling, long relaxations) {
    if (relaxations < 2 * last.arcs || relaxations >= graph.arcCount()) {
      return Labels.INFINITE;
    }
    Look earlier = beforeLast;
    beforeLast = last;
    last = new Look(graph.weightType().toDouble(ceiling), relaxations);
    if (earlier.arcs == 0 || relaxations < graph.arcCount() / CUTOFF_AFTER_ONE_IN) {
      return Labels.INFINITE;
    }
    double pace = (last.distance - earlier.distance) / (progress(last) - progress(earlier));
    double toHalf = Math.max(0, -progress(last)) * pace;
    double reach = CUTOFF_CAUTION * toHalf + lightWeight();
    // A longer reach would spare few arcs, and rest on a long forecast.
    return reach < sample.weight(0.5)
        ? graph.weightType().floor(last.distance + reach)
        : Labels.INFINITE;
  }

  /** A weight such that nearly every arc's head should have some arc that is no heavier. */
  private double lightWeight() {
    while (lightShare < 0.5
        && sample.meanOverDegrees(degree -> Math.exp(-lightShare * degree)) > WITHOUT_A_LIGHT_ARC) {
      lightShare *= 1.125;
    }
    return sample.weight(lightShare);
  }

  /** The log of the odds that an arc is relaxed, which in an expander grows with the distance. */
  private double progress(Look look) {
    return Math.log((double) look.arcs / (graph.arcCount() - look.arcs));
  }

  /** The arcs that had been relaxed when the search was at a distance. */
  private record Look(double distance, long arcs) {}
}
