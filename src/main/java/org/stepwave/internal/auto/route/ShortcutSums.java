package org.stepwave.internal.auto.route;

import it.unimi.dsi.fastutil.longs.Long2DoubleOpenHashMap;
import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.stepwave.internal.store.Csr;
import org.stepwave.internal.store.WeightType;
import org.stepwave.internal.tree.ArcCost;

/**
 * A column added up over the arcs that each shortcut stands for. A sum is worked out when it is
 * first needed. It is for one thread.
 *
 * <p>A path over shortcuts may go round a loop that weighs nothing, and a route must not. So an arc
 * that might lie on such a loop counts as NaN, and the caller asks for that route by itself.
 */
public final class ShortcutSums {
  /** Below this share of the heaviest weight, a real one might vanish in a sum. */
  private static final double NEGLIGIBLE = 0x1p-32;

  private static final double UNKNOWN = Double.NEGATIVE_INFINITY;

  private final Hierarchy hierarchy;
  private final Selection selection;
  private final Csr graph;
  private final IntToDoubleFunction column;
  private final double weightless;

  /** By {@code tail << 32 | head}. */
  private final Long2DoubleOpenHashMap known = new Long2DoubleOpenHashMap();

  /** The same for the selection's arcs, which every row asks for. */
  private final double[] selected;

  /** The column gives a number for each of the graph's arcs. */
  public ShortcutSums(Selection selection, Csr graph, IntToDoubleFunction column) {
    this.selection = selection;
    hierarchy = selection.hierarchy;
    this.graph = graph;
    this.column = column;
    weightless = graph.weightType() == WeightType.REAL ? NEGLIGIBLE * graph.maxWeight() : 0;
    known.defaultReturnValue(UNKNOWN);
    selected = new double[selection.arcCount()];
    Arrays.fill(selected, UNKNOWN);
  }

  /** The sum for one of the selection's arcs. */
  double ofSelected(int arc) {
    if (selected[arc] == UNKNOWN) {
      selected[arc] =
          between(selection.ranks[selection.tails[arc]], selection.ranks[selection.heads[arc]]);
    }
    return selected[arc];
  }

  /** The sum for the arc or shortcut between two ranks. */
  double between(int tail, int head) {
    long key = (long) tail << 32 | head;
    double sum = known.get(key);
    if (sum == UNKNOWN) {
      int middle = hierarchy.middle(tail, head);
      sum =
          middle == Hierarchy.NO_MIDDLE
              ? ofArc(
                  ArcCost.weightsOf(graph)
                      .between(graph, hierarchy.vertexAt(tail), hierarchy.vertexAt(head)))
              : between(tail, middle) + between(middle, head);
      known.put(key, sum);
    }
    return sum;
  }

  private double ofArc(int arc) {
    int head = graph.head(arc);
    boolean mayLoop =
        graph.weight(arc) <= weightless
            && IntStream.range(graph.firstArc(head), graph.endArc(head))
                .anyMatch(next -> graph.head(next) != head && graph.weight(next) <= weightless);
    return mayLoop ? Double.NaN : column.applyAsDouble(arc);
  }
}
