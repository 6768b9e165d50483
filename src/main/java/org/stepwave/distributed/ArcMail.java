package org.stepwave.distributed;

import it.unimi.dsi.fastutil.ints.IntList;
import java.util.function.IntToLongFunction;

/**
 * Sends a word along every arc of some vertices, in waves, so that the mail takes bounded memory.
 */
final class ArcMail {
  private static final int ARCS_IN_A_WAVE = 1 << 16;

  private ArcMail() {}

  /**
   * Collective: each rank gives some of its own vertices, and hears of their arcs into its own.
   *
   * @param start the word that leaves a vertex
   * @param receiver takes the tail's slot, the head's index, and the word as the arc made it
   */
  static void send(
      GraphPart part, IntList tails, IntToLongFunction start, Crossing crossing, Pairs receiver) {
    Layout layout = part.layout;
    Pairs cross =
        (tailSlot, row, word) -> {
          for (int arc = part.rows.firstArc(row); arc < part.rows.endArc(row); arc++) {
            layout.post(part.rows.head(arc), tailSlot, crossing.cross(word, arc));
          }
        };
    int next = 0;
    do {
      for (long arcs = 0; next < tails.size() && arcs < ARCS_IN_A_WAVE; next++) {
        int slot = layout.slotOfOwn(tails.getInt(next));
        long word = start.applyAsLong(tails.getInt(next));
        if (layout.columns == 1) {
          cross.accept(slot, layout.rowOf(slot), word);
        } else {
          Pairs.postToAll(layout.gridRow, slot, layout.rowOf(slot), word);
        }
        arcs += 1L + part.rows.outDegree(layout.rowOf(slot));
      }
      if (layout.columns > 1) {
        Pairs.forEach(layout.gridRow.allToAll(), cross);
      }
      Pairs.forEach(layout.gridColumn.allToAll(), receiver);
    } while (part.world.any(next < tails.size()));
  }

  /** What an arc makes of a word. */
  interface Crossing {
    long cross(long word, int arc);
  }
}
