package org.stepwave.internal.spi;

import java.math.BigDecimal;
import org.stepwave.internal.store.Csr;
import org.stepwave.internal.store.WeightType;

/**
 * How a path's label grows along the arcs of a graph. Two metrics are equal if they give the same
 * distances.
 */
public interface Metric {
  WeightType type();

  /** The label at an arc's head, for a path that has {@code label} at its tail. */
  long extend(long label, int arc);

  /** What an arc adds to a path that has {@code label} at its tail. */
  default long costOf(long label, int arc) {
    return extend(0, arc);
  }

  /** Whether some distance might be too large for its type. */
  boolean mayOverflow();

  /**
   * Whether a label may fall along an arc. A search then cannot stop early, and may meet a negative
   * cycle.
   */
  default boolean mayFall() {
    return false;
  }

  /**
   * Whether an arc that turns the label {@code from} into {@code through} is the last of a shortest
   * path to a vertex at {@code label}.
   */
  default boolean isTight(long from, long through, long label) {
    return through == label;
  }

  /** The metric that solvers search by: see {@link Rounding}. Most need no other than their own. */
  default Metric roundedUp() {
    return this;
  }

  /** The weight of a cycle of arcs that is entered at a label. */
  default BigDecimal weigh(int[] cycle, long label) {
    throw new IllegalStateException("No cycle is negative where no label falls.");
  }

  /** The sum of a graph's weights. */
  static Metric of(Csr graph) {
    return graph.minWeight() < 0 ? new SignedWeights(graph) : new Weights(graph);
  }

  /** The sum of weights of which none is negative. */
  record Weights(Csr graph) implements Metric {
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
      double heaviest = Math.max(graph.maxWeight(), -graph.minWeight());
      return heaviest * graph.vertexCount() > (type() == WeightType.REAL ? 0x1p1022 : 0x1p62);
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
