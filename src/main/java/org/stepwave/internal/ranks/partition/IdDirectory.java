package org.stepwave.internal.ranks.partition;

import java.math.BigDecimal;
import java.util.Arrays;
import org.stepwave.internal.spi.SignedWeights;
import org.stepwave.internal.store.VertexIds;
import org.stepwave.internal.store.WeightType;
import org.stepwave.solver.NegativeCycleException;

/**
 * The users' ids of a graph's vertices, of which a rank may hold only some. Every method but {@link
 * #size} is collective.
 */
public interface IdDirectory {
  int size();

  /** The vertex with an id that all ranks give, or {@link VertexIds#NONE}. */
  int find(String id);

  /** As {@link #find}, and throws on all ranks if no vertex has the id. */
  int vertex(String id);

  /** The ids of some vertices. Each rank asks for its own. */
  String[] idsOf(int[] vertices);

  /** The error for a cycle that all ranks give. */
  NegativeCycleException negativeCycle(int[] vertices, WeightType type, BigDecimal weight);

  /** Ids that are all at hand, as a range of numbers is. They need no other rank. */
  static IdDirectory of(VertexIds ids) {
    return new IdDirectory() {
      @Override
      public int size() {
        return ids.size();
      }

      @Override
      public int find(String id) {
        return ids.find(id);
      }

      @Override
      public int vertex(String id) {
        return ids.vertex(id);
      }

      @Override
      public String[] idsOf(int[] vertices) {
        return Arrays.stream(vertices).mapToObj(ids::id).toArray(String[]::new);
      }

      @Override
      public NegativeCycleException negativeCycle(
          int[] vertices, WeightType type, BigDecimal weight) {
        return SignedWeights.cycleError(ids, type, vertices, weight);
      }
    };
  }
}
