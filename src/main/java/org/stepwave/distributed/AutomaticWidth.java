package org.stepwave.distributed;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.stepwave.graph.Graph;

/** Chooses a bucket width from a sample of the arcs of all ranks. */
final class AutomaticWidth {
  private static final int SAMPLES = 1 << 11;

  /**
   * How many arcs of a vertex may be lighter than a bucket is wide. Near one, rescans would
   * cascade.
   */
  private static final double LIGHT_ARCS_PER_VERTEX = 0.5;

  private AutomaticWidth() {}

  /** Collective. */
  static double of(GraphPart part) {
    Graph rows = part.rows;
    long arcs = Math.max(1, part.summary().arcs());
    SplittableRandom random = new SplittableRandom(part.world.rank());
    int[] sample =
        IntStream.generate(() -> random.nextInt(rows.arcCount()))
            .limit(((long) SAMPLES * rows.arcCount() + arcs - 1) / arcs)
            .toArray();
    // An arc's tail is a hub as often as a search meets one.
    long[] degrees =
        part.world.sum(
            Arrays.stream(sample)
                .mapToLong(arc -> (long) part.layout.columns * rows.outDegree(rows.tail(arc)))
                .sum(),
            sample.length);
    long[] weights =
        part.world.allGather(
            Arrays.stream(sample)
                .mapToLong(rows::weightLabel)
                .filter(weight -> weight > 0)
                .toArray());
    Arrays.sort(weights);
    if (weights.length == 0) {
      return 1;
    }
    // That degree alone would avoid all rescans, at the price of many supersteps; so go half way to
    // the mean.
    double degree =
        Math.sqrt(
            (double) degrees[0] / (double) degrees[1] * (double) arcs / part.summary().vertices());
    return rows.weightType()
        .toDouble(weights[(int) (weights.length * LIGHT_ARCS_PER_VERTEX / Math.max(1, degree))]);
  }
}
