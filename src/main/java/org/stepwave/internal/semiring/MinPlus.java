package org.stepwave.internal.semiring;

import org.stepwave.internal.spi.Labels;
import org.stepwave.internal.spi.Metric;

/** Shortest paths: the minimum, and a metric's extension by an arc. */
final class MinPlus implements Algebra {
  private final Metric metric;

  /** A path longer than this counts as none. It is set between iterations. */
  long limit = Labels.INFINITE;

  MinPlus(Metric metric) {
    this.metric = metric;
  }

  @Override
  public long zero() {
    return Labels.INFINITE;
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
    long through = metric.extend(value, arc);
    return through <= limit ? through : Labels.INFINITE;
  }
}
