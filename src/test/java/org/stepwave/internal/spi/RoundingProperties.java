package org.stepwave.internal.spi;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.statistics.Statistics;
import org.stepwave.Algorithm;
import org.stepwave.ShortestPaths;
import org.stepwave.graph.Graph;
import org.stepwave.graph.GraphBuilder;
import org.stepwave.graph.TravelTimes;
import org.stepwave.internal.ranks.RankAlgorithm;
import org.stepwave.internal.ranks.RankSettings;
import org.stepwave.internal.ranks.partition.Partition;
import org.stepwave.internal.store.Csr;
import org.stepwave.internal.store.WeightType;
import org.stepwave.internal.tree.LabelTree;
import org.stepwave.solver.PathTree;
import org.stepwave.testing.Arc;
import org.stepwave.testing.Awkward;
import org.stepwave.testing.Cycles;
import org.stepwave.testing.Instance;
import org.stepwave.testing.Ranks;
import org.stepwave.testing.Solvers;

/** The one rounding rule, on weights from 10^-15 to 10^15, against exact arithmetic. */
class RoundingProperties {
  /** What one arc may add to a path's error, as a share of the largest number on the path. */
  private static final BigDecimal ERROR_OF_AN_ARC = new BigDecimal("2e-15");

  @Provide
  Arbitrary<Instance> anyMagnitudes() {
    return Combinators.combine(Awkward.graphs(Arbitraries.just(0L)), Arbitraries.longs())
        .as(
            (shape, seed) -> {
              Random random = new Random(seed);
              int oneIn = 2 + random.nextInt(12);
              List<Arc> arcs =
                  shape.arcs().stream()
                      .map(
                          arc ->
                              new Arc(
                                  arc.tail(),
                                  arc.head(),
                                  (random.nextInt(oneIn) == 0 ? -1 : 1) * magnitude(random)))
                      .collect(Collectors.toCollection(ArrayList::new));
              arcs.add(new Arc(0, shape.vertexCount(), -0.5));
              return new Instance(shape.vertexCount() + 1, arcs, false, shape.sourceList());
            });
  }

  /**
   * Each weight is the difference of two heights, and perhaps more. So no cycle is negative but by
   * rounding.
   */
  @Provide
  Arbitrary<Instance> heights() {
    return Combinators.combine(Awkward.graphs(Arbitraries.just(0L)), Arbitraries.longs())
        .as(
            (shape, seed) -> {
              Random random = new Random(seed);
              double[] heights =
                  IntStream.range(0, shape.vertexCount())
                      .mapToDouble(v -> magnitude(random))
                      .toArray();
              List<Arc> arcs = new ArrayList<>(List.of(new Arc(0, heights.length, -0.5)));
              for (Arc arc : shape.directedArcs()) {
                double rise = heights[arc.head()] - heights[arc.tail()];
                arcs.add(
                    new Arc(
                        arc.tail(),
                        arc.head(),
                        rise + (random.nextInt(3) == 0 ? magnitude(random) : 0)));
              }
              return new Instance(heights.length + 1, arcs, false, shape.sourceList());
            });
  }

  @Property(tries = 500)
  void everySolverIsAsNearTheExactDistanceAsItsOwnPathAllows(
      @ForAll("anyMagnitudes") Instance instance) {
    Csr graph = instance.graph();
    Exact[] exact = exactPaths(instance, arc -> new BigDecimal(arc.weight().doubleValue()));
    Statistics.label("a cycle is negative")
        .collect(exact == null)
        .coverage(
            share -> {
              share.check(true).percentage(percent -> percent > 10);
              share.check(false).percentage(percent -> percent > 10);
            });
    if (exact == null) {
      for (Distances solver : solvers(graph, instance.sources())) {
        if (catchThrowable(solver::call) != null || hasACycleBeyondRounding(instance)) {
          Cycles.assertFindsARealCycle(solver::call, graph, instance.sources());
        }
      }
      return;
    }
    PathTree tree = assertAllAgree(graph, instance.sources());
    for (int v = 0; v < exact.length; v++) {
      assertThat(tree.reaches(v)).isEqualTo(exact[v] != null);
      if (tree.reaches(v)) {
        double own =
            Arrays.stream(tree.pathTo(v)).mapToDouble(u -> Math.abs(tree.distanceTo(u))).sum();
        assertThat(new BigDecimal(tree.distanceTo(v)).subtract(exact[v].length()).abs())
            .isLessThanOrEqualTo(
                exact[v].magnitudes().add(new BigDecimal(own)).multiply(ERROR_OF_AN_ARC));
      }
    }
  }

  @Property
  void cyclesThatWeighZeroButForRoundingAreNoError(@ForAll("heights") Instance instance) {
    PathTree tree = assertAllAgree(instance.graph(), instance.sources());
    IntStream.range(0, instance.vertexCount())
        .filter(tree::reaches)
        .forEach(v -> assertThat(instance.sources()).contains(tree.pathTo(v)[0]));
  }

  @Property(tries = 3000)
  void aSumIsRoundedToTheNearestDoubleAbove(@ForAll long seed) {
    Random random = new Random(seed);
    double label = (random.nextBoolean() ? -1 : 1) * magnitude(random);
    double weight = random.nextInt(5) == 0 ? Math.abs(label) : magnitude(random);
    double sum =
        WeightType.REAL.toDouble(
            Rounding.addWeight(WeightType.REAL.floor(label), WeightType.REAL.floor(weight)));
    assertThat(new BigDecimal(label).add(new BigDecimal(weight)))
        .isLessThanOrEqualTo(new BigDecimal(sum))
        .isGreaterThan(new BigDecimal(Math.nextDown(sum)));
  }

