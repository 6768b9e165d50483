package org.stepwave.jgrapht;

import it.unimi.dsi.fastutil.objects.Object2IntOpenHashMap;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.ConcurrentModificationException;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.jgrapht.GraphPath;
import org.jgrapht.graph.GraphWalk;
import org.stepwave.graph.Graph;
import org.stepwave.graph.GraphBuilder;
import org.stepwave.graph.InputException;
import org.stepwave.internal.advice.Refusal;
import org.stepwave.internal.store.Csr;
import org.stepwave.internal.store.VertexIds;

/** A JGraphT graph as one of ours, and the way back to its vertices and edges. */
final class GraphCopy<V, E> {
  private final org.jgrapht.Graph<V, E> original;
  private final List<V> originals;
  private final Object2IntOpenHashMap<V> vertices;
  private final Graph graph;

  GraphCopy(org.jgrapht.Graph<V, E> original) {
    this.original = original;
    originals = new ArrayList<>(original.vertexSet());
    vertices = new Object2IntOpenHashMap<>(originals.size());
    vertices.defaultReturnValue(VertexIds.NONE);
    for (V vertex : originals) {
      vertices.put(vertex, vertices.size());
    }
    graph = (original.getType().isUndirected() ? arcs().undirected() : arcs()).build();
  }

  Graph graph() {
    return graph;
  }

  /** Returns {@link VertexIds#NONE} for a vertex that was not copied. */
  int find(V original) {
    return vertices.getInt(original);
  }

  int vertex(V original) {
    int vertex = find(original);
    if (vertex == VertexIds.NONE) {
      throw new Refusal(
          InputException.Kind.UNKNOWN_VERTEX,
          "The graph had no vertex " + original + " when it was copied.");
    }
    return vertex;
  }

  org.jgrapht.Graph<V, E> original() {
    return original;
  }

  V original(int vertex) {
    return originals.get(Csr.of(graph).checkVertex(vertex));
  }

  /**
   * The walk through these vertices, over the lightest of any parallel edges. Like JGraphT's own,
   * it holds only its edges if it has any, and gives each caller a new list of the vertices.
   */
  GraphPath<V, E> walk(int[] path, double weight) {
    List<E> edges = new ArrayList<>();
    for (int i = 1; i < path.length; i++) {
      edges.add(lightestEdge(path[i - 1], path[i]));
    }
    V start = original(path[0]);
    List<V> stops = edges.isEmpty() ? new ArrayList<>(Collections.singleton(start)) : null;
    return new GraphWalk<>(original, start, original(path[path.length - 1]), stops, edges, weight);
  }

  E lightestEdge(int from, int to) {
    V tail = original(from);
    V head = original(to);
    Set<E> edges = original.getAllEdges(tail, head);
    if (edges == null || edges.isEmpty()) {
      throw new ConcurrentModificationException(
          "The edge from " + tail + " to " + head + " is gone since the graph was copied.");
    }
    return Collections.min(edges, Comparator.comparingDouble(original::getEdgeWeight));
  }

  private GraphBuilder arcs() {
    GraphBuilder arcs = Graph.builder().withoutArcIds();
    IntStream.range(0, originals.size()).forEach(arcs::vertex);
    if (original.getType().isMixed()) {
      // Only its ends can tell whether an edge of a mixed graph has a direction.
      for (V tail : originals) {
        for (E edge : original.outgoingEdgesOf(tail)) {
          add(edge, tail, org.jgrapht.Graphs.getOppositeVertex(original, edge, tail), arcs);
        }
      }
    } else {
      for (E edge : original.edgeSet()) {
        add(edge, original.getEdgeSource(edge), original.getEdgeTarget(edge), arcs);
      }
    }
    return arcs;
  }

  private void add(E edge, V tail, V head, GraphBuilder arcs) {
    double weight = original.getEdgeWeight(edge);
    if (!(weight > Double.NEGATIVE_INFINITY)) {
      throw new InputException(
          "The edge from " + tail + " to " + head + " weighs " + weight + ". Give it a number.");
    }
    // Integers are searched faster, and no path of 32-bit ones can overflow.
    if (weight == (int) weight) {
      arcs.arc(vertex(tail), vertex(head), (long) weight);
    } else {
      arcs.arc(vertex(tail), vertex(head), weight);
    }
  }
}
