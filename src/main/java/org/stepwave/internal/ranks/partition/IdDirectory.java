package org.stepwave.internal.ranks.partition;

import java.util.Arrays;
import org.stepwave.internal.store.VertexIds;

/**
 * The users' ids of a graph's vertices. Here all are at hand, as a range of numbers is. In a {@link
 * DistributedDirectory} they are not, so every method but {@link #size} counts as collective.
 */
public class IdDirectory {
  final VertexIds own;

  IdDirectory(VertexIds own) {
    this.own = own;
  }

  public static IdDirectory of(VertexIds ids) {
    return new IdDirectory(ids);
  }

  public int size() {
    return own.size();
  }

  /** The vertex with an id that all ranks give, or {@link VertexIds#NONE}. */
  public int find(String id) {
    return own.find(id);
  }

  /** As {@link #find}, and throws on all ranks if no vertex has the id. */
  public int vertex(String id) {
    return own.vertex(id);
  }

  /** The ids of some vertices. Each rank asks for its own. */
  public String[] idsOf(int[] vertices) {
    return Arrays.stream(vertices).mapToObj(own::id).toArray(String[]::new);
  }
}