  @Example
  void aPenaltyElsewhereWidensNoAllowance() {
    GraphBuilder builder =
        Graph.builder()
            .arc(0, 1, 100.5)
            .arc(0, 2, 1.5)
            .arc(2, 1, 4.5)
            .arc(0, 3, 1e18)
            .arc(0, 4, -0.5);
    Csr graph = Csr.of(builder.build());
    assertThat(assertAllAgree(graph, 0).distanceTo(1)).isEqualTo(6);

    long[] labels =
        DoubleStream.of(0, 100.5, 1.5, 1e18, -0.5).mapToLong(WeightType.REAL::floor).toArray();
    Query query = new Query(new int[] {0}, Query.NO_TARGET, WeightType.REAL.overflow(), 1);
    assertThatThrownBy(
            new LabelTree(
                    graph,
                    Metric.of(graph),
                    query,
                    new Solution(labels, OperationCounts.of(0, 0, 0)))
                ::verify)
        .hasMessageContaining("improves vertex 1 (at 100.5) to 6.0");
    assertThatThrownBy(
            () -> Ranks.certify(graph, 2, SignedWeights::new, labels, WeightType.REAL.overflow()))
        .hasMessageContaining("improves vertex 1");

    Csr cyclic = Csr.of(builder.arc(1, 2, -4.500001).build());
    solvers(cyclic, 0).forEach(solver -> Cycles.assertFindsARealCycle(solver::call, cyclic, 0));
  }

  @Example
  void aConnectionOnTheMinuteIsMadeThoughADurationIsNegative() {
    Csr graph = Csr.of(Graph.builder().arc(0, 1, 1).arc(1, 2, 1).build());
    TravelTimes flights =
        TravelTimes.allowingNegative(
            (arc, time) -> arc == 0 ? -30 : (time <= 570 ? 600 : 2040) - time);
    assertThat(ShortestPaths.in(graph).departingAt(600, flights).from(0).verify().distances())
        .containsExactly(0, -30, 0);
  }

  private static double magnitude(Random random) {
    return (random.nextBoolean() ? 1 + random.nextInt(9) : 1 + 9 * random.nextDouble())
        * Math.pow(10, random.nextInt(31) - 15);
  }

  /** Checks that all solvers give the same bits, and returns the tree. */
  private static PathTree assertAllAgree(Csr graph, int... sources) {
    PathTree tree = ShortestPaths.in(graph).from(sources);
    solvers(graph, sources)
        .forEach(solver -> assertThat(solver.call()).containsExactly(tree.distances()));
    return tree;
  }

  /** Each solver's certified distances, in one process and on ranks. */
  private static List<Distances> solvers(Csr graph, int... sources) {
    List<Distances> all = new ArrayList<>();
    for (Algorithm algorithm : Solvers.forNegativeCosts()) {
      all.add(() -> ShortestPaths.in(graph).using(algorithm).from(sources).verify().distances());
    }
    all.add(
        () ->
            Ranks.distances(
                graph,
                3,
                Partition::block,
                new RankSettings(RankAlgorithm.AUTO),
                Query.NO_TARGET,
                sources));
    RankSettings onAGrid =
        new RankSettings(RankAlgorithm.SEMIRING_SPARSE, Double.NaN, Set.of(), 1, 2, 0);
    all.add(() -> Ranks.distances(graph, 4, Partition::hashed, onAGrid, Query.NO_TARGET, sources));
    return all;
  }

  /** Whether a cycle stays negative if each arc gains more than any label near it could round. */
  private static boolean hasACycleBeyondRounding(Instance instance) {
    Csr graph = instance.graph();
    PathTree reach = ShortestPaths.in(graph).using(Algorithm.bfs()).from(instance.sources());
    Csr reversed = graph.reversed();
    Map<Arc, BigDecimal> raised = new HashMap<>();
    for (Arc arc : instance.arcs()) {
      PathTree before = ShortestPaths.in(reversed).using(Algorithm.bfs()).from(arc.head());
      double onTheWay =
          instance.arcs().stream()
              .filter(other -> reach.reaches(other.tail()) && before.reaches(other.head()))
              .mapToDouble(other -> Math.abs(other.weight().doubleValue()))
              .sum();
      raised.put(
          arc,
          new BigDecimal(arc.weight().doubleValue())
              .add(new BigDecimal(onTheWay).multiply(ERROR_OF_AN_ARC)));
    }
    return exactPaths(instance, raised::get) == null;
  }

  /** Bellman-Ford without rounding. It gives null if the sources reach a negative cycle. */
  private static Exact[] exactPaths(Instance instance, Function<Arc, BigDecimal> weights) {
    Exact[] paths = new Exact[instance.vertexCount()];
    instance
        .sourceList()
        .forEach(source -> paths[source] = new Exact(BigDecimal.ZERO, BigDecimal.ZERO));
    for (int pass = 0; pass <= paths.length; pass++) {
      boolean changed = false;
      for (Arc arc : instance.arcs()) {
        Exact through =
            paths[arc.tail()] == null ? null : paths[arc.tail()].plus(weights.apply(arc));
        if (through != null
            && (paths[arc.head()] == null
                || through.length().compareTo(paths[arc.head()].length()) < 0)) {
          paths[arc.head()] = through;
          changed = true;
        }
      }
      if (!changed) {
        return paths;
      }
    }
    return null;
  }

  /** A path's length, and the sum of the magnitudes of its distances. */
  private record Exact(BigDecimal length, BigDecimal magnitudes) {
    Exact plus(BigDecimal weight) {
      return new Exact(length.add(weight), magnitudes.add(length.add(weight).abs()));
    }
  }

  private interface Distances {
    double[] call();
  }
}
