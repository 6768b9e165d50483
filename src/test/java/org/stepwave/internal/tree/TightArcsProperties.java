package org.stepwave.internal.tree;

import static org.assertj.core.api.Assertions.assertThat;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.stepwave.Algorithm;
import org.stepwave.Graphs;
import org.stepwave.ShortestPaths;
import org.stepwave.graph.Graph;
import org.stepwave.graph.GraphBuilder;
import org.stepwave.internal.spi.Labels;
import org.stepwave.internal.spi.Metric;
import org.stepwave.internal.store.Csr;
import org.stepwave.solver.PathTree;
import org.stepwave.testing.Awkward;
import org.stepwave.testing.Instance;
import org.stepwave.testing.PlainTree;

/** The parallel pass for parents must give the tree of the plain breadth-first search. */
class TightArcsProperties {
  @Provide
  Arbitrary<Instance> awkward() {
    return Awkward.graphs().filter(instance -> !instance.arcs().isEmpty());
  }

  /** These graphs are too small for the pass, so it is called directly. */
  @Property
  void zerosLoopsAndParallelArcsGiveThePlainTree(@ForAll("awkward") Instance instance) {
    Csr graph = instance.graph();
    double[] distances = instance.oracle();
    IntList sources = IntArrayList.toList(Arrays.stream(instance.sources()).distinct());
    Labels labels =
        v ->
            Double.isInfinite(distances[v])
                ? Labels.INFINITE
                : graph.weightType().floor(distances[v]);
    TightTree tree =
        new TightTree(graph, Metric.of(graph), sources, labels, graph.weightType().overflow());
    int[] parents = new int[graph.vertexCount()];
    Arrays.fill(parents, PathTree.NO_PARENT);
    Assume.that(TightArcs.assign(tree, parents, 1));
    int[] expected = PlainTree.parents(graph, distances, instance.sources());
    sources.forEach(source -> expected[source] = source);
    assertThat(parents).isEqualTo(expected);
  }

  @Provide
  Arbitrary<String> larger() {
    return Arbitraries.of(
        "road:n=60000",
        "square:scale=15,min-weight=0,max-weight=4",
        "square:scale=15,weights=real",
        "long:scale=15,max-weight=2000000000",
        "random4:scale=18,max-weight=50",
        "random:scale=12,m=150000,min-weight=1,max-weight=2",
        "random:scale=12,m=150000,min-weight=0,max-weight=255",
        "kronecker:scale=13,max-weight=255",
        "kronecker:scale=13,weights=real",
        "rmat:scale=13,m=200000,max-weight=10000000000");
  }

  @Property(tries = 40)
  void soDoLargerGraphsWithAnyThreadsSourcesAndTarget(
      @ForAll("larger") String specification, @ForAll long seed) {
    Csr graph = Csr.of(Graphs.generate(specification + ",seed=" + seed));
    Random random = new Random(seed);
    int[] sources =
        random.ints(1 + random.nextInt(3), 0, graph.arcCount()).map(graph::tail).toArray();
    ShortestPaths whole = ShortestPaths.in(graph).threads(1 + random.nextInt(6));
    ShortestPaths near = whole.to(graph.head(random.nextInt(graph.arcCount())));
    for (ShortestPaths query : List.of(whole, near)) {
      PathTree plain = query.using(Algorithm.dijkstra()).from(sources);
      int[] expected = PlainTree.parents(graph, plain.distances(), sources);
      assertThat(PlainTree.parentsOf(query.from(sources))).isEqualTo(expected);
      assertThat(PlainTree.parentsOf(plain)).isEqualTo(expected);
    }
  }

  /**
   * The certificate trusts the parents, so a cycle of tight arcs that no source reaches gets none.
   */
  @Test
  void aCycleOfWeightZeroCannotVouchForItselfInALargeGraph() {
    GraphBuilder builder = Graph.builder();
    IntStream.range(0, 5000).forEach(v -> builder.arc(v, v + 1, 2));
    Csr graph = Csr.of(builder.arc(5000, 5001, 0).arc(5001, 5000, 0).build());
    Labels tooLow = vertex -> Math.min(2L * vertex, 9999);
    TightTree tree = new TightTree(graph, Metric.of(graph), IntList.of(0), tooLow, 9999);
    assertThat(IntStream.of(4999, 5000, 5001).map(tree.parents(2)))
        .containsExactly(4998, PathTree.NO_PARENT, PathTree.NO_PARENT);
  }
}
