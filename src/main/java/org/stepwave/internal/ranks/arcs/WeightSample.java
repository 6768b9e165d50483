package org.stepwave.internal.ranks.arcs;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.stepwave.internal.ranks.load.GraphPart;
import org.stepwave.internal.store.Csr;
import org.stepwave.internal.store.WeightType;

/**
 * What a sample of the arcs of all ranks says about the weights.
 *
 * @param weights the positive ones among them, as labels in ascending order
 * @param degree the geometric mean of two degrees: the plain mean, and the mean over the arcs'
 *     tails, which is higher if there are hubs
 * @param cut the share of the arcs that lead to another rank
 */
@SuppressWarnings("ArrayRecordComponent") // Samples are never compared.
public record WeightSample(WeightType type, long[] weights, double degree, double cut) {
  /**
   * The arcs that all ranks together sample to choose Δ. More is surer, and every rank receives
   * them all.
   */
  private static final int WEIGHT_SAMPLES = 1 << 11;

  /**
   * Δ is the weight that so many arcs of a vertex are below. More gives fewer supersteps, and near
   * 1 each rescan causes another.
   */
  private static final double LIGHT_ARCS_PER_VERTEX = 0.5;

  /**
   * So many of a vertex's arcs are relaxed at once, and the heavier ones are deferred. Fewer leaves
   * more to prune, but they fall due before most vertices are settled.
   */
  private static final double URGENT_ARCS_PER_VERTEX = 8;

  /** The least share of the arcs that are not deferred, with the same trade. */
  private static final double LEAST_URGENT_SHARE = 1.0 / 8;

  /** The greatest such share. Those arcs are copied, so it bounds the extra memory. */
  private static final double MOST_URGENT_SHARE = 1.0 / 4;

  /**
   * A round of {@code auto} runs ahead through a rank's buckets, for about as many arcs as include
   * this many to other ranks. More saves supersteps, and rescans more. Chosen on roads, with block
   * and hashed partitions on 2 and 8 ranks.
   */
  private static final int CUT_ARCS_AHEAD = 32;

  /** The most arcs in that run, with the same trade. They take about a millisecond. */
  private static final int MOST_ARCS_AHEAD = 1 << 15;

  /** Collective. */
  public static WeightSample of(GraphPart part) {
    Csr rows = part.rows;
    long arcs = Math.max(1, part.summary().arcs());
    SplittableRandom random = new SplittableRandom(part.world.rank());
    int[] sample =
        IntStream.generate(() -> random.nextInt(rows.arcCount()))
            .limit(((long) WEIGHT_SAMPLES * rows.arcCount() + arcs - 1) / arcs)
            .toArray();
    long own = Arrays.stream(sample).mapToLong(arc -> rows.outDegree(rows.tail(arc))).sum();
    long leaving = Arrays.stream(sample).filter(arc -> !part.grid.owns(rows.head(arc))).count();
    long[] sums = part.world.sum(own * part.grid.columns, sample.length, leaving);
    long[] weights =
        part.world.allGather(
            Arrays.stream(sample).mapToLong(rows::weightLabel).filter(w -> w > 0).toArray());
    Arrays.sort(weights);
    // A tail's degree alone would avoid all rescans, at the price of many supersteps.
    double ofATail = (double) sums[0] / (double) sums[1];
    double degree = Math.sqrt(ofATail * (double) arcs / part.summary().vertices());
    return new WeightSample(
        rows.weightType(), weights, degree, (double) sums[2] / (double) sums[1]);
  }

  /** A width for buckets. */
  public double width() {
    return type.toDouble(weightAbove(LIGHT_ARCS_PER_VERTEX / Math.max(1, degree)));
  }

  /** A round of {@code auto} runs ahead until it has scanned so many vertices. */
  public int verticesInARound() {
    double arcs = Math.min(MOST_ARCS_AHEAD, CUT_ARCS_AHEAD / cut);
    return (int) (arcs / Math.max(1, degree));
  }

  /** The label of the least weight whose arcs {@code auto} should defer. */
  public long lightestToDefer() {
    return weightAbove(
        Math.min(MOST_URGENT_SHARE, Math.max(LEAST_URGENT_SHARE, URGENT_ARCS_PER_VERTEX / degree)));
  }

  /** The label of a positive weight that about this share of the arcs are lighter than. */
  private long weightAbove(double share) {
    return weights.length == 0 ? type.floor(1) : weights[(int) (weights.length * share)];
  }
}
