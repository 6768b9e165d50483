package org.stepwave.internal.ranks.load;

import java.util.function.IntUnaryOperator;
import org.stepwave.internal.ranks.comm.Communicator;
import org.stepwave.internal.ranks.partition.IdDirectory;
import org.stepwave.internal.store.VertexIds;

/**
 * One numbering for the ids in all ranks' pieces of a file. It is the same that one process would
 * give.
 *
 * @param vertexOf the graph's vertex for each of the ids of this rank's piece
 */
record DistributedNumbering(IdDirectory directory, IntUnaryOperator vertexOf) {
  /** Collective. */
  static DistributedNumbering take(Communicator world, FilePiece piece) {
    VertexIds ids = piece.numbering.ids();
    if (piece.areDeclared) {
      return new DistributedNumbering(IdDirectory.of(ids), vertex -> vertex);
    }
    return piece.hasNames
        ? NameNumbering.take(world, ids, Math.min(piece.idsBeforeVertexList, ids.size()))
        : IntegerNumbering.take(world, ids);
  }
}
