package org.stepwave.benchmarks;

import java.util.Arrays;
import java.util.concurrent.Executors;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.stream.IntStream;
import org.jgrapht.alg.interfaces.ShortestPathAlgorithm.SingleSourcePaths;
import org.jgrapht.alg.shortestpath.DeltaSteppingShortestPath;
import org.jgrapht.alg.shortestpath.IntVertexDijkstraShortestPath;
import org.jgrapht.alg.util.Triple;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.jgrapht.graph.DirectedWeightedPseudograph;
import org.jgrapht.opt.graph.sparse.SparseIntDirectedWeightedGraph;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.TearDown;
import org.stepwave.ShortestPaths;
import org.stepwave.graph.Graph;
import org.stepwave.internal.stepping.DeltaStepping;
import org.stepwave.internal.store.Csr;

/** JGraphT's fastest Dijkstra, and its Δ-stepping with the same Δ as ours. */
public class JGraphT extends OnAGraph {
  @Param("2")
  public int threads;

  /** JGraphT's standard graph, or the compact immutable one of its jgrapht-opt module. */
  @Param({"standard", "sparse"})
  public String storage;

  private org.jgrapht.Graph<Integer, ?> peer;
  private ThreadPoolExecutor pool;
  private double delta;

  @Setup
  public void convertAndCompare() {
    Graph ours = load();
    peer = storage.equals("sparse") ? sparse(ours) : standard(ours);
    pool = (ThreadPoolExecutor) Executors.newFixedThreadPool(threads);
    delta = DeltaStepping.defaultScaledDelta(Csr.of(ours)) * ours.maxWeight();
    double[] distances =
        IntStream.range(0, ours.vertexCount()).mapToDouble(dijkstra()::getWeight).toArray();
    if (!Arrays.equals(distances, ShortestPaths.in(ours).from(SOURCE).distances())) {
      throw new IllegalStateException("JGraphT was given a different graph.");
    }
  }

  @TearDown
  public void stopThreads() {
    pool.shutdown();
  }

  @Benchmark
  public SingleSourcePaths<Integer, ?> dijkstra() {
    return new IntVertexDijkstraShortestPath<>(peer).getPaths(SOURCE);
  }

  @Benchmark
  public SingleSourcePaths<Integer, ?> delta() {
    return new DeltaSteppingShortestPath<>(peer, delta, pool).getPaths(SOURCE);
  }

  private static SparseIntDirectedWeightedGraph sparse(Graph ours) {
    return new SparseIntDirectedWeightedGraph(
        ours.vertexCount(),
        IntStream.range(0, ours.arcCount())
            .mapToObj(arc -> Triple.of(Csr.of(ours).tail(arc), ours.head(arc), ours.weight(arc)))
            .toList());
  }

  private static DirectedWeightedPseudograph<Integer, DefaultWeightedEdge> standard(Graph ours) {
    DirectedWeightedPseudograph<Integer, DefaultWeightedEdge> copy =
        new DirectedWeightedPseudograph<>(DefaultWeightedEdge.class);
    Integer[] vertices = IntStream.range(0, ours.vertexCount()).boxed().toArray(Integer[]::new);
    Arrays.stream(vertices).forEach(copy::addVertex);
    for (int arc = 0; arc < ours.arcCount(); arc++) {
      copy.setEdgeWeight(
          copy.addEdge(vertices[Csr.of(ours).tail(arc)], vertices[ours.head(arc)]),
          ours.weight(arc));
    }
    return copy;
  }
}
