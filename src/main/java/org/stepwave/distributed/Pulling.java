package org.stepwave.distributed;

import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Arrays;
import java.util.LongSummaryStatistics;
import java.util.stream.IntStream;
import org.stepwave.graph.WeightType;

/**
 * Edge pruning (Chakaravarthy et al., 2014), for the heavy phase of Δ-stepping in an undirected
 * graph.
 *
 * <p>Late in a search, most heavy arcs out of a bucket lead to vertices that are settled. It is
 * then cheaper for the unsettled to ask, and only along the arcs that are light enough to help
 * them.
 */
record Pulling(GraphPart part, CsrArcs arcs) {
  /** What {@link #tryInsteadOfPushing} returns when pushing is cheaper. */
  static final long DECLINED = -1;

  /**
   * Collective: makes the offers that the bucket's heavy arcs would, and returns the arcs looked
   * at.
   */
  long tryInsteadOfPushing(IntList bucket, OwnLabels labels, Pairs offers) {
    long pushes = part.world.sum(bucket.intStream().mapToLong(this::heavyDegree).sum())[0];
    if (pushes < part.ids().size()) {
      return DECLINED; // Working out the alternative would cost more.
    }
    LongSummaryStatistics own = bucket.intStream().mapToLong(labels::get).summaryStatistics();
    long[] range = part.world.min(own.getMin(), ~own.getMax());
    long low = range[0];
    long high = ~range[1];
    int[] unsettled =
        IntStream.range(0, part.layout.ownCount())
            .filter(vertex -> labels.get(vertex) > high)
            .toArray();
    double heaviest = part.summary().maxWeight();
    double asks =
        Arrays.stream(unsettled)
            .mapToDouble(
                vertex ->
                    heavyDegree(vertex)
                        * Math.min(1, (double) (labels.get(vertex) - low) / heaviest))
            .sum();
    if (2 * part.world.sum((long) asks)[0] >= pushes) {
      return DECLINED;
    }
    long looked = 0;
    for (int vertex : unsettled) {
      for (int arc = arcs.firstHeavy().applyAsInt(vertex);
          arc < arcs.rows().endArc(vertex);
          arc++) {
        if (arcs.rows().weightLabel(arc) < labels.get(vertex) - low) {
          part.layout.post(
              arcs.rows().head(arc), part.layout.slotOfOwn(vertex), arcs.rows().weightLabel(arc));
        }
      }
      looked += heavyDegree(vertex);
    }
    Pairs.forEach(
        part.layout.gridColumn.allToAll(),
        (asker, vertex, weight) -> {
          if (labels.get(vertex) >= low && labels.get(vertex) <= high) {
            offers.accept(
                part.layout.slotOfOwn(vertex),
                asker,
                WeightType.INTEGER.add(labels.get(vertex), weight));
          }
        });
    return looked;
  }

  private int heavyDegree(int vertex) {
    return arcs.rows().endArc(vertex) - arcs.firstHeavy().applyAsInt(vertex);
  }
}
