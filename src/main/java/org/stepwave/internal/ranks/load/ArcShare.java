package org.stepwave.internal.ranks.load;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.stepwave.internal.ranks.comm.Communicator;
import org.stepwave.internal.ranks.partition.IdDirectory;
import org.stepwave.internal.store.ArcSink;
import org.stepwave.internal.store.ArcStream;
import org.stepwave.internal.store.WeightType;
import org.stepwave.internal.store.Zones;

/**
 * The arcs that one rank has read or generates, wherever they will live.
 *
 * @param mirrored whether each arc that is not a self-loop stands for its reverse too
 * @param zoneCount how many of the first vertices no path may pass through
 * @param arcs goes through them, in the same order each time
 * @param departures if the costs depend on the time, each arc is one breakpoint with its duration
 *     for a weight, and this goes through the same arcs with the departures for weights
 */
public record ArcShare(
    IdDirectory directory,
    WeightType type,
    boolean undirected,
    boolean mirrored,
    int zoneCount,
    Consumer<ArcSink> arcs,
    @Nullable Consumer<ArcSink> departures) {
  /** The ranks take a stream's pieces in turn. */
  public static ArcShare of(Communicator world, ArcStream stream) {
    Consumer<ArcSink> arcs =
        sink -> {
          for (long piece = world.rank(); piece < stream.pieces(); piece += world.size()) {
            stream.replay((int) piece, sink);
          }
        };
    boolean undirected = stream.isUndirected();
    return new ArcShare(
        IdDirectory.of(stream.ids()),
        stream.weightType(),
        undirected,
        undirected,
        stream.zoneCount(),
        arcs,
        null);
  }

  /** The arcs that paths from some sources may use, which have no zones. */
  ArcShare asSeenFrom(int[] sources) {
    Zones zones = new Zones(zoneCount, sources);
    Consumer<ArcSink> open =
        sink ->
            arcs.accept(
                (tail, head, weight) -> {
                  if (!zones.closes(tail, head)) {
                    sink.arc(tail, head, weight);
                  }
                  if (mirrored && tail != head && !zones.closes(head, tail)) {
                    sink.arc(head, tail, weight);
                  }
                });
    return new ArcShare(directory, type, false, false, 0, open, null);
  }
}
