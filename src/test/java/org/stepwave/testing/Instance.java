package org.stepwave.testing;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jgrapht.alg.shortestpath.DijkstraShortestPath;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.jgrapht.graph.DirectedWeightedPseudograph;
import org.stepwave.graph.Graph;
import org.stepwave.graph.GraphBuilder;
import org.stepwave.internal.store.Csr;

/** A graph on the vertices 0 to n − 1, and sources in it. */
public record Instance(
    int vertexCount, List<Arc> arcs, boolean undirected, List<Integer> sourceList) {
  public Csr graph() {
    GraphBuilder builder = Graph.builder();
    IntStream.range(0, vertexCount).forEach(builder::vertex);
    arcs.forEach(arc -> arc.addTo(builder));
    return Csr.of((undirected ? builder.undirected() : builder).build());
  }

  public int[] sources() {
    return sourceList.stream().mapToInt(Integer::intValue).toArray();
  }

  /** The arcs, with the reverse of each if the graph is undirected. */
  public List<Arc> directedArcs() {
    return arcs.stream()
        .flatMap(
            arc ->
                undirected
                    ? Stream.of(
                        arc, new Arc(/* tail= */ arc.head(), /* head= */ arc.tail(), arc.weight()))
                    : Stream.of(arc))
        .toList();
  }

  /** The same arcs among so many vertices, of which the new ones have none. */
  public Instance paddedTo(int vertices) {
    return new Instance(vertices, arcs, undirected, sourceList);
  }

  public Instance withUnitWeights() {
    return new Instance(
        vertexCount,
        arcs.stream().map(arc -> new Arc(arc.tail(), arc.head(), 1L)).toList(),
        undirected,
        sourceList);
  }

  /** The distances by JGraphT's Dijkstra. Integer sums must stay below 2^53. */
  public double[] oracle() {
    DirectedWeightedPseudograph<Integer, DefaultWeightedEdge> peer =
        new DirectedWeightedPseudograph<>(DefaultWeightedEdge.class);
    IntStream.rangeClosed(0, vertexCount).forEach(peer::addVertex);
    directedArcs()
        .forEach(
            arc ->
                peer.setEdgeWeight(
                    peer.addEdge(arc.tail(), arc.head()), arc.weight().doubleValue()));
    sourceList.forEach(source -> peer.setEdgeWeight(peer.addEdge(vertexCount, source), 0));
    return IntStream.range(0, vertexCount)
        .mapToDouble(new DijkstraShortestPath<>(peer).getPaths(vertexCount)::getWeight)
        .toArray();
  }
}
