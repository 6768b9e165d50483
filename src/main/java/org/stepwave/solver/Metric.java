package org.stepwave.solver;

import org.stepwave.graph.Graph;
import org.stepwave.graph.Internal;
import org.stepwave.graph.WeightType;

/** How a path's label grows along an arc. */
@Internal
public interface Metric {
  WeightType type();

  /** The label at an arc's head, for a path that has {@code label} at its tail. */
  long extend(long label, int arc);

  /** Whether some distance might be too large for its type. */
  boolean mayOverflow();

  /** The sum of the weights. */
  record Weights(Graph graph) implements Metric {
    @Override
    public WeightType type() {
      return graph.weightType();
    }

    @Override
    public long extend(long label, int arc) {
      return type().add(label, graph.weightLabel(arc));
    }

    @Override
    public boolean mayOverflow() {
      return graph.maxWeight() * graph.vertexCount()
          > (type() == WeightType.REAL ? 0x1p1022 : 0x1p62);
    }
  }

  /** The number of arcs. */
  record Hops() implements Metric {
    @Override
    public WeightType type() {
      return WeightType.INTEGER;
    }

    @Override
    public long extend(long label, int arc) {
      return label + 1;
    }

    @Override
    public boolean mayOverflow() {
      return false;
    }
  }
}
