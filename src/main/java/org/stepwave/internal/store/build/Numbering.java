package org.stepwave.internal.store.build;

import java.util.function.IntUnaryOperator;
import org.stepwave.internal.store.VertexIds;

/**
 * A graph's final vertices.
 *
 * @param vertices gives the final vertex for an end of an arc in an {@link ArcList}
 */
public record Numbering(VertexIds ids, IntUnaryOperator vertices) {
  /** For ends that are final already. */
  public static Numbering dense(VertexIds ids) {
    return new Numbering(ids, end -> end);
  }
}
