package org.stepwave.internal.negative;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.stream.IntStream;
import org.stepwave.internal.parallel.Interruption;
import org.stepwave.internal.store.Csr;

/**
 * The strongly connected components that some vertices reach, in an order in which every arc
 * between two of them leads to a later one. It is Tarjan's depth-first search (1972), with one
 * number for each vertex as in Pearce (2016).
 */
public final class Components {
  private final Csr graph;

  /**
   * Zero for a vertex that was not reached. While the search is in its component, the earliest
   * arrival that it leads back to; afterwards the component's number, which is larger than any.
   */
  private final int[] numbers;

  /** The components one after another. They fill it from the back. */
  private final int[] order;

  private int first;
  private int arrivals;
  private int nextNumber = Integer.MAX_VALUE;

  public Components(Csr graph, IntStream roots) {
    this.graph = graph;
    numbers = new int[graph.vertexCount()];
    order = new int[graph.vertexCount()];
    first = order.length;
    IntArrayList path = new IntArrayList();
    IntArrayList left = new IntArrayList();
    roots.filter(root -> numbers[root] == 0).forEachOrdered(root -> search(root, path, left));
  }

  /** The place in the order of the first vertex that was reached. The last is at n − 1. */
  public int first() {
    return first;
  }

  public int vertexAt(int place) {
    return order[place];
  }

  /**
   * The component that starts at a place. Its vertices are in the reverse of the order in which the
   * search left them.
   */
  public Component startingAt(int place) {
    int end = place + 1;
    while (!startsAt(end)) {
      end++;
    }
    return new Component(order, place, end, numbers);
  }

  /** Whether a component starts at a place after the first, or the last one ends there. */
  public boolean startsAt(int place) {
    return place == order.length || numbers[order[place]] != numbers[order[place - 1]];
  }

  /**
   * Searches from one root.
   *
   * @param path for each vertex above the present one: the vertex, its next arc and its arrival
   * @param left the vertices that the search has left, and that have no component yet
   */
  private void search(int root, IntArrayList path, IntArrayList left) {
    int vertex = root;
    int arc = graph.firstArc(root);
    int arrival = ++arrivals;
    numbers[root] = arrival;
    for (long steps = 0; ; Interruption.checkAt(steps++)) {
      int end = graph.endArc(vertex);
      int earliest = numbers[vertex];
      for (int number; arc < end && (number = numbers[graph.head(arc)]) != 0; arc++) {
        earliest = Math.min(earliest, number);
      }
      numbers[vertex] = earliest;
      if (arc < end) {
        path.push(vertex);
        path.push(arc);
        path.push(arrival);
        vertex = graph.head(arc);
        arc = graph.firstArc(vertex);
        arrival = ++arrivals;
        numbers[vertex] = arrival;
        continue;
      }
      left.push(vertex);
      if (earliest == arrival) {
        close(arrival, left);
      }
      if (path.isEmpty()) {
        return;
      }
      arrival = path.popInt();
      arc = path.popInt();
      vertex = path.popInt();
    }
  }

  /** Makes a component of the vertices that were left since the search came to its first. */
  private void close(int arrival, IntArrayList left) {
    int start = left.size();
    while (start > 0 && numbers[left.getInt(start - 1)] >= arrival) {
      start--;
    }
    for (int i = start; i < left.size(); i++) {
      order[--first] = left.getInt(i);
      numbers[order[first]] = nextNumber;
    }
    left.size(start);
    arrivals = arrival - 1;
    nextNumber--;
  }
}
