package org.stepwave.distributed;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.function.Consumer;
import org.stepwave.graph.ArcSink;

/**
 * Mails the arcs that the ranks have to their homes, in waves, so that mail takes little memory.
 */
final class ArcDelivery implements ArcSink {
  private static final int ARCS_IN_A_WAVE = 1 << 16;

  private final Layout layout;
  private final boolean mirrored;
  private final Receiver receiver;
  private final IntArrayList ends = new IntArrayList();
  private final LongArrayList weights = new LongArrayList();

  private ArcDelivery(Layout layout, boolean mirrored, Receiver receiver) {
    this.layout = layout;
    this.mirrored = mirrored;
    this.receiver = receiver;
  }

  /** Collective: sends this rank's arcs, with their reverses if they are mirrored. */
  static void run(Layout layout, Consumer<ArcSink> arcs, boolean mirrored, Receiver receiver) {
    ArcDelivery delivery = new ArcDelivery(layout, mirrored, receiver);
    arcs.accept(delivery);
    for (boolean more = true; more; ) {
      more = delivery.sendWave(false);
    }
  }

  @Override
  public void arc(int tail, int head, long weight) {
    ends.add(tail);
    ends.add(head);
    weights.add(weight);
    if (weights.size() == ARCS_IN_A_WAVE) {
      sendWave(true);
    }
  }

  /** Collective: tells whether any rank has more to send. */
  private boolean sendWave(boolean hasMore) {
    Communicator world = layout.world;
    int[] slots = layout.partition.slotsOf(ends.toIntArray());
    for (int arc = 0; arc < weights.size(); arc++) {
      int from = slots[2 * arc];
      int to = slots[2 * arc + 1];
      Pairs.add(world.to(layout.homeOf(from, to)), from, to, weights.getLong(arc));
      if (mirrored && from != to) {
        Pairs.add(world.to(layout.homeOf(to, from)), to, ~from, weights.getLong(arc));
      }
    }
    ends.clear();
    weights.clear();
    Pairs.forEach(
        world.allToAll(),
        (tail, head, weight) ->
            receiver.arc(layout.rowOf(tail), head < 0 ? ~head : head, weight, head < 0));
    return world.any(hasMore);
  }

  /** Takes the arcs that live on this rank. */
  interface Receiver {
    void arc(int row, int headSlot, long weight, boolean isReverse);
  }
}
