package org.stepwave.internal.auto.route;

import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.longs.LongArrays;
import org.stepwave.internal.auto.kernel.Passes;
import org.stepwave.internal.spi.Labels;
import org.stepwave.internal.store.WeightType;

/** The ranks at which a climb has entered the {@link TopTable}, with their labels. */
final class TopEntries {
  /**
   * So many of a climb's nearest entries to the table prune the others. Three drop half of them.
   */
  private static final int PRUNING_ENTRIES = 3;

  private final TopTable table;
  private final WeightType type;
  private final int lowest;
  private final boolean forward;

  /** Counted from the lowest rank in the table. */
  private final int[] ranks;

  private final long[] labels;
  private int count;

  /** The entries of a source if {@code forward}, and otherwise those of a target. */
  TopEntries(Hierarchy hierarchy, boolean forward) {
    table = hierarchy.top;
    type = hierarchy.type();
    lowest = hierarchy.size() - table.size;
    this.forward = forward;
    ranks = new int[table.size];
    labels = new long[table.size];
  }

  /** Takes a climb's entries, but for those that are as well reached through one of the nearest. */
  void collect(Climb climb) {
    count = 0;
    for (int i = climb.reached.size() - 1; i >= 0 && climb.reached.getInt(i) >= lowest; i--) {
      ranks[count] = climb.reached.getInt(i) - lowest;
      labels[count++] = climb.labels[climb.reached.getInt(i)];
    }
    for (int first = 0; first < Math.min(count, PRUNING_ENTRIES); first++) {
      moveNearestTo(first);
      dropBeatenBy(first);
    }
  }

  /** The shortest way from these entries to a target's, or {@link Labels#INFINITE}. */
  long distanceTo(TopEntries target) {
    long best = type.overflow();
    for (int i = 0; i < count; i++) {
      long rest = type.overflow();
      for (int j = 0; j < target.count; j++) {
        rest =
            Passes.min(rest, type.add(table.between(ranks[i], target.ranks[j]), target.labels[j]));
      }
      best = Passes.min(best, type.add(labels[i], rest));
    }
    return best == type.overflow() ? Labels.INFINITE : best;
  }

  private void moveNearestTo(int place) {
    int nearest = place;
    for (int i = place + 1; i < count; i++) {
      nearest = labels[i] < labels[nearest] ? i : nearest;
    }
    IntArrays.swap(ranks, place, nearest);
    LongArrays.swap(labels, place, nearest);
  }

  private void dropBeatenBy(int place) {
    int kept = place + 1;
    for (int i = kept; i < count; i++) {
      long onward =
          forward ? table.between(ranks[place], ranks[i]) : table.between(ranks[i], ranks[place]);
      ranks[kept] = ranks[i];
      labels[kept] = labels[i];
      kept += Passes.isBelow(labels[i], type.add(labels[place], onward));
    }
    count = kept;
  }
}
