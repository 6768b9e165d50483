package org.stepwave.internal.store;

/** Takes arcs between dense vertices. A weight is a label: see {@link WeightType}. */
public interface ArcSink {
  void arc(int tail, int head, long weight);
}
