package org.stepwave.internal.stepping;

import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.stepwave.stepping.Frontier;
import org.stepwave.stepping.StepRule;

/**
 * Radius-stepping: a step reaches to the least distance plus radius of any queued vertex, and is
 * repeated until nothing within that reach is left. Blelloch, Gu, Sun and Tangwongsan, SPAA 2016.
 *
 * <p>No shortcut arcs are added: a vertex's ρ nearest are then within ρ hops, the paper's case k =
 * ρ.
 */
record RadiusRule(IntToDoubleFunction radius) implements StepRule {
  @Override
  public double threshold(Frontier frontier) {
    if (frontier.minDistance() <= frontier.previousThreshold()) {
      return frontier.previousThreshold();
    }
    return IntStream.range(0, frontier.size())
        .mapToDouble(i -> frontier.distance(i) + radius.applyAsDouble(frontier.vertex(i)))
        .min()
        .orElseThrow();
  }
}
