package org.stepwave.internal.store;

/**
 * A graph that is not in memory: its vertices, and arcs that can be gone through again and again.
 * It is how a process gets a part of a graph that it could not hold.
 */
public interface ArcStream {
  VertexIds ids();

  WeightType weightType();

  /** Whether each arc that is not a self-loop stands for its reverse too. */
  boolean isUndirected();

  /** How many of the first vertices no path may pass through. */
  default int zoneCount() {
    return 0;
  }

  /** The number of pieces that can be had separately. */
  int pieces();

  /** Goes through one piece's arcs, in the same order each time. */
  void replay(int piece, ArcSink sink);
}
