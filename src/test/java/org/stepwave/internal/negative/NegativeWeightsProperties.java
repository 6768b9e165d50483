package org.stepwave.internal.negative;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.RandomDistribution;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.statistics.Statistics;
import org.assertj.core.data.Offset;
import org.stepwave.Algorithm;
import org.stepwave.ShortestPaths;
import org.stepwave.internal.ranks.RankAlgorithm;
import org.stepwave.internal.ranks.RankSettings;
import org.stepwave.internal.ranks.partition.Partition;
import org.stepwave.internal.spi.Query;
import org.stepwave.internal.store.Csr;
import org.stepwave.solver.PathTree;
import org.stepwave.testing.Arc;
import org.stepwave.testing.Awkward;
import org.stepwave.testing.Cycles;
import org.stepwave.testing.Instance;
import org.stepwave.testing.Ranks;
import org.stepwave.testing.Solvers;

/** Every solver that takes negative weights, against Floyd and Warshall's algorithm. */
class NegativeWeightsProperties {
  @Provide
  Arbitrary<Instance> signed() {
    return Arbitraries.of(-1L, -3L, -10L)
        .flatMap(
            least ->
                Awkward.graphs(
                    Arbitraries.longs()
                        .between(least, 20)
                        .withDistribution(RandomDistribution.uniform())))
        .map(any -> new Instance(any.vertexCount(), any.arcs(), false, any.sourceList()));
  }

  /**
   * Tenths shifted by potentials: negative arcs, and many cycles that weigh zero in decimal but not
   * in doubles.
   */
  @Provide
  Arbitrary<Instance> tenthsWithCyclesOfZero() {
    return Combinators.combine(
            Awkward.graphs(Arbitraries.of(0L, 0L, 0L, 1L, 7L)), Arbitraries.longs())
        .as(
            (any, seed) -> {
              int[] potentials = new Random(seed).ints(any.vertexCount(), 0, 500).toArray();
              List<Arc> arcs =
                  any.directedArcs().stream()
                      .map(
                          arc ->
                              new Arc(
                                  arc.tail(),
                                  arc.head(),
                                  arc.weight().longValue()
                                      + potentials[arc.tail()]
                                      - potentials[arc.head()]))
                      .toList();
              return new Instance(any.vertexCount(), arcs, false, any.sourceList());
            });
  }

  @Property(tries = 1000)
  void givesTheDistancesOrARealNegativeCycle(
      @ForAll("signed") Instance instance, @ForAll @IntRange(min = 1, max = 4) int threads) {
    double[] expected = floydWarshall(instance);
    Statistics.label("a cycle is reachable")
        .collect(expected == null)
        .coverage(
            share -> {
              share.check(true).percentage(percent -> percent > 15);
              share.check(false).percentage(percent -> percent > 15);
            });
    Csr graph = instance.graph();
    for (Algorithm algorithm : Solvers.forNegativeCosts()) {
      ShortestPaths query = ShortestPaths.in(graph).using(algorithm).threads(threads);
      if (expected == null) {
        Cycles.assertFindsARealCycle(query, graph, instance.sources());
      } else {
        assertThat(query.from(instance.sources()).verify().distances())
            .as(algorithm.name())
            .containsExactly(expected);
      }
    }
  }

  @Property(tries = 1000)
  void roundingMakesNoNegativeCycleAndNoParentCycle(
      @ForAll("tenthsWithCyclesOfZero") Instance whole) {
    List<Arc> tenths =
        whole.arcs().stream()
            .map(arc -> new Arc(arc.tail(), arc.head(), arc.weight().longValue() / 10.0))
            .toList();
    Csr graph = new Instance(whole.vertexCount(), tenths, false, whole.sourceList()).graph();
    double[] expected =
        Arrays.stream(floydWarshall(whole)).map(distance -> distance / 10).toArray();
    assertThat(
            Ranks.distances(
                graph,
                2,
                Partition::block,
                new RankSettings(RankAlgorithm.AUTO),
                Query.NO_TARGET,
                whole.sources()))
        .containsExactly(expected, Offset.offset(1e-8));
    for (Algorithm algorithm : Solvers.forNegativeCosts()) {
      PathTree tree = ShortestPaths.in(graph).using(algorithm).from(whole.sources()).verify();
      assertThat(tree.distances())
          .as(algorithm.name())
          .containsExactly(expected, Offset.offset(1e-11));
      IntStream.range(0, expected.length)
          .filter(tree::reaches)
          .forEach(v -> assertThat(whole.sources()).contains(tree.pathTo(v)[0]));
    }
  }

  @Property
  void aTargetsPathIsWholeEvenIfItPassesFartherVertices(
      @ForAll("tenthsWithCyclesOfZero") Instance instance, @ForAll @IntRange(max = 39) int pick) {
    int target = pick % instance.vertexCount();
    double[] expected = floydWarshall(instance);
    PathTree tree = ShortestPaths.in(instance.graph()).to(target).from(instance.sources()).verify();
    assertThat(tree.distanceTo(target)).isEqualTo(expected[target]);
    Arrays.stream(tree.pathTo(target))
        .forEach(v -> assertThat(tree.distanceTo(v)).isEqualTo(expected[v]));
    if (tree.reaches(target)) {
      assertThat(instance.sources()).contains(tree.pathTo(target)[0]);
    }
  }

  @Property
  void ranksOnAGridDoTheSame(
      @ForAll("signed") Instance instance,
      @ForAll @IntRange(min = 1, max = 3) int rows,
      @ForAll @IntRange(min = 1, max = 3) int columns,
      @ForAll boolean dense) {
    Csr graph = instance.graph();
    RankSettings settings =
        new RankSettings(
            dense ? RankAlgorithm.SEMIRING_DENSE : RankAlgorithm.SEMIRING_SPARSE,
            Double.NaN,
            Set.of(),
            1,
            columns,
            0);
    Supplier<double[]> search =
        () ->
            Ranks.distances(
                graph,
                rows * columns,
                Partition::hashed,
                settings,
                Query.NO_TARGET,
                instance.sources());
    double[] expected = floydWarshall(instance);
    if (expected == null) {
      Cycles.assertFindsARealCycle(
          () -> assertThat(search.get()).isNull(), graph, instance.sources());
    } else {
      assertThat(search.get()).containsExactly(expected);
    }
  }

  /** The distances from the sources, or null if they reach a negative cycle. */
  private static double[] floydWarshall(Instance instance) {
    int n = instance.vertexCount();
    double[][] d = new double[n + 1][n + 1];
    Arrays.stream(d).forEach(row -> Arrays.fill(row, Double.POSITIVE_INFINITY));
    instance
        .arcs()
        .forEach(
            arc ->
                d[arc.tail()][arc.head()] =
                    Math.min(d[arc.tail()][arc.head()], arc.weight().doubleValue()));
    instance.sourceList().forEach(source -> d[n][source] = 0);
    for (int k = 0; k < n; k++) {
      for (double[] from : d) {
        for (int j = 0; j < n; j++) {
          from[j] = Math.min(from[j], from[k] + d[k][j]);
        }
      }
    }
    return IntStream.range(0, n).anyMatch(v -> d[v][v] < 0 && Double.isFinite(d[n][v]))
        ? null
        : Arrays.copyOf(d[n], n);
  }
}
