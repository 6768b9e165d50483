package org.stepwave.internal.ranks.load;

import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import it.unimi.dsi.fastutil.longs.LongIterator;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToLongFunction;
import org.stepwave.internal.ranks.comm.Messages;
import org.stepwave.internal.ranks.partition.ProcessorGrid;

/**
 * Sends a value along every arc of some vertices. It takes as many exchanges as are needed to keep
 * the buffers small.
 */
public final class ArcBroadcast {

  private ArcBroadcast() {}

  /**
   * Collective: each rank gives some of its own vertices, and receives the values that arrive at
   * its own.
   *
   * @param start the value that leaves a vertex
   * @param receiver takes the tail's slot, the head's index, and the value after the arc
   */
  public static void send(
      GraphPart part,
      IntList tails,
      IntToLongFunction start,
      Crossing crossing,
      Messages receiver) {
    sendAll(
        part,
        tails,
        List.of(new Channel(start, crossing)),
        (tailSlot, head, values) -> receiver.accept(tailSlot, head, values[0]));
  }

  /** Collective: the same with several values for each arc, which arrive together. */
  public static void sendAll(
      GraphPart part, IntList tails, List<Channel> channels, Receiver receiver) {
    ProcessorGrid grid = part.grid;
    int last = channels.size() - 1;
    long[] values = new long[channels.size()];
    int next = 0;
    do {
      int from = next;
      for (long arcs = 0; next < tails.size() && arcs < GraphPart.ARCS_IN_AN_EXCHANGE; next++) {
        arcs += 1L + part.rows.outDegree(grid.rowOf(grid.slotOfOwn(tails.getInt(next))));
      }
      IntList some = tails.subList(from, next);
      // Every channel's messages arrive in the same order.
      List<LongIterator> earlier = new ArrayList<>();
      for (Channel channel : channels.subList(0, last)) {
        LongArrayList words = new LongArrayList();
        exchange(part, some, channel, (tailSlot, head, word) -> words.add(word));
        earlier.add(words.iterator());
      }
      exchange(
          part,
          some,
          channels.get(last),
          (tailSlot, head, word) -> {
            for (int i = 0; i < last; i++) {
              values[i] = earlier.get(i).nextLong();
            }
            values[last] = word;
            receiver.accept(tailSlot, head, values);
          });
    } while (part.world.any(next < tails.size()));
  }

  private static void exchange(GraphPart part, IntList tails, Channel channel, Messages receiver) {
    ProcessorGrid grid = part.grid;
    Messages cross =
        (tailSlot, row, word) -> {
          for (int arc = part.rows.firstArc(row); arc < part.rows.endArc(row); arc++) {
            grid.send(part.rows.head(arc), tailSlot, channel.crossing().cross(word, arc));
          }
        };
    for (int i = 0; i < tails.size(); i++) {
      int slot = grid.slotOfOwn(tails.getInt(i));
      long word = channel.start().applyAsLong(tails.getInt(i));
      if (grid.columns == 1) {
        cross.accept(slot, grid.rowOf(slot), word);
      } else {
        Messages.sendToAll(grid.gridRow, slot, grid.rowOf(slot), word);
      }
    }
    if (grid.columns > 1) {
      Messages.forEach(grid.gridRow.exchangeMessages(), cross);
    }
    Messages.forEach(grid.gridColumn.exchangeMessages(), receiver);
  }

  /** One of the values that are sent: what leaves a vertex, and how an arc changes it. */
  public record Channel(IntToLongFunction start, Crossing crossing) {
    /** A value that arrives as it left. */
    public Channel(IntToLongFunction start) {
      this(start, (word, arc) -> word);
    }
  }

  /**
   * Takes an arc's tail as a slot, its head as an index, and the value of each channel after it.
   */
  public interface Receiver {
    void accept(int tailSlot, int head, long[] values);
  }

  /** The value after an arc, given the value before it. */
  public interface Crossing {
    long cross(long word, int arc);
  }
}
