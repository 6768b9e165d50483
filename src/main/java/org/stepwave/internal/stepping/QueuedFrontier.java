package org.stepwave.internal.stepping;

import java.util.Arrays;
import java.util.Objects;
import java.util.SplittableRandom;
import org.stepwave.internal.store.Csr;
import org.stepwave.stepping.Frontier;

/** A step's {@link Frontier}, which looks into the search's queue. */
record QueuedFrontier(Csr graph, LazyBatchedQueue queue, long step, double previousThreshold)
    implements Frontier {
  /**
   * The least sample from which a rank in the frontier is estimated. More is more exact, and is
   * sorted on one thread.
   */
  private static final int FEWEST_SAMPLES = 64;

  /**
   * How many samples are expected below that rank, with the same trade. 16 gives a relative error
   * of a quarter.
   */
  private static final int SAMPLES_BELOW_THE_RANK = 16;

  @Override
  public int size() {
    return queue.size();
  }

  @Override
  public int vertex(int index) {
    return queue.vertex(Objects.checkIndex(index, size()));
  }

  @Override
  public double distance(int index) {
    return graph.weightType().toDouble(queue.label(Objects.checkIndex(index, size())));
  }

  @Override
  public double minDistance() {
    return graph.weightType().toDouble(queue.minLabel());
  }

  @Override
  public double estimateDistanceOfRank(int rank) {
    int wanted = Math.max(1, Math.min(size(), rank));
    long forTheRank = (long) SAMPLES_BELOW_THE_RANK * size() / wanted;
    int count = (int) Math.min(size(), FEWEST_SAMPLES + forTheRank);
    SplittableRandom random = new SplittableRandom(step);
    double[] samples = new double[count];
    Arrays.setAll(samples, i -> distance(count == size() ? i : random.nextInt(size())));
    Arrays.sort(samples);
    return samples[(int) (((long) wanted * count - 1) / size())];
  }
}
