package org.stepwave.internal.ranks.arcs;

import it.unimi.dsi.fastutil.ints.IntList;
import java.util.stream.IntStream;
import org.stepwave.internal.ranks.comm.Messages;
import org.stepwave.internal.ranks.load.GraphPart;
import org.stepwave.internal.store.Csr;
import org.stepwave.internal.store.WeightType;

/**
 * Edge pruning (Chakaravarthy et al., 2014), for the heavy arcs of an undirected graph.
 *
 * <p>Late in a search, most heavy arcs out of a bucket lead to vertices that are settled. It is
 * then cheaper for the unsettled to ask, and only along the arcs that are light enough to help
 * them.
 *
 * @param lightestHeavy no heavy arc weighs less
 */
public record EdgePruning(GraphPart part, CsrArcs arcs, long lightestHeavy) {
  /** What {@link #tryInsteadOfPushing} returns when pushing is cheaper. */
  public static final long DECLINED = -1;

  /** The least that a heavy arc can offer, from a tail with at least this label. */
  public long leastOffer(long label) {
    return part.rows.weightType().add(label, lightestHeavy);
  }

  /**
   * Collective: makes the offers that the heavy arcs of some own vertices would, and returns the
   * arcs looked at.
   */
  public long tryInsteadOfPushing(IntList tails, OwnLabels labels, Messages offers) {
    long pushes = part.world.sum(tails.intStream().mapToLong(this::heavyDegree).sum())[0];
    if (pushes < part.summary().vertices()) {
      // Estimating the cost of pulling would itself cost more than pushing.
      return DECLINED;
    }
    long[] range = part.world.extremes(tails.intStream().mapToLong(labels::get));
    long low = range[0];
    long settled = leastOffer(low);
    int[] askers =
        IntStream.range(0, part.grid.ownCount())
            .filter(vertex -> labels.get(vertex) > settled && heavyDegree(vertex) > 0)
            .toArray();
    if (2 * part.world.sum(estimateAsks(askers, labels, low))[0] >= pushes) {
      return DECLINED;
    }
    long looked = 0;
    for (int vertex : askers) {
      ask(vertex, labels.get(vertex), low);
      looked += heavyDegree(vertex);
    }
    answer(labels, low, range[1], offers);
    return looked;
  }

  /** Estimates how many requests pulling would send, as if the weights were uniform. */
  private long estimateAsks(int[] askers, OwnLabels labels, long low) {
    WeightType type = part.rows.weightType();
    double heaviest = part.summary().maxWeight();
    double asks = 0;
    for (int vertex : askers) {
      double gap =
          type.toDouble(Math.min(labels.get(vertex), type.overflow())) - type.toDouble(low);
      asks += heavyDegree(vertex) * Math.min(1, gap / heaviest);
    }
    return (long) asks;
  }

  private void ask(int vertex, long label, long low) {
    Csr rows = arcs.rows();
    for (int arc = arcs.firstHeavy().applyAsInt(vertex); arc < rows.endArc(vertex); arc++) {
      long weight = rows.weightLabel(arc);
      if (weight >= lightestHeavy && rows.weightType().add(low, weight) < label) {
        part.grid.send(rows.head(arc), part.grid.slotOfOwn(vertex), weight);
      }
    }
  }

  /**
   * Collective: answers the asking vertices, from those own vertices whose labels lie in a range.
   */
  private void answer(OwnLabels labels, long low, long high, Messages offers) {
    Messages.forEach(
        part.grid.gridColumn.exchangeMessages(),
        (asker, vertex, weight) -> {
          long label = labels.get(vertex);
          if (label >= low && label <= high) {
            offers.accept(
                part.grid.slotOfOwn(vertex), asker, part.rows.weightType().add(label, weight));
          }
        });
  }

  private int heavyDegree(int vertex) {
    return arcs.rows().endArc(vertex) - arcs.firstHeavy().applyAsInt(vertex);
  }
}
