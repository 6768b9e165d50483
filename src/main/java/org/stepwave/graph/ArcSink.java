package org.stepwave.graph;

/** Takes arcs between dense vertices. A weight is a label: see {@link WeightType}. */
@Internal
public interface ArcSink {
  void arc(int tail, int head, long weight);
}
