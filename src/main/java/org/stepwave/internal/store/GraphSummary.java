package org.stepwave.internal.store;

import java.util.Locale;

/** A graph's size and the range of its weights, as labels, whether or not one process holds it. */
public record GraphSummary(
    int vertices, long arcs, boolean undirected, WeightType type, long minLabel, long maxLabel) {
  public double maxWeight() {
    return type.toDouble(maxLabel);
  }

  /** The type and range of the weights, in words. */
  public String describeWeights() {
    String kind = type == WeightType.REAL ? "real" : "integer";
    return arcs == 0
        ? "no weights"
        : kind + " weights from " + type.format(minLabel) + " to " + type.format(maxLabel);
  }

  @Override
  public String toString() {
    String size = String.format(Locale.US, "%,d vertices, %,d arcs, ", vertices, arcs);
    return size + (undirected ? "undirected, " : "directed, ") + describeWeights();
  }
}
