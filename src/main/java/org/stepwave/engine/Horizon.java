package org.stepwave.engine;

import org.stepwave.graph.Graph;
import org.stepwave.solver.Labels;
import org.stepwave.solver.Workers;

/**
 * How far requests are worth making, in a dense graph whose arcs are sorted by weight.
 *
 * <p>There nearly every vertex lies within a narrow band of distances, and nearly every request
 * lands beyond it and fails. So once a search has seen how fast it spreads, it makes no request
 * beyond where that band should end. When it gets there, the few vertices that are left {@link
 * Pull} what they missed. The idea is Wilson and Zwick's (2013). A bad guess costs one pass over
 * the arcs.
 */
final class Horizon {
  /** The guess is made once one arc in this many was relaxed. */
  private static final int SHARE = 64;

  /** It goes by the time that the relaxations took to multiply by about this much. */
  private static final int GROWTH = 16;

  /** The horizon is where they would be this many times the arcs, if they never slowed down. */
  private static final int OVERSHOOT = 20;

  private final Graph incoming;
  private final long awaited;
  private double earlyDistance;
  private long earlyArcs = 1;
  private long label = Labels.INFINITE;

  /** Every vertex below this label made all its requests. */
  private long floor;

  /** For a search whose graph has these arcs reversed, each vertex's sorted by weight. */
  Horizon(Graph incoming) {
    this.incoming = incoming;
    awaited = incoming.arcCount() / SHARE;
  }

  /** The label of the horizon, or infinity while there is none. */
  long label() {
    return label;
  }

  /** Looks at a search before a round, and sets the horizon when it has seen enough. */
  void watch(long lowest, long ceiling, long relaxations) {
    double distance = incoming.weightType().toDouble(ceiling);
    if (relaxations < awaited / GROWTH) {
      earlyDistance = distance;
      earlyArcs = Math.max(1, relaxations);
    } else if (label == Labels.INFINITE && relaxations > Math.max(awaited, earlyArcs)) {
      double scale = (distance - earlyDistance) / Math.log((double) relaxations / earlyArcs);
      double reach = scale * Math.log((double) OVERSHOOT * incoming.arcCount() / relaxations);
      label = Math.max(ceiling, incoming.weightType().floor(distance + reach));
      floor = lowest;
    }
  }

  /** The offers that were not made, given that the labels up to {@code ceiling} are final. */
  Backlog pull(Layout layout, long ceiling, Workers workers, Tally tally) {
    return Pull.offers(incoming, layout, floor, ceiling, workers, tally);
  }
}
