package org.stepwave.internal.negative;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.stepwave.Algorithm;
import org.stepwave.Graphs;
import org.stepwave.ShortestPaths;
import org.stepwave.graph.Graph;
import org.stepwave.graph.GraphBuilder;
import org.stepwave.graph.InputException;
import org.stepwave.internal.generate.Reweighting;
import org.stepwave.internal.store.Csr;
import org.stepwave.solver.NegativeCycleException;
import org.stepwave.solver.PathTree;
import org.stepwave.testing.Cycles;
import org.stepwave.testing.SharedFiles;
import org.stepwave.testing.Solvers;

class NegativeCycleTest {
  private static final String SOLVERS = "org.stepwave.testing.Solvers#forNegativeCosts";

  @ParameterizedTest
  @CsvSource({
    "lagraph/west0067.mtx, 1",
    "lagraph/matrix_int8.mtx, 1",
    "lagraph/skew_int8.mtx, 1",
    "snap/soc-sign-bitcoinotc.csv.gz, 6"
  })
  void publishedGraphsHaveRealCycles(String name, String source) {
    Csr graph = Csr.of(Graphs.read(SharedFiles.specimen(name)));
    Solvers.forNegativeCosts()
        .forEach(
            algorithm ->
                Cycles.assertFindsARealCycle(
                    ShortestPaths.in(graph).using(algorithm), graph, graph.vertex(source)));
  }

  @ParameterizedTest
  @MethodSource(SOLVERS)
  void aCycleThatIsUnreachableOrWeighsZeroIsNoError(Algorithm algorithm) {
    Csr graph =
        Csr.of(
            Graph.builder()
                .arc(0, 1, 1)
                .arc(1, 2, 3)
                .arc(2, 1, -3)
                .arc(3, 3, -1)
                .arc(3, 1, -5)
                .build());
    assertThat(ShortestPaths.in(graph).using(algorithm).from(0).verify().distances())
        .containsExactly(0, 1, 4, Double.POSITIVE_INFINITY);
  }

  @ParameterizedTest
  @MethodSource(SOLVERS)
  void aCycleJustBeyondRoundingIsReported(Algorithm algorithm) {
    GraphBuilder builder = Graph.builder().arc(0, 1, 0.3).arc(1, 2, -0.1).arc(2, 0, -0.2);
    assertThat(ShortestPaths.in(builder.build()).using(algorithm).from(0).verify().distanceTo(0))
        .isZero();
    Csr graph = Csr.of(builder.arc(2, 0, -0.200000000000001).build());
    Cycles.assertFindsARealCycle(ShortestPaths.in(graph).using(algorithm), graph, 0);
  }

  @ParameterizedTest
  @MethodSource(SOLVERS)
  void hugeWeightsGiveACycleOrAnErrorButNeverWrapAround(Algorithm algorithm) {
    long huge = -6_000_000_000_000_000_000L;
    assertThatThrownBy(
            () ->
                ShortestPaths.in(Graph.builder().arc(0, 1, huge).arc(1, 2, huge).build())
                    .using(algorithm)
                    .from(0))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("vertex 2 does not fit");
    assertThatThrownBy(
            () ->
                ShortestPaths.in(Graph.builder().arc(0, 1, huge).arc(1, 0, huge).build())
                    .using(algorithm)
                    .from(0))
        .isInstanceOf(NegativeCycleException.class)
        .hasMessageContaining("weight -12000000000000000000");
  }

  @ParameterizedTest
  @MethodSource(SOLVERS)
  void shiftedWeightsKeepTheirShortestPaths(Algorithm algorithm) {
    Csr roads = Csr.of(Graphs.generate("road:scale=12"));
    Csr shifted = Reweighting.shift(roads, 100_000, 1);
    assertThat(shifted.minWeight()).isLessThan(-50_000);
    PathTree before = ShortestPaths.in(roads).from(0);
    PathTree after = ShortestPaths.in(shifted).using(algorithm).threads(3).from(0).verify();
    assertThat(
            IntStream.range(0, roads.vertexCount())
                .allMatch(v -> before.parentOf(v) == after.parentOf(v)))
        .isTrue();
  }
}
