package org.stepwave.internal.ranks.load;

import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import it.unimi.dsi.fastutil.longs.LongIterator;
import java.util.function.Consumer;
import org.stepwave.internal.ranks.comm.Communicator;
import org.stepwave.internal.ranks.comm.Messages;
import org.stepwave.internal.ranks.partition.ProcessorGrid;
import org.stepwave.internal.spi.Labels;
import org.stepwave.internal.spi.Metric;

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
      GraphPart part, IntList tails, Labels start, Crossing crossing, Messages receiver) {
    inRuns(part, tails, some -> exchange(part, some, start, crossing, receiver));
  }

  /** Collective: the same for each arc's weight. */
  public static void sendWeights(GraphPart part, IntList tails, Messages receiver) {
    send(part, tails, tail -> 0, (word, arc) -> part.rows.weightLabel(arc), receiver);
  }

  /**
   * Collective: the same for a label and a path's length, each of which grows by its own metric.
   */
  public static void sendWithLengths(
      GraphPart part,
      IntList tails,
      Labels labels,
      Metric ofLabels,
      Labels lengths,
      Metric ofLengths,
      Receiver receiver) {
    inRuns(
        part,
        tails,
        some -> {
          // The messages of all three exchanges arrive in the same order.
          LongIterator from = collect(part, some, labels, (word, arc) -> word);
          LongIterator through = collect(part, some, labels, ofLabels::extend);
          Messages joining =
              (tailSlot, head, length) ->
                  receiver.accept(tailSlot, head, from.nextLong(), through.nextLong(), length);
          exchange(part, some, lengths, ofLengths::extend, joining);
        });
  }

  private static void inRuns(GraphPart part, IntList tails, Consumer<IntList> step) {
    ProcessorGrid grid = part.grid;
    int next = 0;
    do {
      int from = next;
      for (long arcs = 0; next < tails.size() && arcs < Communicator.ARCS_IN_AN_EXCHANGE; next++) {
        arcs += 1L + part.rows.outDegree(grid.rowOf(grid.slotOfOwn(tails.getInt(next))));
      }
      step.accept(tails.subList(from, next));
    } while (part.world.any(next < tails.size()));
  }

  private static LongIterator collect(
      GraphPart part, IntList tails, Labels start, Crossing crossing) {
    LongArrayList words = new LongArrayList();
    exchange(part, tails, start, crossing, (tailSlot, head, word) -> words.add(word));
    return words.iterator();
  }

  private static void exchange(
      GraphPart part, IntList tails, Labels start, Crossing crossing, Messages receiver) {
    ProcessorGrid grid = part.grid;
    Messages cross =
        (tailSlot, row, word) -> {
          for (int arc = part.rows.firstArc(row); arc < part.rows.endArc(row); arc++) {
            grid.send(part.rows.head(arc), tailSlot, crossing.cross(word, arc));
          }
        };
    for (int i = 0; i < tails.size(); i++) {
      int slot = grid.slotOfOwn(tails.getInt(i));
      long word = start.get(tails.getInt(i));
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

  /** Takes an arc, the label before and after it, and the length after it. */
  public interface Receiver {
    void accept(int tailSlot, int head, long from, long through, long length);
  }

  /** The value after an arc, given the value before it. */
  public interface Crossing {
    long cross(long word, int arc);
  }
}
