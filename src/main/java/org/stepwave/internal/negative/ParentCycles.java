package org.stepwave.internal.negative;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.stepwave.internal.spi.Metric;
import org.stepwave.internal.spi.SignedWeights;
import org.stepwave.internal.store.Csr;
import org.stepwave.solver.NegativeCycleException;

/** Finds and judges cycles among the parents that a label-correcting search keeps. */
public record ParentCycles(Csr graph, Metric metric) {
  /**
   * Whether a Bellman-Ford search should look for a cycle after some passes. Looking after 1, 2, 4
   * and so on costs next to nothing, and at most doubles the time to notice one.
   */
  public boolean isDue(long passes, boolean finished) {
    return metric.mayFall() && (finished || Long.bitCount(passes) == 1);
  }

  /**
   * Looks for a cycle among the parents, and tells whether there is a <em>spent loop</em>: one that
   * ended before it began when it was first taken, and no longer does. Only costs that depend on
   * the time have those. The search should then leave the query to {@link SubtreeDisassembly},
   * which sees a loop as it forms.
   *
   * @param parents negative for a vertex that has none
   * @throws NegativeCycleException if they have any other cycle
   */
  public boolean findSpentLoop(int[] parents, long[] labels) {
    return findSpentLoop(Component.whole(graph), parents, labels, new int[parents.length]);
  }

  /** The same within a component. It notes in {@code walks} which walk came to each vertex. */
  boolean findSpentLoop(Component within, int[] parents, long[] labels, int[] walks) {
    for (int i = 0; i < within.size(); i++) {
      walks[within.vertex(i)] = 0;
    }
    for (int walk = 1; walk <= within.size(); walk++) {
      int v = within.vertex(walk - 1);
      for (; v >= 0 && walks[v] == 0; v = parents[v]) {
        walks[v] = walk;
      }
      if (v >= 0 && walks[v] == walk) {
        judge(v, parents[v], parents, labels);
        return true;
      }
    }
    return false;
  }

  /**
   * Throws if the tree path from {@code first} down to {@code last}, with an arc back, is a
   * negative cycle.
   */
  void judge(int first, int last, int[] parents, long[] labels) {
    IntArrayList path = new IntArrayList();
    for (int v = last; v != first; v = parents[v]) {
      path.add(v);
    }
    path.add(first);
    int[] vertices = IntArrays.reverse(path.toIntArray());
    int[] arcs = new int[vertices.length];
    Arrays.setAll(
        arcs,
        i -> lightestArc(vertices[i], vertices[(i + 1) % vertices.length], labels[vertices[i]]));
    BigDecimal weight = metric.weigh(arcs, labels[first]);
    if (weight.signum() < 0) {
      throw SignedWeights.cycleError(graph.ids(), metric.type(), vertices, weight);
    }
  }

  /** Throws if a vertex has a negative self-loop. */
  public void judgeLoop(int vertex, long[] labels) {
    judge(vertex, vertex, new int[0], labels);
  }

  private int lightestArc(int tail, int head, long label) {
    return IntStream.range(graph.firstArc(tail), graph.endArc(tail))
        .filter(arc -> graph.head(arc) == head)
        .boxed()
        .min(
            Comparator.<Integer>comparingLong(arc -> metric.extend(label, arc))
                .thenComparingLong(graph::weightLabel))
        .orElseThrow();
  }
}
