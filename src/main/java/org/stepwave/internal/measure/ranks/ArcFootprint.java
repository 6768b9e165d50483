package org.stepwave.internal.measure.ranks;

import java.lang.management.ManagementFactory;
import java.lang.management.MemoryType;
import java.lang.management.MemoryUsage;
import java.lang.ref.Reference;
import java.util.stream.Stream;
import org.stepwave.internal.ranks.arcs.ListArcs;
import org.stepwave.internal.ranks.comm.ThreadRanks;
import org.stepwave.internal.ranks.load.GraphPart;
import org.stepwave.internal.ranks.partition.Partition;
import org.stepwave.internal.store.Csr;
import org.stepwave.internal.store.GraphArcs;

/** Measures what a rank's arcs take of the heap. */
final class ArcFootprint {
  private ArcFootprint() {}

  /** The bytes by which the live heap grows when one rank holds all of a graph's arcs. */
  static long measure(Csr graph, boolean asLists) {
    long without = liveBytes();
    Object arcs =
        asLists
            ? ListArcs.of(graph)
            : ThreadRanks.run(
                1, world -> GraphPart.load(world, new GraphArcs(graph), Partition::block, 1).rows);
    try {
      return liveBytes() - without;
    } finally {
      Reference.reachabilityFence(arcs);
      Reference.reachabilityFence(graph);
    }
  }

  /** As the collector left the heap, since other threads take large pieces of it at once. */
  private static long liveBytes() {
    System.gc();
    return ManagementFactory.getMemoryPoolMXBeans().stream()
        .filter(pool -> pool.getType() == MemoryType.HEAP)
        .flatMap(pool -> Stream.ofNullable(pool.getCollectionUsage()))
        .mapToLong(MemoryUsage::getUsed)
        .sum();
  }
}
