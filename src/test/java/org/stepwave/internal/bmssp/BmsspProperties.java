package org.stepwave.internal.bmssp;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.stepwave.Algorithm;
import org.stepwave.Graphs;
import org.stepwave.ShortestPaths;
import org.stepwave.graph.Graph;
import org.stepwave.graph.GraphBuilder;
import org.stepwave.internal.spi.Metric;
import org.stepwave.internal.spi.Query;
import org.stepwave.internal.store.Csr;
import org.stepwave.internal.tree.LabelTree;
import org.stepwave.solver.PathTree;
import org.stepwave.testing.Awkward;
import org.stepwave.testing.Instance;

/**
 * The paper's k and t give small graphs few levels and one round for pivots. Other values reach, on
 * graphs that an oracle can check, what only huge ones would.
 */
class BmsspProperties {
  @Provide
  Arbitrary<Instance> awkward() {
    return Awkward.graphs();
  }

  @Property
  void anyKAndTGiveTheOraclesDistances(
      @ForAll("awkward") Instance instance,
      @ForAll @IntRange(min = 1, max = 4) int k,
      @ForAll @IntRange(min = 1, max = 4) int t) {
    assertThat(solve(instance.graph(), k, t, instance.sources()).distances())
        .containsExactly(instance.oracle());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "random4:scale=12",
        "random4:scale=12,min-weight=0,max-weight=2",
        "square:scale=12,weights=unit",
        "square:scale=12,min-weight=0,max-weight=0",
        "kronecker:scale=10,weights=real",
        "binary-tree:scale=12"
      })
  void deepRecursionsAndFullBlocksGiveCertifiedAnswers(String specification) {
    Csr graph = Csr.of(Graphs.generate(specification));
    for (int k = 1; k <= 4; k++) {
      for (int t = 1; t <= 5; t++) {
        assertThat(solve(graph, k, t, 0, 7).verify().reachedCount())
            .isGreaterThan(graph.vertexCount() / 2);
      }
    }
  }

  /** Sums that rounding makes equal, where the path that was shorter has more arcs. */
  @Property
  void weightsThatRoundingSwallowsLoseNoVertex(@ForAll long seed) {
    Random random = new Random(seed);
    double[] weights = {0, 0.25, 1, 3, 1e16, 1e16, 3e16};
    GraphBuilder builder = Graph.builder().vertex(0);
    for (int arc = 0; arc < 600; arc++) {
      builder.arc(
          random.nextInt(200), random.nextInt(200), weights[random.nextInt(weights.length)]);
    }
    Csr graph = Csr.of(builder.build());
    assertThat(solve(graph, 1 + random.nextInt(4), 1 + random.nextInt(4), 0).distances())
        .containsExactly(ShortestPaths.in(graph).using(Algorithm.dijkstra()).from(0).distances());
  }

  @ParameterizedTest
  @CsvSource({"1, 1, 1", "255, 1, 3", "256, 2, 4", "1048576, 2, 7"})
  void theParametersAreThePapers(int vertices, int k, int t) {
    Csr graph = Csr.of(Graphs.generate("binary-tree:n=" + vertices));
    assertThat(new Bmssp(graph)).isEqualTo(new Bmssp(graph, k, t));
  }

  private static PathTree solve(Csr graph, int k, int t, int... sources) {
    Query query = new Query(sources, Query.NO_TARGET, graph.weightType().overflow(), 1);
    return new LabelTree(graph, Metric.of(graph), query, new Bmssp(graph, k, t).solve(query));
  }
}
