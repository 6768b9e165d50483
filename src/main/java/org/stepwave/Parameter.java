package org.stepwave;

import org.stepwave.graph.Graph;
import org.stepwave.graph.InputException;
import org.stepwave.stepping.DeltaStepping;

/** The number that tunes an algorithm: its name, and its value where the user gives none. */
enum Parameter {
  /** No number. */
  NONE(""),
  /** The bucket width, in the graph's own weight units. */
  DELTA("delta");

  final String title;

  Parameter(String title) {
    this.title = title;
  }

  double fallback(Graph graph) {
    return this == DELTA ? unscale(DeltaStepping.defaultScaledDelta(graph), graph) : 0;
  }

  /** A width for weights scaled to [0, 1], in a graph's own units. */
  static double unscale(double scaled, Graph graph) {
    double width = scaled * (graph.maxWeight() > 0 ? graph.maxWeight() : 1);
    return Math.max(Double.MIN_VALUE, Math.min(Double.MAX_VALUE, width));
  }

  double check(double value) {
    if (!(value > 0) || Double.isInfinite(value)) {
      throw new InputException(title + " must be a positive number, not " + value + ".");
    }
    return value;
  }
}
