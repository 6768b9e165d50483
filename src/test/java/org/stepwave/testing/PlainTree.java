package org.stepwave.testing;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.stepwave.internal.store.Csr;
import org.stepwave.solver.PathTree;

/** The tree that the documentation promises, found in the plainest way. */
public final class PlainTree {
  private PlainTree() {}

  /**
   * By a breadth-first search over the arcs that some distances make tight. Roots have no parent.
   */
  public static int[] parents(Csr graph, double[] distances, int... sources) {
    int[] parents = new int[graph.vertexCount()];
    Arrays.fill(parents, PathTree.NO_PARENT);
    IntArrayList queue = IntArrayList.toList(Arrays.stream(sources).distinct());
    IntOpenHashSet seen = new IntOpenHashSet(queue);
    for (int next = 0; next < queue.size(); next++) {
      int tail = queue.getInt(next);
      for (int arc = graph.firstArc(tail); arc < graph.endArc(tail); arc++) {
        int head = graph.head(arc);
        if (distances[tail] + graph.weight(arc) == distances[head] && seen.add(head)) {
          parents[head] = tail;
          queue.add(head);
        }
      }
    }
    return parents;
  }

  public static int[] parentsOf(PathTree tree) {
    return IntStream.range(0, tree.graph().vertexCount()).map(tree::parentOf).toArray();
  }
}
