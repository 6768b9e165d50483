package org.stepwave.internal.tree;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;
import org.stepwave.internal.spi.Metric;
import org.stepwave.internal.spi.SparseLabels;
import org.stepwave.internal.spi.VertexSet;
import org.stepwave.internal.store.Csr;

/**
 * Finds the first few paths of a {@link TightTree} without deriving every parent.
 *
 * <p>In an undirected graph a vertex's own arcs are also those into it, so its ancestors can be
 * found by going back. The tree's search then needs only those, and meets them in its usual order.
 */
public final class BackwardRoutes {
  /**
   * Paths are found by going back until that has scanned one arc in so many. It then has cost about
   * as much as to derive all parents. By judgement.
   */
  private static final int BACKWARD_ONE_IN = 8;

  private final TightTree tree;

  /** How many more arcs may be scanned, for all paths together. */
  private final AtomicLong budget;

  public BackwardRoutes(TightTree tree) {
    this.tree = tree;
    boolean possible =
        tree.graph().isUndirected()
            && tree.metric() instanceof Metric.Weights
            && !(tree.labels() instanceof SparseLabels);
    budget = new AtomicLong(possible ? tree.graph().arcCount() / BACKWARD_ONE_IN : 0);
  }

  /** The parents along the path to a reached vertex, or null if to derive all is the better way. */
  public @Nullable IntUnaryOperator parentsTowards(int target) {
    Csr graph = tree.graph();
    if (budget.addAndGet(-(graph.vertexCount() / Long.SIZE)) <= 0) {
      return null;
    }
    VertexSet ancestors = new VertexSet(graph.vertexCount());
    ancestors.add(target);
    IntArrayList unscanned = IntArrayList.of(target);
    while (!unscanned.isEmpty()) {
      int vertex = unscanned.popInt();
      if (budget.addAndGet(-graph.outDegree(vertex)) <= 0) {
        return null;
      }
      for (int arc = graph.firstArc(vertex); arc < graph.endArc(vertex); arc++) {
        int neighbour = graph.head(arc);
        if (!ancestors.contains(neighbour) && isTight(neighbour, arc, vertex)) {
          ancestors.add(neighbour);
          unscanned.add(neighbour);
        }
      }
    }
    return tree.parentsAmong(ancestors::contains);
  }

  /** Whether the reverse of an arc gives a vertex its label. */
  private boolean isTight(int neighbour, int arc, int vertex) {
    long from = tree.labels().get(neighbour);
    Metric metric = tree.metric();
    return from <= tree.limit()
        && metric.isTight(from, metric.extend(from, arc), tree.labels().get(vertex));
  }
}
