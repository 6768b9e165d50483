package org.stepwave.internal.auto.route;

import org.stepwave.internal.auto.prepare.MemoryBudget;

/**
 * The vertices that contraction has not yet removed, numbered from 0, and the arcs and shortcuts
 * among them. It has no self-loop and no parallel arcs.
 *
 * <p>Each round writes a new overlay into the arrays of the last but one. So threads read what
 * nobody changes, and the data shrinks into the caches as the vertices go. There may be gaps
 * between two vertices' arcs.
 */
final class Overlay {
  /**
   * The {@link #hops} of an arc that is on no shortest path, and that the next round leaves out.
   */
  static final int DROPPED = 0;

  /** A vertex with more arcs is a hub. It must be below 256, so that a count fits a byte. */
  static final int MOST_DEGREE = 200;

  private static final int BYTES_FOR_A_VERTEX = 16;
  private static final int BYTES_FOR_AN_ARC = 20;

  int count;

  /** Each vertex's number in the graph. */
  int[] originals = {};

  /** The longest chain of removed vertices below each vertex. */
  int[] levels = {};

  int[] starts = {};
  int[] ends = {};
  int[] heads = {};
  long[] weights = {};

  /** The last vertex removed from each shortcut, by its number in the graph. */
  int[] middles = {};

  /** How many of the graph's arcs each arc stands for. */
  int[] hops = {};

  /** Makes room for a size, and loses the content. */
  void reset(int vertices, long arcs, MemoryBudget budget) {
    count = vertices;
    if (vertices > starts.length) {
      budget.reserve((long) BYTES_FOR_A_VERTEX * (vertices - starts.length));
      originals = new int[vertices];
      levels = new int[vertices];
      starts = new int[vertices];
      ends = new int[vertices];
    }
    if (arcs > heads.length) {
      int room = budget.checkLength(heads.length == 0 ? arcs : arcs + arcs / 4);
      budget.reserve((long) BYTES_FOR_AN_ARC * (room - heads.length));
      heads = new int[room];
      weights = new long[room];
      middles = new int[room];
      hops = new int[room];
    }
  }

  /** Counts the dropped arcs too. */
  int degree(int vertex) {
    return ends[vertex] - starts[vertex];
  }

  long arcCount() {
    long arcs = 0;
    for (int v = 0; v < count; v++) {
      arcs += degree(v);
    }
    return arcs;
  }

  /** Whether a vertex has so many arcs that paths through it are not looked at, and it stays. */
  boolean isHub(int vertex) {
    return degree(vertex) > MOST_DEGREE;
  }
}
