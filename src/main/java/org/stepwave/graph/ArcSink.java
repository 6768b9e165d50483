package org.stepwave.graph;

/** Takes arcs between dense vertices, as a reader finds them. */
@Internal
public interface ArcSink {
  void add(int tail, int head, long weight);

  void add(int tail, int head, double weight);
}
