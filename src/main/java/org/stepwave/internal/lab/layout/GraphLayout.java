package org.stepwave.internal.lab.layout;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.stepwave.internal.parallel.Interruption;
import org.stepwave.internal.store.Csr;

/**
 * Places vertices so that their distances on the page follow those in the graph, counted in arcs of
 * either direction. Each component is laid out alone, and they are put in rows, the largest first.
 * The same graph always gets the same places.
 *
 * <p>JGraphT's layouts are Fruchterman and Reingold's. They fold a grid of 144 vertices, and make a
 * tangle of one of 3,600 in 17 s, or in 2 s with an index. This lays that one flat in 0.03 s.
 */
public final class GraphLayout {
  /** A component up to this size gets the distances of all its pairs. */
  private static final int MOST_FOR_STRESS = 400;

  private static final int PIVOTS = 24;
  private static final int UNSEEN = -1;

  private final Csr graph;

  /** Each vertex's distance from the start of the last search, if that has reached it. */
  private final int[] hops;

  private GraphLayout(Csr graph) {
    this.graph = graph;
    hops = new int[graph.vertexCount()];
    Arrays.fill(hops, UNSEEN);
  }

  /** All the vertices' x, and then all their y. */
  public static double[][] of(Csr graph) {
    GraphLayout layout = new GraphLayout(graph.toUndirected());
    List<int[]> components = new ArrayList<>();
    for (int v = 0; v < graph.vertexCount(); v++) {
      if (layout.hops[v] == UNSEEN) {
        components.add(layout.search(v));
      }
    }
    components.sort(Comparator.comparingInt(members -> -members.length));
    return layout.pack(components);
  }

  /** A breadth-first search, which returns the vertices that it reaches. */
  private int[] search(int start) {
    Interruption.check();
    IntArrayList queue = IntArrayList.of(start);
    hops[start] = 0;
    for (int next = 0; next < queue.size(); next++) {
      int tail = queue.getInt(next);
      for (int arc = graph.firstArc(tail); arc < graph.endArc(tail); arc++) {
        if (hops[graph.head(arc)] == UNSEEN) {
          hops[graph.head(arc)] = hops[tail] + 1;
          queue.add(graph.head(arc));
        }
      }
    }
    return queue.toIntArray();
  }

  /** The x and the y of a component's members, in their order. */
  private double[][] place(int[] members) {
    if (members.length <= 2) {
      return new double[][] {
        Arrays.copyOf(new double[] {0, 1}, members.length), new double[members.length]
      };
    }
    // Each pivot is the vertex farthest from those before it.
    float[][] fromPivots = new float[Math.min(PIVOTS, members.length)][];
    float[] nearest = hopsFrom(0, members);
    for (int pivot = 0; pivot < fromPivots.length; pivot++) {
      int farthest = 0;
      for (int i = 0; i < nearest.length; i++) {
        farthest = nearest[i] > nearest[farthest] ? i : farthest;
      }
      fromPivots[pivot] = hopsFrom(farthest, members);
      for (int i = 0; i < nearest.length; i++) {
        nearest[i] = pivot == 0 ? fromPivots[0][i] : Math.min(nearest[i], fromPivots[pivot][i]);
      }
    }
    double[][] places = PivotScaling.of(fromPivots);
    if (members.length <= MOST_FOR_STRESS) {
      Stress.reduce(
          places,
          IntStream.range(0, members.length)
              .mapToObj(i -> hopsFrom(i, members))
              .toArray(float[][]::new));
    }
    return places;
  }

  /** The distances from one of a component's members to each, in their order. */
  private float[] hopsFrom(int index, int[] members) {
    Arrays.stream(members).forEach(v -> hops[v] = UNSEEN);
    search(members[index]);
    float[] distances = new float[members.length];
    for (int i = 0; i < members.length; i++) {
      distances[i] = hops[members[i]];
    }
    return distances;
  }

  private double[][] pack(List<int[]> components) {
    double[][] places = new double[2][graph.vertexCount()];
    double area = components.stream().mapToDouble(members -> Math.pow(width(members) + 1, 2)).sum();
    double rowWidth = 1.2 * Math.sqrt(area);
    double left = 0;
    double top = 0;
    double rowHeight = 0;
    for (int[] members : components) {
      double[][] own = place(members);
      DoubleSummaryStatistics xs = Arrays.stream(own[0]).summaryStatistics();
      DoubleSummaryStatistics ys = Arrays.stream(own[1]).summaryStatistics();
      double span = Math.max(xs.getMax() - xs.getMin(), ys.getMax() - ys.getMin());
      double scale = width(members) / Math.max(1e-9, span);
      if (left + width(members) > rowWidth) {
        top += rowHeight + 1;
        left = 0;
        rowHeight = 0;
      }
      for (int i = 0; i < members.length; i++) {
        places[0][members[i]] = left + scale * (own[0][i] - xs.getMin());
        places[1][members[i]] = -top - scale * (own[1][i] - ys.getMin());
      }
      left += scale * (xs.getMax() - xs.getMin()) + 1;
      rowHeight = Math.max(rowHeight, scale * (ys.getMax() - ys.getMin()));
    }
    return places;
  }

  /** About the root of a component's size, so that its area is in proportion to that. */
  private static double width(int[] members) {
    return 1.5 * Math.sqrt(members.length - 1.0);
  }
}
