package org.stepwave.distributed;

import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.longs.LongArrayList;

/**
 * Sends a word along every arc of some vertices, in waves, so that the mail takes bounded memory.
 */
final class ArcMail {
  private static final int ARCS_IN_A_WAVE = 1 << 16;

  private ArcMail() {}

  /** Collective: each rank gives its own tails, and is told of the arcs into its own vertices. */
  static void send(GraphPart part, IntList tails, Sender sender, Receiver receiver) {
    int next = 0;
    do {
      for (long arcs = 0; next < tails.size() && arcs < ARCS_IN_A_WAVE; next++) {
        post(part, tails.getInt(next), sender);
        arcs += part.rows.outDegree(tails.getInt(next));
      }
      for (LongArrayList words : part.world.allToAll()) {
        for (int i = 0; i < words.size(); i += 2) {
          receiver.receive(
              (int) (words.getLong(i) >>> 32), (int) words.getLong(i), words.getLong(i + 1));
        }
      }
    } while (part.world.any(next < tails.size()));
  }

  private static void post(GraphPart part, int tail, Sender sender) {
    for (int arc = part.rows.firstArc(tail); arc < part.rows.endArc(tail); arc++) {
      int head = part.rows.head(arc);
      LongArrayList words = part.world.to(part.partition.ownerOfSlot(head));
      words.add((long) part.partition.indexOfSlot(head) << 32 | part.slotOfOwn(tail));
      words.add(sender.word(tail, arc));
    }
  }

  interface Sender {
    long word(int tail, int arc);
  }

  interface Receiver {
    void receive(int head, int tailSlot, long word);
  }
}
