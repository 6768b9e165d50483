package org.stepwave.internal.read.format;

import java.io.IOException;
import java.io.Writer;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.stepwave.graph.InputException;
import org.stepwave.internal.store.Csr;
import org.stepwave.internal.store.VertexIds;

/**
 * Writes a line of numbers for each arc and nothing else, for programs such as GAP that stop at a
 * comment, a title or "inf". An undirected edge is two lines, and a vertex without arcs is lost.
 */
public final class BareArcs {
  private BareArcs() {}

  /** Whether some ids can be written, since all are 32-bit numbers from 0 up. */
  public static boolean holds(VertexIds ids) {
    return ids.areIntegers()
        && IntStream.range(0, ids.size())
            .mapToLong(vertex -> Long.parseLong(ids.id(vertex)))
            .allMatch(id -> id >= 0 && id < Integer.MAX_VALUE);
  }

  /** Writes "tail head weight", or only "tail head", which is all that an .el file holds. */
  public static void write(Csr graph, Writer out, boolean weighted) throws IOException {
    if (!weighted && IntStream.range(0, graph.arcCount()).anyMatch(arc -> graph.weight(arc) != 1)) {
      throw new InputException(
          "A bare .el file has no weights, and this graph's are not all 1. Write .wel.");
    }
    for (int tail = 0; tail < graph.vertexCount(); tail++) {
      String start = graph.id(tail) + " ";
      for (int arc = graph.firstArc(tail); arc < graph.endArc(tail); arc++) {
        String weight = weighted ? " " + graph.weightType().format(graph.weightLabel(arc)) : "";
        out.write(start + graph.id(graph.head(arc)) + weight + "\n");
      }
    }
  }

  /** How many vertices the file will lack. */
  public static int lostVertices(Csr graph) {
    BitSet touched = new BitSet();
    for (int tail = 0; tail < graph.vertexCount(); tail++) {
      for (int arc = graph.firstArc(tail); arc < graph.endArc(tail); arc++) {
        touched.set(tail);
        touched.set(graph.head(arc));
      }
    }
    return graph.vertexCount() - touched.cardinality();
  }
}
