package org.stepwave.reduce;

import it.unimi.dsi.fastutil.longs.LongArrayList;

/** Copies rows without each arc that is heavier than some path of two arcs between its ends. */
final class Triangles implements Rows.Writer {
  /** A row with more arcs than this is neither thinned nor searched for paths. */
  private static final int MOST_ARCS = 32;

  private final Rows rows;

  /** For each slot, a head of the current row and the lightest path found to it. */
  private final int[] heads = HeadTable.create();

  private final int[] lightest = HeadTable.create();

  Triangles(Rows rows) {
    this.rows = rows;
  }

  @Override
  public void write(int vertex, LongArrayList out) {
    long[] arcs = rows.block(vertex);
    int start = rows.start(vertex);
    int end = rows.end(vertex);
    if (end - start < 2 || end - start > MOST_ARCS) {
      out.addElements(out.size(), arcs, start, end - start);
      return;
    }
    int heaviest = 0;
    for (int arc = start; arc < end; arc++) {
      int slot = HeadTable.slot(Rows.head(arcs[arc]));
      heads[slot] = Rows.head(arcs[arc]);
      lightest[slot] = Integer.MAX_VALUE;
      heaviest = Math.max(heaviest, Rows.weight(arcs[arc]));
    }
    // A path that starts with one of the heavier arcs seldom beats another.
    int heaviestStart = heaviest - heaviest / 4;
    for (int arc = start; arc < end; arc++) {
      if (Rows.weight(arcs[arc]) < heaviestStart) {
        tryPathsThrough(Rows.head(arcs[arc]), Rows.weight(arcs[arc]));
      }
    }
    for (int arc = start; arc < end; arc++) {
      int slot = HeadTable.slot(Rows.head(arcs[arc]));
      if (heads[slot] != Rows.head(arcs[arc]) || lightest[slot] >= Rows.weight(arcs[arc])) {
        out.add(arcs[arc]);
      }
    }
  }

  private void tryPathsThrough(int middle, int weight) {
    long[] arcs = rows.block(middle);
    int start = rows.start(middle);
    for (int arc = start, end = Math.min(rows.end(middle), start + MOST_ARCS); arc < end; arc++) {
      int head = Rows.head(arcs[arc]);
      int slot = HeadTable.slot(head);
      // The largest int if the slot is another head's: a branch here would often be mispredicted.
      int path = (weight + Rows.weight(arcs[arc])) | (-(heads[slot] ^ head) >> 31 >>> 1);
      lightest[slot] = Math.min(lightest[slot], path);
    }
  }
}
