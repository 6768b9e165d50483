package org.stepwave.benchmarks;

import java.util.Comparator;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Setup;
import org.stepwave.Algorithm;
import org.stepwave.ShortestPaths;
import org.stepwave.graph.Graph;
import org.stepwave.graph.GraphBuilder;
import org.stepwave.internal.generate.Reweighting;
import org.stepwave.internal.store.Csr;
import org.stepwave.solver.NegativeCycleException;
import org.stepwave.solver.PathTree;

/**
 * {@code auto} on a graph whose weights are shifted by random potentials, with and without a
 * planted negative cycle, beside {@code dijkstra} on the graph as it was.
 */
public class NegativeWeights extends OnAGraph {
  private static final long POTENTIALS = 1_000_000;
  private static final int CYCLE_ARCS = 100;

  private Graph original;
  private Graph shifted;
  private Graph prepared;
  private Graph planted;

  @Setup
  public void shiftAndPlant() {
    original = load();
    shifted = Reweighting.shift(Csr.of(original), POTENTIALS, 1);
    shifted.cache().setAutomatic(false);
    prepared = Reweighting.shift(Csr.of(original), POTENTIALS, 1);
    ShortestPaths.in(prepared).prepareTrees().from(SOURCE).verify();
    planted = plant(ShortestPaths.in(shifted).from(SOURCE).verify());
  }

  @Benchmark
  public PathTree dijkstraOnTheOriginal() {
    return ShortestPaths.in(original).using(Algorithm.dijkstra()).from(SOURCE);
  }

  @Benchmark
  public PathTree autoOnTheShifted() {
    return ShortestPaths.in(shifted).from(SOURCE);
  }

  @Benchmark
  public PathTree autoOnTheShiftedOncePrepared() {
    return ShortestPaths.in(prepared).from(SOURCE);
  }

  @Benchmark
  public int[] autoFindsTheCycle() {
    try {
      throw new IllegalStateException(
          "The cycle was missed: " + ShortestPaths.in(planted).from(SOURCE));
    } catch (NegativeCycleException cycle) {
      return cycle.vertices();
    }
  }

  /**
   * The hardest kind: a cycle of weight −1, at the end of the longest path, where a search comes
   * last.
   */
  private Graph plant(PathTree tree) {
    PathTree plain = ShortestPaths.in(original).from(SOURCE);
    int last =
        IntStream.range(0, original.vertexCount())
            .filter(plain::reaches)
            .boxed()
            .max(Comparator.comparingDouble(plain::distanceTo))
            .orElseThrow();
    int[] path = tree.pathTo(last);
    int first = path[Math.max(0, path.length - CYCLE_ARCS)];
    GraphBuilder builder =
        Graph.builder()
            .arc(last, first, tree.exactDistanceTo(first) - tree.exactDistanceTo(last) - 1);
    IntStream.range(0, shifted.vertexCount()).forEach(builder::vertex);
    IntStream.range(0, shifted.arcCount())
        .forEach(
            arc ->
                builder.arc(
                    Csr.of(shifted).tail(arc), shifted.head(arc), (long) shifted.weight(arc)));
    return builder.build();
  }
}
