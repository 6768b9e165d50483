package org.stepwave.io;

import java.util.function.Function;
import org.stepwave.graph.ArcList;
import org.stepwave.graph.VertexIds;

/**
 * What a reader knows of a graph, besides the arcs that it has handed on.
 *
 * @param ids gives the final ids, and renumbers any arcs that were kept to suit them
 */
record Outline(Function<ArcList, VertexIds> ids, boolean undirected) {
  /** For the formats whose vertices are consecutive numbers. */
  static Outline numbered(int first, int count, boolean undirected) {
    return new Outline(arcs -> VertexIds.range(first, count), undirected);
  }
}
