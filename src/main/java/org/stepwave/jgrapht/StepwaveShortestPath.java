package org.stepwave.jgrapht;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import org.jgrapht.GraphPath;
import org.jgrapht.alg.interfaces.ShortestPathAlgorithm;
import org.jgrapht.alg.interfaces.ShortestPathAlgorithm.SingleSourcePaths;
import org.jgrapht.alg.shortestpath.NegativeCycleDetectedException;
import org.jspecify.annotations.Nullable;
import org.stepwave.Algorithm;
import org.stepwave.ShortestPaths;
import org.stepwave.graph.Graph;
import org.stepwave.graph.InputException;
import org.stepwave.internal.advice.Refusal;
import org.stepwave.internal.store.VertexIds;
import org.stepwave.solver.NegativeCycleException;

/**
 * Stepwave in the place of JGraphT's {@code DijkstraShortestPath} or {@code
 * BellmanFordShortestPath}.
 *
 * <pre>{@code
 * ShortestPathAlgorithm<String, DefaultWeightedEdge> paths = new StepwaveShortestPath<>(rhine);
 * GraphPath<String, DefaultWeightedEdge> route = paths.getPath("Köln", "Koblenz");
 * }</pre>
 *
 * <p>The constructor copies the graph, so keep this object for further queries, and make a new one
 * after the graph has changed. The graph may be directed, undirected or mixed, with loops, parallel
 * edges and negative weights. An edge of infinite weight is no edge. A search that reaches a
 * negative cycle throws JGraphT's {@link NegativeCycleDetectedException}, with the cycle.
 *
 * <p>Each setting returns a new immutable object, which shares the copy. Many threads may query one
 * if they may read the JGraphT graph.
 *
 * @param <V> the type of the vertices
 * @param <E> the type of the edges
 */
public final class StepwaveShortestPath<V, E> implements ShortestPathAlgorithm<V, E> {
  private final GraphCopy<V, E> copy;
  private final ShortestPaths query;

  /**
   * Copies a graph, to search it with {@link Algorithm#auto} on all processors.
   *
   * @throws InputException if a weight is NaN or negative infinity
   */
  public StepwaveShortestPath(org.jgrapht.Graph<V, E> graph) {
    this(graph, Double.POSITIVE_INFINITY);
  }

  /** The same, but a vertex that is farther than a radius from the source counts as not reached. */
  public StepwaveShortestPath(org.jgrapht.Graph<V, E> graph, double radius) {
    copy = new GraphCopy<>(requireNonNull(graph, "Graph is null"));
    query = ShortestPaths.in(copy.graph()).within(radius);
  }

  private StepwaveShortestPath(GraphCopy<V, E> copy, ShortestPaths query) {
    this.copy = copy;
    this.query = query;
  }

  /** One shortest path, or null if there is none. It copies the graph for that one query. */
  public static <V, E> @Nullable GraphPath<V, E> findPathBetween(
      org.jgrapht.Graph<V, E> graph, V source, V sink) {
    return new StepwaveShortestPath<>(graph).getPath(source, sink);
  }

  /** Chooses the algorithm. */
  public StepwaveShortestPath<V, E> using(Algorithm algorithm) {
    return new StepwaveShortestPath<>(copy, query.using(algorithm));
  }

  /** Sets the most threads that one search may use, the caller's included. */
  public StepwaveShortestPath<V, E> threads(int count) {
    return new StepwaveShortestPath<>(copy, query.threads(count));
  }

  /** A shortest path, or null if there is none. The search stops at the sink. */
  @Override
  public @Nullable GraphPath<V, E> getPath(V source, V sink) {
    return between(source, sink).getPath(sink);
  }

  /** The distance, or infinity if there is no path. The search stops at the sink. */
  @Override
  public double getPathWeight(V source, V sink) {
    return between(source, sink).getWeight(sink);
  }

  /** The shortest paths to every vertex, from one search. */
  @Override
  public SingleSourcePaths<V, E> getPaths(V source) {
    return search(query, source);
  }

  /**
   * The copy, for all else that {@link ShortestPaths} can do. Its vertices, and their ids, are the
   * positions in JGraphT's {@code vertexSet()}.
   */
  public Graph graph() {
    return copy.graph();
  }

  /**
   * The vertex of {@link #graph} that stands for one of yours.
   *
   * @throws InputException if your graph has no such vertex
   */
  public int vertex(V original) {
    return copy.vertex(original);
  }

  /** Your vertex for one of {@link #graph}. */
  public V original(int vertex) {
    return copy.original(vertex);
  }

  private SingleSourcePaths<V, E> between(V source, V sink) {
    end(source, "source");
    return search(query.to(end(sink, "sink")), source);
  }

  /** A vertex that your graph lacks is refused in JGraphT's words. */
  private int end(V vertex, String role) {
    if (copy.find(vertex) == VertexIds.NONE && !copy.original().containsVertex(vertex)) {
      throw new Refusal(
          InputException.Kind.UNKNOWN_VERTEX, "Graph must contain the " + role + " vertex!");
    }
    return copy.vertex(vertex);
  }

  private SingleSourcePaths<V, E> search(ShortestPaths paths, V source) {
    try {
      return new TreePaths<>(copy, source, paths.from(end(source, "source")));
    } catch (NegativeCycleException e) {
      throw inYourTerms(e);
    }
  }

  private NegativeCycleDetectedException inYourTerms(NegativeCycleException found) {
    int[] open = found.vertices();
    int[] closed = Arrays.copyOf(open, open.length + 1);
    closed[open.length] = open[0];
    GraphPath<V, E> cycle = copy.walk(closed, found.weight());
    return new NegativeCycleDetectedException("Graph contains a negative-weight cycle", cycle);
  }
}
