package org.stepwave.internal.ranks.result;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Arrays;
import java.util.BitSet;
import org.stepwave.internal.ranks.load.ArcBroadcast;
import org.stepwave.internal.ranks.load.GraphPart;
import org.stepwave.internal.spi.Labels;
import org.stepwave.internal.spi.Metric;

/**
 * What {@code PlainSums} does in one process: from labels that were {@linkplain Rounding rounded
 * up} to distances.
 */
public final class PartSums {
  private PartSums() {}

  /**
   * Collective: the distances of the own vertices.
   *
   * @param sources as slots
   * @param roundedUp by index
   */
  public static Labels of(GraphPart part, Metric metric, IntList sources, Labels roundedUp) {
    long[] sums = Labels.unreached(part.grid.ownCount());
    Labels plain = vertex -> sums[vertex];
    BitSet done = new BitSet();
    IntArrayList next =
        IntArrayList.toList(
            part.grid.ownIndices(sources).filter(source -> roundedUp.get(source) == 0));
    next.forEach(root -> sums[root] = 0);
    Metric upward = metric.roundedUp();
    ArcBroadcast.Receiver receiver =
        (tailSlot, head, from, through, sum) -> {
          if (!done.get(head)
              && sum < sums[head]
              && upward.isTight(from, through, roundedUp.get(head))) {
            if (sums[head] == Labels.INFINITE) {
              next.add(head);
            }
            sums[head] = sum;
          }
        };
    while (part.world.any(!next.isEmpty())) {
      IntList level = next.clone();
      next.clear();
      level.forEach((int vertex) -> done.set(vertex));
      ArcBroadcast.sendWithLengths(part, level, roundedUp, upward, plain, metric, receiver);
    }
    Arrays.setAll(sums, vertex -> done.get(vertex) ? sums[vertex] : roundedUp.get(vertex));
    part.grid.ownIndices(sources).forEach(source -> sums[source] = Math.min(0, sums[source]));
    return plain;
  }
}
