package org.stepwave.internal.ranks.partition;

import java.util.stream.IntStream;
import org.stepwave.internal.advice.Capacity;

/** The numbers from 0 up, cut into a range for each rank, in the order of the ranks. */
public final class RankRanges {
  private final int[] starts;

  private RankRanges(int[] starts) {
    this.starts = starts;
  }

  /** Ranges of one length, but for the last ones. */
  public static RankRanges equal(int total, int ranks) {
    long length = Math.max(1, (total + ranks - 1L) / ranks);
    return new RankRanges(
        IntStream.rangeClosed(0, ranks)
            .map(rank -> (int) Math.min(total, rank * length))
            .toArray());
  }

  public static RankRanges ofLengths(long... lengths) {
    int[] starts = new int[lengths.length + 1];
    for (int rank = 0; rank < lengths.length; rank++) {
      starts[rank + 1] = Capacity.checkedCount(starts[rank] + lengths[rank], "vertices");
    }
    return new RankRanges(starts);
  }

  int ranks() {
    return starts.length - 1;
  }

  public int total() {
    return starts[ranks()];
  }

  public int start(int rank) {
    return starts[rank];
  }

  public int length(int rank) {
    return starts[rank + 1] - starts[rank];
  }

  public int holderOf(int number) {
    int low = 0;
    for (int high = ranks() - 1; low < high; ) {
      int middle = (low + high) >>> 1;
      if (starts[middle + 1] <= number) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }
}
