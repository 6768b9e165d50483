package org.stepwave.internal.stepping;

import org.stepwave.stepping.Frontier;
import org.stepwave.stepping.StepRule;

/**
 * ρ-stepping: each step scans about the ρ nearest queued vertices, found by sampling.
 *
 * <p>Unlike Δ, ρ does not depend on the scale of the weights. Dong, Gu, Sun and Zhang, SPAA 2021.
 */
record RhoRule(int rho) implements StepRule {
  @Override
  public double threshold(Frontier frontier) {
    return frontier.size() <= rho ? Double.POSITIVE_INFINITY : frontier.estimateDistanceOfRank(rho);
  }
}
