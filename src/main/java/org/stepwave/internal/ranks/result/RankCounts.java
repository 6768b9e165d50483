package org.stepwave.internal.ranks.result;

import org.stepwave.internal.ranks.comm.Communicator;
import org.stepwave.internal.ranks.comm.Traffic;
import org.stepwave.internal.spi.OperationCounts;

/** One rank's counts for one search. They are summed on demand, so no search is timed with that. */
public record RankCounts(
    long insertions, long scans, long relaxations, long phases, Traffic traffic) {
  /** Collective: the counts of all ranks together. */
  OperationCounts total(Communicator world) {
    long[] sums = world.sum(insertions, scans, relaxations);
    return traffic.addTo(
        OperationCounts.of(sums[0], sums[1], sums[2]).with("phases", phases), world);
  }
}
