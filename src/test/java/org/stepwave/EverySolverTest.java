package org.stepwave;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.stepwave.graph.Graph;
import org.stepwave.graph.GraphBuilder;
import org.stepwave.graph.InputException;
import org.stepwave.internal.query.SolverChoice;
import org.stepwave.internal.store.Csr;
import org.stepwave.internal.tree.LabelTree;
import org.stepwave.solver.PathTree;
import org.stepwave.testing.EngineChecks;
import org.stepwave.testing.Solvers;

/** Fixed cases for every algorithm in the catalogue. */
class EverySolverTest {
  private static final String ALL = "org.stepwave.Algorithm#all";
  private static final String WEIGHTED = "org.stepwave.testing.Solvers#weighted";

  @ParameterizedTest
  @ValueSource(
      strings = {
        "random4:scale=15",
        "random4:scale=14,weights=real",
        "random4:scale=14,weights=log-uniform",
        "square:scale=14,max-weight=3,min-weight=0",
        "long:scale=12,max-weight=2000000000",
        "rmat:scale=13,a=0.57,b=0.19,c=0.19,undirected=true",
        "road:scale=14"
      })
  void graphsLargeEnoughToShareGiveCertifiedAnswersWithAnyNumberOfThreads(String specification) {
    Graph graph = Graphs.generate(specification);
    for (Algorithm algorithm : Solvers.thatTake(Csr.of(graph))) {
      ShortestPaths query = ShortestPaths.in(graph).using(algorithm);
      PathTree alone = query.threads(1).from(0).verify();
      assertThat(alone.reachedCount()).isGreaterThan(graph.vertexCount() / 2);
      for (int threads : new int[] {2, 3, 16}) {
        assertThat(((LabelTree) query.threads(threads).from(0)).agreesWith((LabelTree) alone))
            .as("%s on %d threads", algorithm, threads)
            .isTrue();
      }
    }
  }

