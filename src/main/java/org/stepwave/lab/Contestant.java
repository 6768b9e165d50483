package org.stepwave.lab;

import org.stepwave.Algorithm;

/**
 * An algorithm as one experiment runs it.
 *
 * @param swept its value of the experiment's swept parameter, or NaN
 */
record Contestant(Algorithm algorithm, double swept, int threads) {
  /** A sweep's values have their own column, so its algorithm goes by its bare name. */
  String name() {
    return Double.isNaN(swept) ? algorithm.toString() : algorithm.name();
  }

  String key() {
    return algorithm + " threads=" + threads;
  }
}
