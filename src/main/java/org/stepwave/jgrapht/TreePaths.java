package org.stepwave.jgrapht;

import java.io.Serial;
import java.io.Serializable;
import java.util.HashMap;
import java.util.Map;
import org.jgrapht.GraphPath;
import org.jgrapht.alg.interfaces.ShortestPathAlgorithm.SingleSourcePaths;
import org.jgrapht.alg.shortestpath.TreeSingleSourcePathsImpl;
import org.jgrapht.alg.util.Pair;
import org.jspecify.annotations.Nullable;
import org.stepwave.internal.store.VertexIds;
import org.stepwave.solver.PathTree;

/**
 * The result of a search in JGraphT's terms. As there, an unknown sink is one that is not reached.
 */
@SuppressWarnings("serial") // It is written as JGraphT's own class.
record TreePaths<V, E>(GraphCopy<V, E> copy, V source, PathTree tree)
    implements SingleSourcePaths<V, E>, Serializable {
  @Override
  public org.jgrapht.Graph<V, E> getGraph() {
    return copy.original();
  }

  @Override
  public V getSourceVertex() {
    return source;
  }

  @Override
  public double getWeight(V sink) {
    int vertex = find(sink);
    return vertex == VertexIds.NONE ? Double.POSITIVE_INFINITY : tree.distanceTo(vertex);
  }

  @Override
  public @Nullable GraphPath<V, E> getPath(V sink) {
    int vertex = find(sink);
    return vertex != VertexIds.NONE && tree.reaches(vertex)
        ? copy.walk(tree.pathTo(vertex), tree.distanceTo(vertex))
        : null;
  }

  /** A vertex that was added since the copy is an error, since there may be a path to it. */
  private int find(V sink) {
    int vertex = copy.find(sink);
    return vertex == VertexIds.NONE && getGraph().containsVertex(sink) ? copy.vertex(sink) : vertex;
  }

  @Serial
  private Object writeReplace() {
    Map<V, Pair<Double, @Nullable E>> reached = new HashMap<>();
    for (int v = 0; v < copy.graph().vertexCount(); v++) {
      int parent = tree.parentOf(v);
      if (tree.reaches(v) || parent != PathTree.NO_PARENT) {
        E edge = parent == PathTree.NO_PARENT ? null : copy.lightestEdge(parent, v);
        reached.put(copy.original(v), Pair.of(tree.distanceTo(v), edge));
      }
    }
    return new TreeSingleSourcePathsImpl<>(getGraph(), source, reached);
  }
}
