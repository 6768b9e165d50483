package org.stepwave.internal.stepping;

import org.stepwave.stepping.Frontier;
import org.stepwave.stepping.StepRule;

/**
 * Δ*-stepping: step i scans the vertices up to iΔ, and does not wait for that range to stay empty
 * as Δ-stepping does. Steps that would scan nothing are skipped. Dong, Gu, Sun and Zhang, SPAA
 * 2021.
 */
record DeltaStarRule(double delta) implements StepRule {
  @Override
  public double threshold(Frontier frontier) {
    double firstUseful = Math.max(1, Math.ceil(frontier.minDistance() / delta)) * delta;
    return Math.max(frontier.previousThreshold() + delta, firstUseful);
  }
}
