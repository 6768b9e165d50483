package org.stepwave.internal.ranks.load;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.function.Consumer;
import org.stepwave.internal.ranks.comm.Communicator;
import org.stepwave.internal.ranks.comm.Messages;
import org.stepwave.internal.ranks.partition.ProcessorGrid;
import org.stepwave.internal.store.ArcSink;

/**
 * Sends each arc from the rank that read or generated it to the rank that is to hold it. It takes
 * as many exchanges as are needed to keep the buffers small.
 */
final class ArcDelivery implements ArcSink {

  private final ProcessorGrid grid;
  private final boolean mirrored;
  private final Receiver receiver;
  private final IntArrayList ends = new IntArrayList();
  private final LongArrayList weights = new LongArrayList();

  private ArcDelivery(ProcessorGrid grid, boolean mirrored, Receiver receiver) {
    this.grid = grid;
    this.mirrored = mirrored;
    this.receiver = receiver;
  }

  /** Collective: sends this rank's arcs, with their reverses if they are mirrored. */
  static void run(ProcessorGrid grid, Consumer<ArcSink> arcs, boolean mirrored, Receiver receiver) {
    ArcDelivery delivery = new ArcDelivery(grid, mirrored, receiver);
    arcs.accept(delivery);
    for (boolean more = true; more; ) {
      more = delivery.exchange(false);
    }
  }

  @Override
  public void arc(int tail, int head, long weight) {
    ends.add(tail);
    ends.add(head);
    weights.add(weight);
    if (weights.size() == GraphPart.ARCS_IN_AN_EXCHANGE) {
      exchange(true);
    }
  }

  /** Collective: tells whether any rank has more to send. */
  private boolean exchange(boolean hasMore) {
    Communicator world = grid.world;
    int[] slots = grid.partition.slotsOf(ends.toIntArray());
    for (int arc = 0; arc < weights.size(); arc++) {
      int from = slots[2 * arc];
      int to = slots[2 * arc + 1];
      Messages.add(world.to(grid.homeOf(from, to)), from, to, weights.getLong(arc));
      if (mirrored && from != to) {
        Messages.add(world.to(grid.homeOf(to, from)), to, ~from, weights.getLong(arc));
      }
    }
    ends.clear();
    weights.clear();
    Messages.forEach(
        world.exchangeMessages(),
        (tail, head, weight) ->
            receiver.arc(grid.rowOf(tail), head < 0 ? ~head : head, weight, head < 0));
    return world.any(hasMore);
  }

  /** Takes the arcs that live on this rank. */
  interface Receiver {
    void arc(int row, int headSlot, long weight, boolean isReverse);
  }
}
