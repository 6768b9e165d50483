package org.stepwave.solver;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Arrays;
import org.stepwave.graph.Graph;

/**
 * Derives parents from distances, by a breadth-first search from the sources over the
 * <em>tight</em> arcs: those that give their head exactly its label.
 *
 * <p>A search cannot make a cycle, whatever the zero weights and however the solver's threads
 * raced, and every solver gets the same tree: of the shortest paths, one with the fewest arcs.
 */
final class TightTree {
  private TightTree() {}

  /** Each vertex's parent. A root is its own, and a vertex that no tight path reaches has none. */
  static int[] parents(Graph graph, Metric metric, IntList sources, Labels labels) {
    int[] parents = new int[graph.vertexCount()];
    Arrays.fill(parents, PathTree.NO_PARENT);
    // Negative arcs can bring one source nearer than zero to another, and then it is no root.
    IntArrayList queue =
        IntArrayList.toList(sources.intStream().filter(source -> labels.get(source) == 0));
    queue.forEach(root -> parents[root] = root);
    for (int i = 0; i < queue.size(); i++) {
      int tail = queue.getInt(i);
      long label = labels.get(tail);
      for (int arc = graph.firstArc(tail); arc < graph.endArc(tail); arc++) {
        int head = graph.head(arc);
        long headLabel = labels.get(head);
        if (headLabel != Labels.INFINITE
            && metric.isTight(metric.extend(label, arc), headLabel)
            && parents[head] == PathTree.NO_PARENT) {
          parents[head] = tail;
          queue.add(head);
        }
      }
    }
    return parents;
  }
}
