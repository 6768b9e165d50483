package org.stepwave.internal.tree;

import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntIntBiConsumer;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import org.stepwave.internal.spi.Labels;
import org.stepwave.internal.spi.Metric;
import org.stepwave.internal.spi.SparseLabels;
import org.stepwave.internal.spi.VertexSet;
import org.stepwave.internal.store.Csr;
import org.stepwave.internal.store.Prefetch;
import org.stepwave.solver.PathTree;

/**
 * Derives parents from distances, by a breadth-first search from the sources over the
 * <em>tight</em> arcs: those that give their head exactly its label.
 *
 * <p>A search cannot make a cycle, whatever the zero weights and however the solver's threads
 * raced, and every solver gets the same tree: of the shortest paths, one with the fewest arcs.
 *
 * <p>In a large graph it is needed only around ties. {@link TightArcs} finds the rest sooner.
 *
 * @param labels exact up to {@code limit}, beyond which a vertex counts as unreached
 */
public record TightTree(Csr graph, Metric metric, IntList sources, Labels labels, long limit) {
  /** With fewer arcs, a plain breadth-first search finds the parents. By judgement. */
  private static final int FEWEST_ARCS_FOR_A_PASS = 1 << 11;

  /** Each vertex's parent. A root is its own, and a vertex that no tight path reaches has none. */
  public IntUnaryOperator parents(int threads) {
    if (labels instanceof SparseLabels) {
      return parentsAmong(vertex -> true);
    }
    int[] parents = new int[graph.vertexCount()];
    Arrays.fill(parents, PathTree.NO_PARENT);
    if (metric instanceof Metric.Weights
        && graph.minWeight() < graph.maxWeight()
        && graph.arcCount() >= FEWEST_ARCS_FOR_A_PASS) {
      if (TightArcs.assign(this, parents, threads)) {
        return vertex -> parents[vertex];
      }
      Arrays.fill(parents, PathTree.NO_PARENT);
    }
    VertexSet adopted = new VertexSet(parents.length);
    search(
        vertex -> !adopted.contains(vertex),
        (vertex, parent) -> {
          parents[vertex] = parent;
          adopted.add(vertex);
        });
    return vertex -> parents[vertex];
  }

  /** The parents of a few vertices, which include all their ancestors. */
  IntUnaryOperator parentsAmong(IntPredicate vertices) {
    Int2IntOpenHashMap parents = new Int2IntOpenHashMap();
    parents.defaultReturnValue(PathTree.NO_PARENT);
    search(vertex -> vertices.test(vertex) && !parents.containsKey(vertex), parents::put);
    return parents::get;
  }

  /** Negative arcs can bring one source nearer than zero to another, and then it is no root. */
  IntArrayList roots() {
    return IntArrayList.toList(sources.intStream().filter(source -> labels.get(source) == 0));
  }

  private void search(IntPredicate isOpen, IntIntBiConsumer adoption) {
    IntArrayList queue = roots();
    queue.forEach(root -> adoption.accept(root, root));
    for (int next = 0; next < queue.size(); ) {
      int end = Math.min(queue.size(), next + Prefetch.PREFETCH_BATCH);
      Prefetch.arcs(graph, queue.elements(), next, end);
      while (next < end) {
        scan(queue.getInt(next++), isOpen, adoption, queue);
      }
    }
  }

  private void scan(int tail, IntPredicate isOpen, IntIntBiConsumer adoption, IntArrayList queue) {
    long label = labels.get(tail);
    for (int arc = graph.firstArc(tail), end = graph.endArc(tail); arc < end; arc++) {
      int head = graph.head(arc);
      if (isOpen.test(head)
          && labels.get(head) <= limit
          && metric.isTight(label, metric.extend(label, arc), labels.get(head))) {
        adoption.accept(head, tail);
        queue.add(head);
      }
    }
  }
}
