package org.stepwave.distributed;

import java.util.IntSummaryStatistics;
import java.util.function.IntUnaryOperator;
import org.stepwave.io.FilePiece;

/**
 * The vertices that the ranks have met in their pieces of a file, numbered as one process would.
 *
 * @param vertexOf the graph's vertex for each of the ids of this rank's piece
 */
record Census(Directory directory, IntUnaryOperator vertexOf) {
  /** Collective. */
  static Census take(Communicator world, FilePiece piece) {
    return switch (piece.idKind()) {
      case DENSE -> new Census(Directory.of(piece.ids()), vertex -> vertex);
      case NUMBERS -> NumberCensus.take(world, piece.ids());
      case NAMES -> NameCensus.take(world, piece.ids(), idsInArcs(piece));
    };
  }

  private static int idsInArcs(FilePiece piece) {
    IntSummaryStatistics ends = new IntSummaryStatistics();
    piece.forEachArc((tail, head, weight) -> ends.accept(Math.max(tail, head)));
    return Math.max(0, ends.getMax() + 1);
  }
}
