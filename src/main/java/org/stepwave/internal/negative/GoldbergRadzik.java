package org.stepwave.internal.negative;

import static java.util.Objects.requireNonNull;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;
import org.stepwave.internal.parallel.Interruption;
import org.stepwave.internal.spi.Labels;
import org.stepwave.internal.spi.Metric;
import org.stepwave.internal.spi.Solution;
import org.stepwave.internal.spi.Solver;
import org.stepwave.internal.store.Csr;
import org.stepwave.solver.PathTree;

/**
 * The algorithm of Goldberg and Radzik (1993): Bellman-Ford with each pass in topological order.
 *
 * <p>An arc is <em>admissible</em> if it offers its head no more than the head's label. When the
 * label of its tail falls, so will that of its head, so the tail is best scanned first. Each pass
 * starts from the vertices that have an arc which improves a label, sorts all that they reach over
 * admissible arcs by a depth-first search, and scans them in that order. So a fall runs down a
 * whole chain in one pass. O(nm) at worst, on one thread.
 */
public final class GoldbergRadzik extends Corrector {
  /** The vertex's label has fallen since it was last scanned. */
  private static final byte FALLEN = 1;

  /** The present pass has yet to come to it. */
  private static final byte SORTED = 2;

  private final byte[] states;
  private final int[] parents;
  private final int[] walks;

  /** The paper's B: the vertices from which the next pass starts. */
  private final IntArrayList fallen = new IntArrayList();

  /** The paper's A: the vertices of the present pass, the first to be scanned on top. */
  private final IntArrayList sorted = new IntArrayList();

  /** For each vertex that the depth-first search is in: the vertex, and its next arc. */
  private final IntArrayList path = new IntArrayList();

  private @Nullable Component component;

  /** No vertex is scanned above this label. */
  private LongSupplier limit = () -> Labels.INFINITE;

  private long passes;
  private boolean hasSpentLoop;

  public GoldbergRadzik(Csr graph, Metric metric) {
    super(graph, metric);
    states = new byte[graph.vertexCount()];
    parents = new int[graph.vertexCount()];
    walks = new int[graph.vertexCount()];
  }

  /** The algorithm on a whole graph, as in the paper. */
  public static Solver on(Csr graph, Metric metric) {
    return query -> {
      GoldbergRadzik search = new GoldbergRadzik(graph, metric);
      search.limit = () -> query.limit(search.labels);
      search.start(query);
      return search.advance(Long.MAX_VALUE)
          ? new Solution(search.labels, search.counts().with("phases", search.passes))
          : SubtreeDisassembly.solve(graph, metric, query);
    };
  }

  @Override
  public void start(Component next, Labels given) {
    component = next;
    passes = 0;
    hasSpentLoop = false;
    fallen.clear();
    sorted.clear();
    for (int i = 0; i < next.size(); i++) {
      int vertex = next.vertex(i);
      labels[vertex] = given.get(vertex);
      parents[vertex] = PathTree.NO_PARENT;
      if (labels[vertex] != Labels.INFINITE) {
        markFallen(vertex);
      }
    }
  }

  /**
   * Makes a first pass in the component's own order, which is topological but for the arcs that
   * close a cycle.
   */
  public void sweep() {
    Component within = requireNonNull(component);
    for (int i = within.size() - 1; i >= 0; i--) {
      states[within.vertex(i)] |= SORTED;
      sorted.push(within.vertex(i));
    }
    scanSorted(within);
  }

  /** It never ends once it has found a {@linkplain ParentCycles#findSpentLoop spent loop}. */
  @Override
  public boolean advance(long more) {
    Component within = requireNonNull(component);
    ParentCycles cycles = new ParentCycles(graph, metric);
    for (long before = relaxations; !hasSpentLoop && relaxations - before < more; ) {
      sort(within);
      scanSorted(within);
      hasSpentLoop =
          cycles.isDue(++passes, fallen.isEmpty())
              && cycles.findSpentLoop(within, parents, labels, walks);
      if (fallen.isEmpty()) {
        return !hasSpentLoop;
      }
    }
    return false;
  }

  private void sort(Component within) {
    for (int i = 0; i < fallen.size(); i++) {
      int vertex = fallen.getInt(i);
      if (states[vertex] == FALLEN) {
        if (improvesAnyHead(vertex, within)) {
          sortFrom(vertex, within);
        } else {
          states[vertex] = 0;
        }
      }
    }
    fallen.clear();
  }

  private boolean improvesAnyHead(int tail, Component within) {
    for (int arc = graph.firstArc(tail), end = graph.endArc(tail); arc < end; arc++) {
      Interruption.checkAt(relaxations++);
      int head = graph.head(arc);
      if (metric.extend(labels[tail], arc) < labels[head] && within.contains(head)) {
        return true;
      }
    }
    return false;
  }

  /**
   * Arcs that lead back into the search are passed over. The parents will show a negative cycle.
   */
  private void sortFrom(int root, Component within) {
    enter(root);
    while (!path.isEmpty()) {
      int arc = path.popInt();
      int tail = path.topInt();
      int end = graph.endArc(tail);
      while (arc < end && !leadsOn(tail, arc, within)) {
        arc++;
      }
      if (arc < end) {
        path.push(arc + 1);
        enter(graph.head(arc));
      } else {
        sorted.push(path.popInt());
      }
    }
  }

  private void enter(int vertex) {
    states[vertex] |= SORTED;
    relaxations += graph.outDegree(vertex);
    path.push(vertex);
    path.push(graph.firstArc(vertex));
  }

  /**
   * Whether an arc is admissible, and its head not yet sorted. Two infinite labels count as equal.
   */
  private boolean leadsOn(int tail, int arc, Component within) {
    int head = graph.head(arc);
    if ((states[head] & SORTED) != 0) {
      return false;
    }
    boolean admissible =
        labels[tail] == Labels.INFINITE
            ? labels[head] == Labels.INFINITE && graph.weightLabel(arc) <= 0
            : metric.extend(labels[tail], arc) <= labels[head];
    return admissible && within.contains(head);
  }

  private void scanSorted(Component within) {
    while (!sorted.isEmpty()) {
      int tail = sorted.popInt();
      boolean hasFallen = (states[tail] & FALLEN) != 0;
      states[tail] = 0;
      if (hasFallen && labels[tail] <= limit.getAsLong()) {
        Interruption.checkAt(scans++);
        relaxations += graph.outDegree(tail);
        scan(tail, within);
      }
    }
  }

  private void scan(int tail, Component within) {
    long label = labels[tail];
    for (int arc = graph.firstArc(tail), end = graph.endArc(tail); arc < end; arc++) {
      int head = graph.head(arc);
      long through = metric.extend(label, arc);
      if (through < labels[head] && within.contains(head)) {
        labels[head] = through;
        parents[head] = tail;
        markFallen(head);
      }
    }
  }

  private void markFallen(int vertex) {
    if (states[vertex] == 0) {
      fallen.add(vertex);
    }
    states[vertex] |= FALLEN;
    insertions++;
  }
}
