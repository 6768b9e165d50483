package org.stepwave.distributed;

import java.util.stream.IntStream;
import org.stepwave.graph.Capacity;

/** The numbers from 0 up, cut into a run for each rank, in the order of the ranks. */
final class Runs {
  private final int[] starts;

  private Runs(int[] starts) {
    this.starts = starts;
  }

  /** Runs of one length, but for the last ones. */
  static Runs equal(int total, int ranks) {
    long length = Math.max(1, (total + ranks - 1L) / ranks);
    return new Runs(
        IntStream.rangeClosed(0, ranks)
            .map(rank -> (int) Math.min(total, rank * length))
            .toArray());
  }

  static Runs ofLengths(long... lengths) {
    int[] starts = new int[lengths.length + 1];
    for (int rank = 0; rank < lengths.length; rank++) {
      starts[rank + 1] = Capacity.checkedCount(starts[rank] + lengths[rank], "vertices");
    }
    return new Runs(starts);
  }

  int ranks() {
    return starts.length - 1;
  }

  int total() {
    return starts[ranks()];
  }

  int start(int rank) {
    return starts[rank];
  }

  int length(int rank) {
    return starts[rank + 1] - starts[rank];
  }

  int holderOf(int number) {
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
