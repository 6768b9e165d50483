package org.stepwave.internal.auto.prepare;

import it.unimi.dsi.fastutil.longs.LongArrayList;

/**
 * Copies rows without each arc that is heavier than some path of two arcs between its ends. Without
 * it, prepared searches of New York took 1.3 times as long.
 */
final class TriangleFilter implements AdjacencyBlocks.Writer {
  /**
   * A vertex with more arcs is not searched for paths that beat a shortcut. More drops more
   * shortcuts, in quadratic time.
   */
  private static final int MOST_ARCS_FOR_TRIANGLES = 32;

  /**
   * Paths that start in the heaviest quarter of a vertex's weights are not tried. Skipping more is
   * quicker, and leaves more shortcuts.
   */
  private static final int HEAVY_STARTS_ONE_IN = 4;

  private final AdjacencyBlocks rows;

  /** For each slot, a head of the current row and the lightest path found to it. */
  private final int[] heads = HeadTable.create();

  private final int[] lightest = HeadTable.create();

  TriangleFilter(AdjacencyBlocks rows) {
    this.rows = rows;
  }

  @Override
  public void write(int vertex, LongArrayList out) {
    long[] arcs = rows.block(vertex);
    int start = rows.start(vertex);
    int end = rows.end(vertex);
    if (end - start < 2 || end - start > MOST_ARCS_FOR_TRIANGLES) {
      out.addElements(out.size(), arcs, start, end - start);
      return;
    }
    int heaviest = 0;
    for (int arc = start; arc < end; arc++) {
      int slot = HeadTable.slot(AdjacencyBlocks.head(arcs[arc]));
      heads[slot] = AdjacencyBlocks.head(arcs[arc]);
      lightest[slot] = Integer.MAX_VALUE;
      heaviest = Math.max(heaviest, AdjacencyBlocks.weight(arcs[arc]));
    }
    // A path that starts with one of the heavier arcs seldom beats another.
    int heaviestStart = heaviest - heaviest / HEAVY_STARTS_ONE_IN;
    for (int arc = start; arc < end; arc++) {
      if (AdjacencyBlocks.weight(arcs[arc]) < heaviestStart) {
        tryPathsThrough(AdjacencyBlocks.head(arcs[arc]), AdjacencyBlocks.weight(arcs[arc]));
      }
    }
    for (int arc = start; arc < end; arc++) {
      int slot = HeadTable.slot(AdjacencyBlocks.head(arcs[arc]));
      if (heads[slot] != AdjacencyBlocks.head(arcs[arc])
          || lightest[slot] >= AdjacencyBlocks.weight(arcs[arc])) {
        out.add(arcs[arc]);
      }
    }
  }

  private void tryPathsThrough(int middle, int weight) {
    long[] arcs = rows.block(middle);
    int start = rows.start(middle);
    for (int arc = start, end = Math.min(rows.end(middle), start + MOST_ARCS_FOR_TRIANGLES);
        arc < end;
        arc++) {
      int head = AdjacencyBlocks.head(arcs[arc]);
      int slot = HeadTable.slot(head);
      // The path counts as the largest int if the slot is another head's. A branch would often
      // be mispredicted.
      int path = (weight + AdjacencyBlocks.weight(arcs[arc])) | (-(heads[slot] ^ head) >> 31 >>> 1);
      lightest[slot] = Math.min(lightest[slot], path);
    }
  }
}
