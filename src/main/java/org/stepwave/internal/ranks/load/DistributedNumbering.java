package org.stepwave.internal.ranks.load;

import java.util.function.IntUnaryOperator;
import org.stepwave.internal.ranks.comm.Communicator;
import org.stepwave.internal.ranks.partition.IdDirectory;

/**
 * One numbering for the ids in all ranks' pieces of a file. It is the same that one process would
 * give.
 *
 * @param vertexOf the graph's vertex for each of the ids of this rank's piece
 */
record DistributedNumbering(IdDirectory directory, IntUnaryOperator vertexOf) {
  /** Collective. */
  static DistributedNumbering take(Communicator world, FilePiece piece) {
    return switch (piece.idKind()) {
      case DENSE -> new DistributedNumbering(IdDirectory.of(piece.ids()), vertex -> vertex);
      case NUMBERS -> IntegerNumbering.take(world, piece.ids());
      case NAMES -> NameNumbering.take(world, piece.ids(), piece.idsBeforeVertexList());
    };
  }
}
