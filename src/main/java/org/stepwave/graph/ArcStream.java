package org.stepwave.graph;

import java.util.Optional;

/**
 * A graph that is not in memory: its vertices, and arcs that can be gone through again and again.
 * It is how a process gets a part of a graph that it could not hold.
 */
@Internal
public interface ArcStream {
  VertexIds ids();

  WeightType weightType();

  /** Whether each arc that is not a self-loop stands for its reverse too. */
  boolean isUndirected();

  /** The number of pieces that can be had separately. A file is one piece. */
  int pieces();

  /** Goes through one piece's arcs, in the same order each time. */
  void replay(int piece, Visitor visitor);

  /**
   * If the costs depend on the time, each arc of this stream is one breakpoint, with its duration
   * for a weight. This is then the same stream with the departures for weights.
   */
  default Optional<ArcStream> departures() {
    return Optional.empty();
  }

  /** Takes an arc whose weight is a label. */
  interface Visitor {
    void arc(int tail, int head, long weight);
  }
}