  /** It keeps the graphs above to one thread. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "random4:scale=17",
        "random4:scale=17,weights=real",
        "random4:scale=17,weights=log-uniform",
        "square:scale=18,max-weight=3,min-weight=0",
        "rmat:scale=15,a=0.57,b=0.19,c=0.19,undirected=true",
        "road:scale=19"
      })
  void autoSharesLargerOnes(String specification) {
    Graph graph = Graphs.generate(specification);
    graph.cache().setAutomatic(false);
    for (int threads : new int[] {2, 3, 16}) {
      PathTree tree = ShortestPaths.in(graph).threads(threads).from(0).verify();
      EngineChecks.assertAnswered(tree);
      EngineChecks.assertSharedAmongThreads(tree);
    }
  }

  @ParameterizedTest
  @MethodSource(WEIGHTED)
  void integerDistancesAreExactInSixtyFourBits(Algorithm algorithm) {
    long big = (1L << 61) + 1;
    Graph graph =
        Graph.builder().arc(0, 1, big).arc(1, 2, big).arc(0, 2, 2 * big + 1).arc(2, 3, big).build();
    ShortestPaths query = ShortestPaths.in(graph).using(algorithm);
    assertThat(query.from(0).verify().exactDistanceTo(3)).isEqualTo(3 * big);
    assertThat(query.within(2 * big).from(0).reachedCount()).isEqualTo(3);
    assertThat(query.within(2 * big - 1).from(0).reachedCount()).isEqualTo(2);
  }

  @ParameterizedTest
  @MethodSource(WEIGHTED)
  void aDistanceThatDoesNotFitIsAnErrorButALongDetourIsNot(Algorithm algorithm) {
    GraphBuilder builder =
        Graph.builder().arc(0, 1, Long.MAX_VALUE - 5).arc(1, 2, Long.MAX_VALUE).arc(2, 3, 1);
    assertThatThrownBy(() -> ShortestPaths.in(builder.build()).using(algorithm).from(0))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("vertex 2 does not fit in a 64-bit integer");
    assertThat(
            ShortestPaths.in(builder.arc(0, 2, 7).build())
                .using(algorithm)
                .from(0)
                .verify()
                .exactDistanceTo(3))
        .isEqualTo(8);
  }

  @Test
  void aSumOfDoublesThatDoesNotFitIsAnError() {
    Graph graph = Graph.builder().arc(0, 1, 1.5e308).arc(1, 2, 1.5e308).arc(2, 3, 1e-300).build();
    for (Algorithm algorithm : Solvers.thatTake(Csr.of(graph))) {
      if (!Solvers.countsHops(algorithm)) {
        assertThatThrownBy(() -> ShortestPaths.in(graph).using(algorithm).from(0), algorithm.name())
            .hasMessageContaining("does not fit in a double");
      }
    }
  }

  @ParameterizedTest
  @MethodSource(WEIGHTED)
  void hugeWeightsCostNoMoreStepsThanSmallOnes(Algorithm algorithm) {
    GraphBuilder chain = Graph.builder();
    IntStream.range(0, 1000).forEach(v -> chain.arc(v, v + 1, v % 2 == 0 ? 2_000_000_000 : 1));
    Algorithm narrowest =
        ((SolverChoice) algorithm).parameterName().isEmpty()
            ? algorithm
            : algorithm.with(((SolverChoice) algorithm).parameterName(), 1);
    PathTree tree = ShortestPaths.in(chain.build()).using(narrowest).from(0);
    assertThat(tree.exactDistanceTo(1000)).isEqualTo(500 * 2_000_000_001L);
    assertThat(tree.counts().totals().getOrDefault("phases", 0L)).isLessThan(20_000);
  }

  @ParameterizedTest
  @MethodSource(WEIGHTED)
  void aNegativeArcIsTakenOrRefusedByName(Algorithm algorithm) {
    ShortestPaths query =
        ShortestPaths.in(Graph.builder().arc("a", "c", 2).arc("c", "b", -4).build())
            .using(algorithm);
    if (List.of("auto", "bellman-ford", "goldberg-radzik", "semiring-dense", "semiring-sparse")
        .contains(algorithm.name())) {
      assertThat(query.from(0).verify().distances()).containsExactly(0, 2, -2);
    } else {
      assertThatThrownBy(() -> query.from(0))
          .isInstanceOf(InputException.class)
          .hasMessageContainingAll(
              algorithm.name(), "negative", "from c to b weighs -4", "Use auto");
    }
  }

  @ParameterizedTest
  @MethodSource(ALL)
  void aNearTargetSparesMostOfTheGraph(Algorithm algorithm) {
    Graph graph = Graphs.generate("square:scale=14");
    PathTree tree = ShortestPaths.in(graph).using(algorithm).to(2).from(0);
    assertThat(tree.counts().get("insertions")).isLessThan(graph.vertexCount() / 10);
  }

  @ParameterizedTest
  @MethodSource(ALL)
  void anInterruptedSearchStopsKeepsTheFlagAndSpoilsNothing(Algorithm algorithm) {
    ShortestPaths query =
        ShortestPaths.in(Graphs.generate("random4:scale=12")).using(algorithm).prepareTrees();
    Thread.currentThread().interrupt();
    try {
      assertThatThrownBy(() -> query.from(0)).isInstanceOf(CancellationException.class);
    } finally {
      assertThat(Thread.interrupted()).isTrue();
    }
    assertThat(query.from(0).verify().reachedCount()).isEqualTo(1 << 12);
  }

  @ParameterizedTest
  @MethodSource(ALL)
  void manyThreadsMayAskOneQueryAtOnce(Algorithm algorithm) {
    ShortestPaths query = ShortestPaths.in(Graphs.generate("random4:scale=12")).using(algorithm);
    assertThat(
            IntStream.range(0, 24)
                .parallel()
                .map(source -> query.from(source).verify().reachedCount()))
        .containsOnly(1 << 12);
  }
}
