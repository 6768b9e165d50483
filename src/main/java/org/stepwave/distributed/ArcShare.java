package org.stepwave.distributed;

import java.util.function.Consumer;
import java.util.function.IntUnaryOperator;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.stepwave.graph.ArcSink;
import org.stepwave.graph.ArcStream;
import org.stepwave.graph.WeightType;
import org.stepwave.io.FilePiece;

/**
 * The arcs that one rank has read or generates, wherever they will live.
 *
 * @param mirrored whether each arc that is not a self-loop stands for its reverse too
 * @param arcs goes through them, in the same order each time
 * @param departures if the costs depend on the time, each arc is one breakpoint with its duration
 *     for a weight, and this goes through the same arcs with the departures for weights
 */
record ArcShare(
    Directory directory,
    WeightType type,
    boolean undirected,
    boolean mirrored,
    Consumer<ArcSink> arcs,
    @Nullable Consumer<ArcSink> departures) {
  /** The ranks take a stream's pieces in turn. */
  static ArcShare of(Communicator world, ArcStream stream) {
    return new ArcShare(
        Directory.of(stream.ids()),
        stream.weightType(),
        stream.isUndirected(),
        stream.isUndirected(),
        sink -> {
          for (long piece = world.rank(); piece < stream.pieces(); piece += world.size()) {
            stream.replay((int) piece, sink);
          }
        },
        null);
  }

  /** Collective. */
  static ArcShare of(Communicator world, FilePiece piece) {
    Census census = Census.take(world, piece);
    IntUnaryOperator vertexOf = census.vertexOf();
    UnaryOperator<ArcSink> renumbering =
        sink ->
            (tail, head, weight) ->
                sink.arc(vertexOf.applyAsInt(tail), vertexOf.applyAsInt(head), weight);
    return new ArcShare(
        census.directory(),
        piece.weightType(),
        piece.isUndirected(),
        piece.isMirrored(),
        sink -> piece.forEachArc(renumbering.apply(sink)),
        piece.isTimeDependent() ? sink -> piece.forEachDeparture(renumbering.apply(sink)) : null);
  }
}
