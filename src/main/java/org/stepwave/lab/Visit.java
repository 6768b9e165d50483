package org.stepwave.lab;

import java.util.List;
import java.util.stream.IntStream;

/**
 * The searches that an experiment makes of one graph while it is loaded.
 *
 * @param seedStep by how much the workload's seeds are raised
 */
record Visit(int seedStep, List<Search> searches) {
  /** Stands for sources that are drawn, and so do not run out. */
  static final int DRAWN_SOURCES = Integer.MAX_VALUE;

  /**
   * Deals a number of searches to graphs. Each has a graph of its own if it gets a new seed. If not
   * they share one, and once the sources run out they are more rounds of the same instances.
   */
  static List<Visit> plan(int searches, boolean newSeeds, int sources) {
    IntStream ordinals = IntStream.range(0, searches);
    return newSeeds
        ? ordinals.mapToObj(each -> new Visit(each, List.of(new Search(each, each, 0)))).toList()
        : List.of(
            new Visit(
                0,
                ordinals
                    .mapToObj(each -> new Search(each, each % sources, each / sources))
                    .toList()));
  }

  /**
   * One source on one graph. All three count from 0.
   *
   * @param repeat how often the same instance has been searched before
   */
  record Search(int ordinal, int instance, int repeat) {}
}
