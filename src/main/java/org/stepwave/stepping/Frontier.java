package org.stepwave.stepping;

import java.util.Arrays;
import java.util.Objects;
import java.util.SplittableRandom;
import org.stepwave.graph.Graph;
import org.stepwave.graph.Internal;
import org.stepwave.internal.stepping.LazyBatchedQueue;

/**
 * The queued vertices before a step, as a {@link StepRule} sees them. There is at least one, and
 * they are in no order. It is valid only during the rule's call.
 */
public final class Frontier {
  /**
   * The least sample from which a rank in the frontier is estimated. More is more exact, and is
   * sorted on one thread.
   */
  private static final int FEWEST_FRONTIER_SAMPLES = 64;

  /**
   * How many samples are expected below that rank, with the same trade. 16 gives a relative error
   * of a quarter.
   */
  private static final int SAMPLES_BELOW_THE_RANK = 16;

  private final Graph graph;
  private final LazyBatchedQueue queue;
  private final long step;
  private final double previousThreshold;

  @Internal
  public Frontier(Graph graph, LazyBatchedQueue queue, long step, double previousThreshold) {
    this.graph = graph;
    this.queue = queue;
    this.step = step;
    this.previousThreshold = previousThreshold;
  }

  public Graph graph() {
    return graph;
  }

  /** The number of steps before this one. */
  public long step() {
    return step;
  }

  /** The last step's threshold, or negative infinity before the first. */
  public double previousThreshold() {
    return previousThreshold;
  }

  public int size() {
    return queue.size();
  }

  /** The vertex at an index from 0 to {@code size() - 1}. */
  public int vertex(int index) {
    return queue.vertex(Objects.checkIndex(index, size()));
  }

  /** The tentative distance of the vertex at an index. */
  public double distance(int index) {
    return graph.weightType().toDouble(queue.label(Objects.checkIndex(index, size())));
  }

  public double minDistance() {
    return graph.weightType().toDouble(queue.minLabel());
  }

  /**
   * About the distance of the {@code rank}th nearest vertex, from a sample of O(size ÷ rank) of
   * them.
   */
  public double estimateDistanceOfRank(int rank) {
    int wanted = Math.max(1, Math.min(size(), rank));
    long forTheRank = (long) SAMPLES_BELOW_THE_RANK * size() / wanted;
    int count = (int) Math.min(size(), FEWEST_FRONTIER_SAMPLES + forTheRank);
    SplittableRandom random = new SplittableRandom(step);
    double[] samples = new double[count];
    Arrays.setAll(samples, i -> distance(count == size() ? i : random.nextInt(size())));
    Arrays.sort(samples);
    return samples[(int) (((long) wanted * count - 1) / size())];
  }
}
