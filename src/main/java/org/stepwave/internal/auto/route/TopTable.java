package org.stepwave.internal.auto.route;

import java.util.Arrays;
import org.stepwave.internal.auto.kernel.Passes;
import org.stepwave.internal.auto.prepare.MemoryBudget;
import org.stepwave.internal.file.ArrayQueue;
import org.stepwave.internal.parallel.Interruption;
import org.stepwave.internal.store.Csr;
import org.stepwave.internal.store.WeightType;

/**
 * The distances among the highest ranks of a hierarchy without a core. Most arcs that a climb would
 * relax are up there, so a query for a distance alone stops below, and looks the rest up. That is
 * the idea of transit nodes (Bast, Funke, Matijevic, Sanders and Schultes, 2007).
 */
final class TopTable {
  /**
   * The table covers so many times √n ranks, and so takes 32 bytes a vertex. A pair in New York
   * takes 27 µs without it, and 21, 18 and 15 µs with 1, 2 and 4.
   */
  private static final int TOP_IN_ROOTS = 2;

  /** It has at most so many ranks, which take 128 MB. */
  private static final int LARGEST_TOP = 1 << 12;

  static final TopTable NONE = new TopTable(0, new long[0]);

  /** How many ranks it covers. */
  final int size;

  /** By rows. {@link WeightType#overflow} stands for no path, since no true distance is as long. */
  private final long[] distances;

  private TopTable(int size, long[] distances) {
    this.size = size;
    this.distances = distances;
  }

  /** How many of a hierarchy's ranks it should cover. */
  static int sizeFor(int ranks) {
    int most = Math.min(ranks / 2, LARGEST_TOP);
    return (int) Math.min(most, TOP_IN_ROOTS * Math.sqrt(ranks));
  }

  static TopTable of(Csr up, Csr down, int size, MemoryBudget budget) {
    budget.reserve((long) Long.BYTES * size * size * (up == down ? 1 : 2));
    long[] from = new long[size * size];
    long[] to = up == down ? from : new long[from.length];
    // A path from a rank to a higher one starts upwards, so the higher ranks' rows give its own.
    for (int row = size - 1; row >= 0; row--) {
      Interruption.check();
      fillRow(up, size, row, from, to);
      if (up != down) {
        fillRow(down, size, row, to, from);
      }
    }
    return new TopTable(size, from);
  }

  static TopTable load(ArrayQueue saved) {
    return new TopTable(saved.takeCount(), saved.takeLongs());
  }

  void saveTo(ArrayQueue out) {
    out.putNumber(size).putLongs(distances);
  }

  long bytes() {
    return (long) Long.BYTES * distances.length;
  }

  /** The distance between two ranks, which are counted from the lowest in the table. */
  long between(int from, int to) {
    return distances[from * size + to];
  }

  /** Fills a row beyond the diagonal, and copies that to a column of the transposed table. */
  private static void fillRow(Csr arcs, int size, int row, long[] table, long[] transposed) {
    WeightType type = arcs.weightType();
    int lowest = arcs.vertexCount() - size;
    int own = row * size;
    Arrays.fill(table, own + row + 1, own + size, type.overflow());
    for (int arc = arcs.firstArc(lowest + row); arc < arcs.endArc(lowest + row); arc++) {
      int other = (arcs.head(arc) - lowest) * size;
      long weight = arcs.weightLabel(arc);
      for (int column = row + 1; column < size; column++) {
        table[own + column] =
            Passes.min(table[own + column], type.add(weight, table[other + column]));
      }
    }
    for (int column = row + 1; column < size; column++) {
      transposed[column * size + row] = table[own + column];
    }
  }
}
