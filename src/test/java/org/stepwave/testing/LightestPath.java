package org.stepwave.testing;

import org.stepwave.graph.Graph;
import org.stepwave.semiring.Semiring;

/** Shortest paths by integer weights, as a user would write the semiring. */
public record LightestPath(Graph graph) implements Semiring {
  @Override
  public long zero() {
    return Long.MAX_VALUE;
  }

  @Override
  public long one() {
    return 0;
  }

  @Override
  public long plus(long a, long b) {
    return Math.min(a, b);
  }

  @Override
  public long times(long value, int arc) {
    return value + (long) graph.weight(arc);
  }
}
