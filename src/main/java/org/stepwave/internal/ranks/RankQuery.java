package org.stepwave.internal.ranks;

import it.unimi.dsi.fastutil.ints.IntList;
import org.stepwave.internal.ranks.partition.Partition;
import org.stepwave.internal.spi.Labels;
import org.stepwave.internal.spi.Query;
import org.stepwave.internal.store.WeightType;

/**
 * Where a search on ranks starts, and where it may stop. It is the same on all ranks.
 *
 * @param target a vertex, or {@link Query#NO_TARGET}
 * @param bound the largest label that matters
 */
public record RankQuery(IntList sources, int target, long bound) {
  /** A search that does not stop early. */
  public static RankQuery from(int... sources) {
    return new RankQuery(IntList.of(sources), Query.NO_TARGET, Labels.INFINITE);
  }

  public RankQuery to(int vertex) {
    return new RankQuery(sources, vertex, bound);
  }

  public RankQuery within(long label) {
    return new RankQuery(sources, target, label);
  }

  /** Collective: the query that a rank searches by, which has slots for vertices. */
  Query inSlots(Partition partition, WeightType type) {
    return new Query(
        partition.slotsOf(sources.toIntArray()),
        target == Query.NO_TARGET ? target : partition.slotOf(target),
        Math.min(bound, type.overflow()),
        1);
  }
}
