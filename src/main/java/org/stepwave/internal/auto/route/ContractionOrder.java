package org.stepwave.internal.auto.route;

import org.stepwave.internal.file.ArrayQueue;

/**
 * The order in which a graph's vertices were contracted, and how its arcs dwindled. With other
 * weights, to follow it spares the search for priorities. It suits them less the more they differ,
 * so it is followed only while the overlay stays about as sparse as it was. For nearly equal
 * weights it saves up to two fifths of the time.
 */
public final class ContractionOrder {
  /**
   * An inherited order is left once the overlay is this much denser than it was. To follow New
   * York's order by time to the end makes pairs by distance four times slower. Compared from 1.05
   * to 2.
   */
  private static final double MOST_CROWDING = 1.1;

  /** That of a graph that has not been contracted. */
  public static final ContractionOrder NONE =
      new ContractionOrder(new int[0], new int[0], new long[0]);

  /** Each vertex's place in the order. */
  final int[] ranks;

  /** The overlay's vertices and arcs before each round. */
  private final int[] vertexCounts;

  private final long[] arcCounts;

  ContractionOrder(int[] ranks, int[] vertexCounts, long[] arcCounts) {
    this.ranks = ranks;
    this.vertexCounts = vertexCounts;
    this.arcCounts = arcCounts;
  }

  public static ContractionOrder load(ArrayQueue saved) {
    return new ContractionOrder(saved.takeInts(), saved.takeInts(), saved.takeLongs());
  }

  public void saveTo(ArrayQueue out) {
    out.putInts(ranks).putInts(vertexCounts).putLongs(arcCounts);
  }

  public boolean isEmpty() {
    return ranks.length == 0;
  }

  /** Whether an overlay is not much denser than the one of about as many vertices was. */
  boolean suits(int vertexCount, long arcCount) {
    int round = 0;
    while (round < vertexCounts.length && vertexCounts[round] > vertexCount) {
      round++;
    }
    return round < vertexCounts.length
        && (double) arcCount / vertexCount
            <= MOST_CROWDING * (double) arcCounts[round] / vertexCounts[round];
  }
}
