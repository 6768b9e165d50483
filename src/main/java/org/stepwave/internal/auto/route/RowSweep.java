package org.stepwave.internal.auto.route;

import java.util.Arrays;
import java.util.List;
import org.stepwave.internal.auto.kernel.Passes;
import org.stepwave.internal.parallel.Interruption;
import org.stepwave.internal.spi.Labels;
import org.stepwave.internal.store.WeightType;

/**
 * Finds rows of a matrix in a {@link Selection}. It is used again and again, by one thread at a
 * time.
 */
public final class RowSweep {
  private static final int CLIMBED = -1;

  private final Selection selection;
  private final Hierarchy hierarchy;
  private final WeightType type;
  private final Climb climb;

  /** By place. */
  private final long[] labels;

  /** Borrows the working memory of a search for pairs in the same hierarchy. */
  public RowSweep(Selection selection, PairSearch search) {
    this.selection = selection;
    hierarchy = selection.hierarchy;
    type = hierarchy.type();
    climb = search.forward;
    labels = new long[selection.ranks.length];
  }

  /** The distances from a source to the targets, as labels. */
  public long[] row(int source, long bound) {
    climb.climb(hierarchy.rankOf(source), hierarchy.coreStart, bound);
    crossTheCore(bound);
    Arrays.fill(labels, Labels.INFINITE);
    for (int i = 0; i < climb.reached.size(); i++) {
      int place = selection.placeOf(climb.reached.getInt(i));
      if (place >= 0) {
        labels[place] = climb.labels[climb.reached.getInt(i)];
      }
    }
    descend();
    long[] row = new long[selection.targets.length];
    for (int i = 0; i < row.length; i++) {
      long label = labels[selection.targets[i]];
      row[i] = label <= bound ? label : Labels.INFINITE;
    }
    return row;
  }

  /**
   * The sums of some columns along the paths of the last row. Those of a target that was not
   * reached mean nothing.
   */
  public double[][] sums(List<ShortcutSums> columns) {
    int[] lastArcs = new int[labels.length];
    Arrays.fill(lastArcs, CLIMBED);
    for (int arc = 0; arc < selection.tails.length; arc++) {
      if (through(labels[selection.tails[arc]], selection.weights[arc])
          == labels[selection.heads[arc]]) {
        lastArcs[selection.heads[arc]] = arc;
      }
    }
    return columns.stream().map(column -> sums(column, lastArcs)).toArray(double[][]::new);
  }

  private double[] sums(ShortcutSums column, int[] lastArcs) {
    double[] sums = new double[labels.length];
    for (int place = sums.length - 1; place >= 0; place--) {
      int rank = selection.ranks[place];
      if (labels[place] == Labels.INFINITE) {
        continue;
      }
      if (lastArcs[place] != CLIMBED) {
        sums[place] = sums[selection.tails[lastArcs[place]]] + column.ofSelected(lastArcs[place]);
      } else {
        for (; climb.parents[rank] != rank; rank = climb.parents[rank]) {
          sums[place] += column.between(climb.parents[rank], rank);
        }
      }
    }
    return Arrays.stream(selection.targets).mapToDouble(place -> sums[place]).toArray();
  }

  /** Searches the core until those of its ranks that lead down to a target are settled. */
  private void crossTheCore(long bound) {
    climb.enterCore(hierarchy.coreStart);
    for (int left = selection.coreCount; left > 0 && climb.radius() <= bound; ) {
      Interruption.check();
      int rank = climb.settle();
      left -= rank >= 0 && selection.placeOf(rank) >= 0 ? 1 : 0;
    }
  }

  /** One flat loop, so that no end of a rank's arcs is mispredicted. */
  private void descend() {
    int[] tails = selection.tails;
    int[] heads = selection.heads;
    long[] weights = selection.weights;
    for (int arc = 0; arc < tails.length; arc++) {
      labels[heads[arc]] =
          Passes.min(labels[heads[arc]], through(labels[tails[arc]], weights[arc]));
    }
  }

  private long through(long label, long weight) {
    return label == Labels.INFINITE ? label : type.add(label, weight);
  }
}
