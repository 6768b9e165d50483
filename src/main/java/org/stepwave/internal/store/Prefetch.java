package org.stepwave.internal.store;

/**
 * Loads what a batch of vertices will need into the cache, so that a plain loop over them runs
 * fast. Java has no prefetch instruction.
 *
 * <p>A plain loop branches on each label it loads, and so waits for one cache miss at a time. These
 * loops only add up what they load, and the processor keeps many misses in flight.
 */
public final class Prefetch {
  /**
   * The vertices whose data is prefetched together. More overlaps more cache misses, until their
   * arcs outgrow the nearest caches.
   */
  public static final int PREFETCH_BATCH = 128;

  /**
   * A smaller batch is not prefetched. It comes from a small frontier whose data is in the cache
   * already, so the extra pass would only cost.
   */
  public static final int FEWEST_TO_PREFETCH = 32;

  @SuppressWarnings({
    "UnusedVariable",
    "NonFinalStaticField"
  }) // Written so that the loads are not dropped.
  private static long sink;

  private Prefetch() {}

  /** Loads the arcs of {@code vertices[from]} up to {@code vertices[to - 1]}. */
  public static void arcs(Csr graph, int[] vertices, int from, int to) {
    if (to - from < FEWEST_TO_PREFETCH) {
      return;
    }
    long sum = 0;
    for (int i = from; i < to; i++) {
      sum += graph.firstArc(vertices[i]);
    }
    for (int i = from; i < to; i++) {
      sum +=
          graph.touchArc(graph.firstArc(vertices[i])) + graph.touchArc(graph.endArc(vertices[i]));
    }
    keep(sum);
  }

  /** Loads these vertices' labels and arcs, and the labels of the arcs' heads. */
  public static void neighbourhoods(Csr graph, int[] vertices, int from, int to, long[] labels) {
    if (to - from < FEWEST_TO_PREFETCH) {
      return;
    }
    values(labels, vertices, from, to);
    heads(graph, vertices, from, to, labels);
  }

  /** Loads these vertices' arcs, and the labels of the arcs' heads. */
  public static void heads(Csr graph, int[] vertices, int from, int to, long[] labels) {
    arcs(graph, vertices, from, to);
    long sum = 0;
    for (int i = from; i < to; i++) {
      for (int arc = graph.firstArc(vertices[i]), end = graph.endArc(vertices[i]);
          arc < end;
          arc++) {
        sum += labels[graph.head(arc)];
      }
    }
    keep(sum);
  }

  /** Loads these vertices' entries in an array. */
  public static void values(long[] byVertex, int[] vertices, int from, int to) {
    long sum = 0;
    for (int i = from; i < to; i++) {
      sum += byVertex[vertices[i]];
    }
    keep(sum);
  }

  /** Loads these vertices' entries in an array. */
  public static void values(int[] byVertex, int[] vertices, int from, int to) {
    long sum = 0;
    for (int i = from; i < to; i++) {
      sum += byVertex[vertices[i]];
    }
    keep(sum);
  }

  /**
   * Uses a sum, so that the compiler cannot drop its loads. It almost never writes, since threads
   * would contend for the field.
   */
  public static void keep(long sum) {
    if (sum == 0x5EED_1E55_C0DEL) {
      sink = sum;
    }
  }
}
