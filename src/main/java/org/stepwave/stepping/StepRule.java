package org.stepwave.stepping;

/**
 * Chooses how far each step of a search reaches. To run one, see {@code Algorithm.stepping}.
 *
 * <pre>{@code
 * StepRule nearerHalf = frontier -> frontier.estimateDistanceOfRank(frontier.size() / 2);
 * }</pre>
 *
 * <p>A rule is called by the thread that started the search. Searches may share it, so it should
 * keep no state of its own.
 */
@FunctionalInterface
public interface StepRule {
  /**
   * The largest distance that this step scans. Infinity takes the whole frontier. The nearest
   * vertices are taken whatever it is, so every search ends.
   */
  double threshold(Frontier frontier);
}
