package org.stepwave.benchmarks;

import java.util.Arrays;
import java.util.concurrent.Executors;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.stream.IntStream;
import org.jgrapht.alg.interfaces.ShortestPathAlgorithm.SingleSourcePaths;
import org.jgrapht.alg.shortestpath.DeltaSteppingShortestPath;
import org.jgrapht.alg.shortestpath.IntVertexDijkstraShortestPath;
import org.jgrapht.alg.util.Triple;
import org.jgrapht.opt.graph.sparse.SparseIntDirectedWeightedGraph;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.TearDown;
import org.stepwave.ShortestPaths;
import org.stepwave.graph.Graph;
import org.stepwave.stepping.DeltaStepping;

/** JGraphT's fastest Dijkstra on its fastest graph, and its Δ-stepping with the same Δ as ours. */
public class JGraphT extends OnAGraph {
  @Param("2")
  public int threads;

  private SparseIntDirectedWeightedGraph peer;
  private ThreadPoolExecutor pool;
  private double delta;

  @Setup
  public void convertAndCompare() {
    Graph ours = load();
    peer =
        new SparseIntDirectedWeightedGraph(
            ours.vertexCount(),
            IntStream.range(0, ours.arcCount())
                .mapToObj(arc -> Triple.of(ours.tail(arc), ours.head(arc), ours.weight(arc)))
                .toList());
    pool = (ThreadPoolExecutor) Executors.newFixedThreadPool(threads);
    delta = DeltaStepping.defaultScaledDelta(ours) * ours.maxWeight();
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
  public SingleSourcePaths<Integer, Integer> dijkstra() {
    return new IntVertexDijkstraShortestPath<>(peer).getPaths(SOURCE);
  }

  @Benchmark
  public SingleSourcePaths<Integer, Integer> delta() {
    return new DeltaSteppingShortestPath<>(peer, delta, pool).getPaths(SOURCE);
  }
}
