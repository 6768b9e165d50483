package org.stepwave.distributed;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.stepwave.graph.Graph;
import org.stepwave.graph.WeightType;

/**
 * What a sample of the arcs of all ranks says about the weights.
 *
 * @param weights the positive ones among them, as labels in ascending order
 * @param degree between the mean degree and that of an arc's tail, which is a hub as often as a
 *     search meets one
 */
@SuppressWarnings("ArrayRecordComponent") // Samples are never compared.
record ArcSample(WeightType type, long[] weights, double degree) {
  private static final int SAMPLES = 1 << 11;

  /**
   * How many arcs of a vertex may be lighter than a bucket is wide. Near one, rescans would
   * cascade.
   */
  private static final double LIGHT_ARCS_PER_VERTEX = 0.5;

  /**
   * How many arcs of a vertex are not put off, within bounds on their share. With fewer, the heavy
   * ones are due before most vertices are settled.
   */
  private static final double URGENT_ARCS_PER_VERTEX = 8;

  private static final double LEAST_URGENT_SHARE = 1.0 / 8;
  private static final double MOST_URGENT_SHARE = 1.0 / 4;

  /** Collective. */
  static ArcSample of(GraphPart part) {
    Graph rows = part.rows;
    long arcs = Math.max(1, part.summary().arcs());
    SplittableRandom random = new SplittableRandom(part.world.rank());
    int[] sample =
        IntStream.generate(() -> random.nextInt(rows.arcCount()))
            .limit(((long) SAMPLES * rows.arcCount() + arcs - 1) / arcs)
            .toArray();
    long[] degrees =
        part.world.sum(
            Arrays.stream(sample)
                .mapToLong(arc -> (long) part.layout.columns * rows.outDegree(rows.tail(arc)))
                .sum(),
            sample.length);
    long[] weights =
        part.world.allGather(
            Arrays.stream(sample).mapToLong(rows::weightLabel).filter(w -> w > 0).toArray());
    Arrays.sort(weights);
    // A tail's degree alone would avoid all rescans, at the price of many supersteps.
    double ofATail = (double) degrees[0] / (double) degrees[1];
    return new ArcSample(
        rows.weightType(), weights, Math.sqrt(ofATail * (double) arcs / part.summary().vertices()));
  }

  /** A width for buckets. */
  double width() {
    return type.toDouble(weightAbove(LIGHT_ARCS_PER_VERTEX / Math.max(1, degree)));
  }

  /** The label of the least weight whose arcs {@link AutoQueue} should put off. */
  long lightestToPutOff() {
    return weightAbove(
        Math.min(MOST_URGENT_SHARE, Math.max(LEAST_URGENT_SHARE, URGENT_ARCS_PER_VERTEX / degree)));
  }

  /** The label of a positive weight that about this share of the arcs are lighter than. */
  private long weightAbove(double share) {
    return weights.length == 0 ? type.floor(1) : weights[(int) (weights.length * share)];
  }
}
