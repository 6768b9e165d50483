package org.stepwave.internal.auto.prepare;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.HashMap;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.statistics.Statistics;
import net.jqwik.api.statistics.StatisticsReport;
import org.junit.jupiter.api.Test;
import org.stepwave.Algorithm;
import org.stepwave.Graphs;
import org.stepwave.ShortestPaths;
import org.stepwave.graph.InputException;
import org.stepwave.internal.parallel.Workers;
import org.stepwave.internal.spi.Metric;
import org.stepwave.internal.spi.Query;
import org.stepwave.internal.spi.Solver;
import org.stepwave.internal.store.Csr;
import org.stepwave.internal.tree.LabelTree;
import org.stepwave.solver.PathTree;
import org.stepwave.testing.Awkward;
import org.stepwave.testing.Instance;
import org.stepwave.testing.PlainTree;

/** Thinning, contracting and sorting must change neither a distance nor a parent. */
class PreparationProperties {
  @Provide
  Arbitrary<Instance> awkward() {
    return Awkward.graphs();
  }

  /** Only the graphs that gain count, and each step that such small ones can take must occur. */
  @Property(tries = 1000)
  @StatisticsReport(onFailureOnly = true)
  void aPreparedGraphGivesTheOraclesDistancesAndTheSameTree(@ForAll("awkward") Instance instance) {
    Csr graph = instance.graph();
    PreparedGraph prepared = prepared(graph, 2);
    Assume.that(prepared != null);
    Map<String, Long> parts = new HashMap<>();
    prepared.measure(parts);
    for (String step : new String[] {"thinned arcs", "contraction"}) {
      Statistics.label(step)
          .collect(parts.get(step) > 0)
          .coverage(checker -> checker.check(true).count(count -> count >= 50));
    }
    PathTree tree = solve(graph, prepared, 2, instance.sources());
    assertThat(tree.distances()).containsExactly(instance.oracle());
    assertSameTree(tree, instance.sources());
  }

  @Provide
  Arbitrary<String> larger() {
    return Arbitraries.of(
        "square:scale=14",
        "square:scale=12,max-weight=3",
        "long:scale=14,max-weight=10000000",
        "kronecker:scale=12,weights=log-uniform,max-weight=1000000000",
        "random:scale=12,m=65536,undirected=true,min-weight=1,max-weight=255",
        "random:scale=12,m=131072,weights=real",
        "kronecker:scale=12",
        "kronecker:scale=12,weights=real",
        "rmat:scale=11,m=100000,max-weight=255");
  }

  @Property(tries = 32)
  void soDoLargerOnesOnAnyNumberOfThreads(
      @ForAll("larger") String specification, @ForAll long seed) {
    Csr graph = Csr.of(Graphs.generate(specification + ",seed=" + seed));
    Random random = new Random(seed);
    Solver solver = prepared(graph, 1 + random.nextInt(5));
    assertThat(solver).as("%s, prepared", specification).isNotNull();
    for (int threads : new int[] {1, 3, 64}) {
      int[] sources =
          random.ints(1 + random.nextInt(3), 0, graph.arcCount()).map(graph::tail).toArray();
      assertSameTree(solve(graph, solver, threads, sources).verify(), sources);
    }
  }

  @Test
  void aSearchOfSortedArcsLooksAtFewerThanHalf() {
    Csr graph = Csr.of(Graphs.generate("random:scale=15,m=524288,undirected=true,max-weight=255"));
    PathTree tree = ShortestPaths.in(graph).prepareTrees().from(0).verify();
    assertThat(graph.cache().parts()).containsKey("sorted arcs");
    assertThat(tree.counts().get("relaxations")).isLessThan(graph.arcCount() / 2);
  }

  @Test
  void aNearTargetIsFoundWithoutGoingThroughAPreparedGraph() {
    PathTree tree =
        ShortestPaths.in(Graphs.generate("square:scale=17")).prepareTrees().to(1).from(0);
    assertThat(tree.verify().counts().get("scans")).isLessThan(1000);
  }

  @Test
  void aFailureOfOneSourceEndsThemAll() {
    ShortestPaths grid = ShortestPaths.in(Graphs.generate("square:scale=6")).threads(4);
    assertThatThrownBy(() -> grid.fromEach(new int[] {0, 1, 2, 3}, tree -> tree.pathTo(-1)))
        .isInstanceOf(InputException.class);
  }

  private static PathTree solve(Csr graph, Solver solver, int threads, int... sources) {
    Query query = new Query(sources, Query.NO_TARGET, graph.weightType().overflow(), threads);
    return new LabelTree(graph, new Metric.Weights(graph), query, solver.solve(query));
  }

  private static void assertSameTree(PathTree tree, int[] sources) {
    Csr graph = Csr.of(tree.graph());
    double[] distances =
        ShortestPaths.in(graph).using(Algorithm.dijkstra()).from(sources).distances();
    assertThat(tree.distances()).isEqualTo(distances);
    assertThat(PlainTree.parentsOf(tree)).isEqualTo(PlainTree.parents(graph, distances, sources));
  }

  /** Null if no step gains. */
  private static PreparedGraph prepared(Csr graph, int threads) {
    try (Workers workers = new Workers(threads)) {
      return PreparedGraph.of(graph, workers, new MemoryBudget(Long.MAX_VALUE));
    }
  }
}
