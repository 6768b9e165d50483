package org.stepwave.internal.ranks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatNoException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.stepwave.Algorithm;
import org.stepwave.Graphs;
import org.stepwave.ShortestPaths;
import org.stepwave.graph.Graph;
import org.stepwave.internal.generate.Generator;
import org.stepwave.internal.ranks.comm.ThreadRanks;
import org.stepwave.internal.ranks.load.GraphPart;
import org.stepwave.internal.ranks.partition.Partition;
import org.stepwave.internal.ranks.result.TreePart;
import org.stepwave.internal.spi.Labels;
import org.stepwave.internal.spi.Metric;
import org.stepwave.internal.spi.Query;
import org.stepwave.internal.store.Csr;
import org.stepwave.internal.store.WeightType;
import org.stepwave.solver.CertificateException;
import org.stepwave.solver.Counts;
import org.stepwave.solver.PathTree;
import org.stepwave.testing.Arc;
import org.stepwave.testing.Awkward;
import org.stepwave.testing.Instance;
import org.stepwave.testing.Ranks;

/** Every algorithm on ranks, against JGraphT, with ranks as threads. */
class RankAlgorithmsProperties {
  private static final String SKEWED = "kronecker:scale=12";

  @Provide
  Arbitrary<Instance> awkward() {
    return Awkward.graphs();
  }

  @Property(tries = 120)
  void agreeWithTheOracle(@ForAll("awkward") Instance instance, @ForAll long seed) {
    Csr graph = instance.graph();
    Random random = new Random(seed);
    int target = random.nextBoolean() ? Query.NO_TARGET : random.nextInt(graph.vertexCount());
    for (RankAlgorithm algorithm : RankAlgorithm.values()) {
      if (algorithm == RankAlgorithm.DIAL && graph.weightType() == WeightType.REAL) {
        continue;
      }
      int columns = algorithm.takesAGrid() ? 1 + random.nextInt(3) : 1;
      int ranks = columns * (1 + random.nextInt(3));
      int[] owners = random.ints(graph.vertexCount(), 0, ranks).toArray();
      Partition.Rule rule =
          List.<Partition.Rule>of(
                  Partition::block,
                  Partition::hashed,
                  (n, world) -> Partition.byTable(n, world, Arrays.stream(owners)::forEach))
              .get(random.nextInt(3));
      RankSettings settings =
          new RankSettings(
              algorithm,
              Double.NaN,
              someTechniques(algorithm, graph, columns, random),
              1,
              columns,
              0);
      double[] whole =
          (algorithm == RankAlgorithm.BFS ? instance.withUnitWeights() : instance).oracle();

      assertThat(Ranks.distances(graph, ranks, rule, settings, target, instance.sources()))
          .as("%s", settings)
          .containsExactly(upTo(target, whole));
    }
  }

  @Property(tries = 200)
  void parentsGiveAsFewArcsAsInOneProcess(@ForAll("awkward") Instance instance, @ForAll long seed) {
    assertFewestArcs(instance.graph(), 1 + Math.floorMod(seed, 5), instance.sources());
  }

  /** So many ties that ranks which run ahead have to correct themselves. */
  @ParameterizedTest
  @CsvSource({
    "'square:scale=16,max-weight=2', 3",
    "'random4:scale=17,min-weight=0,max-weight=1', 2"
  })
  void soTheyDoOnLargeGraphs(String graph, int ranks) {
    assertFewestArcs(Csr.of(Graphs.generate(graph)), ranks, 0, 777);
  }

  @Test
  void aRouteOnRoadsIsCertifiedAndCollectedInFewSupersteps() {
    ThreadRanks.run(
        2,
        world -> {
          GraphPart part =
              GraphPart.load(world, Generator.of("long:scale=16"), Partition::block, 1);
          TreePart tree =
              new RankSolver(part, new RankSettings(RankAlgorithm.AUTO)).solve(RankQuery.from(0));
          List<String> route = new ArrayList<>();
          assertThatNoException()
              .isThrownBy(() -> tree.visitPath(65_535, (id, distance, parent) -> route.add(id)));
          long supersteps = world.traffic().copy().addTo(tree.counts(), world).get("supersteps");
          assertThat(world.sum(route.size())[0]).isGreaterThan(4000);
          assertThat(supersteps).isLessThan(200);
          return true;
        });
  }

  @ParameterizedTest
  @CsvSource({"1, 1", "3, 1", "64, 1", "6, 3"})
  void deltaTakesTheSamePhasesAsInOneProcess(int ranks, int columns) {
    Counts shared =
        ShortestPaths.in(Graphs.generate("random4:scale=15"))
            .using(Algorithm.delta(5000))
            .from(0)
            .counts();
    Counts counts =
        counts(
            "random4:scale=15",
            ranks,
            new RankSettings(RankAlgorithm.DELTA, 5000, Set.of(), 1, columns, 0));
    Stream.of("phases", "scans", "relaxations")
        .forEach(name -> assertThat(counts.get(name)).as(name).isEqualTo(shared.get(name)));
  }

  @Test
  void crauserAndEagerAtTheLightestWeightScanNothingTwiceInFewerRounds() {
    String graph = "random4:scale=11,min-weight=200";
    Counts naive = counts(graph, 4, new RankSettings(RankAlgorithm.DIJKSTRA));
    for (RankAlgorithm algorithm : List.of(RankAlgorithm.CRAUSER, RankAlgorithm.EAGER)) {
      Counts counts = counts(graph, 4, new RankSettings(algorithm, 200, Set.of(), 1, 1, 0));
      assertThat(counts.get("scans")).isEqualTo(1 << 11);
      assertThat(counts.get("phases")).isLessThan(naive.get("phases") / 10);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "PRUNING, words",
    "HUB_SPLITTING, critical_relaxations",
    "BELLMAN_FORD_SWITCH, phases"
  })
  void aTechniqueSavesWhatItIsFor(Technique technique, String count) {
    assertThat(delta(technique, Technique.NO_LOOK_UP).get(count))
        .isLessThan(delta(Technique.NO_LOOK_UP).get(count));
  }

  @Test
  void theLookUpArraySavesWordsAndThreadsChangeNoCount() {
    assertThat(delta().get("words")).isLessThan(delta(Technique.NO_LOOK_UP).get("words") / 2);
    RankSettings alone = new RankSettings(RankAlgorithm.BELLMAN_FORD);
    RankSettings threaded =
        new RankSettings(RankAlgorithm.BELLMAN_FORD, Double.NaN, Set.of(), 3, 1, 0);
    assertThat(counts("kronecker:scale=13", 2, threaded).totals())
        .isEqualTo(counts("kronecker:scale=13", 2, alone).totals());
  }

  @ParameterizedTest
  @CsvSource({"DELTA, 2", "SEMIRING_SPARSE, 4"})
  void threadsOnAGridChangeNoCount(RankAlgorithm algorithm, int columns) {
    RankSettings alone = new RankSettings(algorithm, 200, Set.of(), 1, columns, 0);
    RankSettings threaded = new RankSettings(algorithm, 200, Set.of(), 3, columns, 0);
    assertThat(counts("kronecker:scale=13", 4, threaded).totals())
        .isEqualTo(counts("kronecker:scale=13", 4, alone).totals());
  }

  /** Dense enough for auto to put heavy arcs off, and then to push or to pull them. */
  @Property(tries = 300)
  void autoIsRightWhereItPrunes(@ForAll("awkward") Instance sparse, @ForAll long seed) {
    Random random = new Random(seed);
    int n = sparse.vertexCount();
    List<Arc> arcs = new ArrayList<>();
    while (!sparse.arcs().isEmpty() && arcs.size() < 16 * n) {
      Number weight = sparse.arcs().get(random.nextInt(sparse.arcs().size())).weight();
      arcs.add(new Arc(random.nextInt(n), random.nextInt(1 + random.nextInt(n)), weight));
    }
    Instance dense = new Instance(n, arcs, true, sparse.sourceList());
    int target = random.nextBoolean() ? Query.NO_TARGET : random.nextInt(n);
    RankSettings auto = new RankSettings(RankAlgorithm.AUTO);
    assertThat(
            Ranks.distances(
                dense.graph(),
                1 + random.nextInt(3),
                Partition::block,
                auto,
                target,
                dense.sources()))
        .containsExactly(upTo(target, dense.oracle()));
  }

  @ParameterizedTest
  @CsvSource({"uniform, 1", "real, 1", "normal, 3"})
  void autoPrunesMostArcsOfASkewedGraph(String weights, int threads) {
    RankSettings auto = new RankSettings(RankAlgorithm.AUTO, Double.NaN, Set.of(), threads, 1, 0);
    long arcs = 32 << 14;
    assertThat(counts("kronecker:scale=14,weights=" + weights, 3, auto).get("relaxations"))
        .isLessThan(arcs / 2);
  }

  @Test
  void autoTurnsToBellmanFordForAThinTailAndNotOnAGrid() {
    RankSettings auto = new RankSettings(RankAlgorithm.AUTO);
    RankSettings neverTurning =
        new RankSettings(
            RankAlgorithm.DELTA, Double.NaN, Set.of(Technique.AUTOMATIC_DELTA), 1, 1, 0);
    assertThat(counts(SKEWED, 2, auto).get("phases"))
        .isLessThan(counts(SKEWED, 2, neverTurning).get("phases") / 3);
    assertThat(counts("square:scale=14", 2, auto).get("scans")).isLessThan((1 << 14) * 5 / 4);
  }

  @Test
  void autoRunsAheadOnRoadsSoThatItNeedsFewSupersteps() {
    RankSettings delta =
        new RankSettings(
            RankAlgorithm.DELTA, Double.NaN, Set.of(Technique.AUTOMATIC_DELTA), 1, 1, 0);
    Counts counts = counts("road:scale=16", 2, new RankSettings(RankAlgorithm.AUTO));
    assertThat(counts.get("supersteps"))
        .isLessThan(counts("road:scale=16", 2, delta).get("supersteps") / 20);
    assertThat(counts.get("scans")).isLessThan((1 << 16) * 3 / 2);
  }

  @ParameterizedTest
  @CsvSource({
    "kronecker:scale=14, 6",
    "random4:scale=16, 7",
    "'random4:scale=16,weights=real', 11"
  })
  void aRequestTakesFewBytes(String graph, int most) {
    Counts counts = counts(graph, 2, new RankSettings(RankAlgorithm.AUTO));
    assertThat(counts.get("messages")).isGreaterThan(10_000);
    assertThat(Long.BYTES * counts.get("words")).isLessThan(most * counts.get("messages"));
  }

  @Test
  void autoSplitsHubsOnManyRanksAndIsRight() {
    Csr graph = Csr.of(Graphs.generate(SKEWED));
    assertThat(
            Ranks.distances(
                graph,
                16,
                Partition::block,
                new RankSettings(RankAlgorithm.AUTO),
                Query.NO_TARGET,
                0))
        .isEqualTo(ShortestPaths.in(graph).using(Algorithm.dijkstra()).from(0).distances());
  }

  @ParameterizedTest
  @CsvSource({
    "0 4 4, no path from a source",
    "0 5 6, improves vertex 2",
    "1 6 6, improves vertex 0"
  })
  void wrongLabelsFailTheCertificate(String labels, String fault) {
    Csr graph = Csr.of(Graph.builder().arc(0, 1, 5).arc(1, 2, 0).arc(2, 1, 0).build());
    long[] wrong = Arrays.stream(labels.split(" ", -1)).mapToLong(Long::parseLong).toArray();
    assertThatThrownBy(
            () -> Ranks.certify(graph, 3, Metric.Weights::new, wrong, Labels.INFINITE - 1))
        .isInstanceOf(CertificateException.class)
        .hasMessageContaining(fault);
  }

  private static void assertFewestArcs(Csr graph, int ranks, int... sources) {
    PathTree alone = ShortestPaths.in(graph).using(Algorithm.dijkstra()).from(sources);
    for (Partition.Rule rule : List.<Partition.Rule>of(Partition::block, Partition::hashed)) {
      List<Ranks.Row> rows =
          Ranks.rows(
              graph, ranks, rule, new RankSettings(RankAlgorithm.AUTO), RankQuery.from(sources));
      assertThat(depths(rows.size(), vertex -> rows.get(vertex).parent()))
          .isEqualTo(depths(rows.size(), alone::parentOf));
    }
  }

  private static long[] depths(int count, IntUnaryOperator parent) {
    return IntStream.range(0, count)
        .mapToLong(vertex -> IntStream.iterate(vertex, v -> v >= 0, parent).limit(count).count())
        .toArray();
  }

  private static double[] upTo(int target, double[] whole) {
    return Arrays.stream(whole)
        .map(d -> target < 0 || d <= whole[target] ? d : Double.POSITIVE_INFINITY)
        .toArray();
  }

  private static Set<Technique> someTechniques(
      RankAlgorithm algorithm, Csr graph, int columns, Random random) {
    boolean delta = algorithm == RankAlgorithm.DELTA;
    return Arrays.stream(Technique.values())
        .filter(
            technique ->
                random.nextBoolean()
                    && switch (technique) {
                      case NO_LOOK_UP -> true;
                      case PRUNING -> delta && columns == 1 && graph.isUndirected();
                      case HUB_SPLITTING -> columns == 1 && algorithm != RankAlgorithm.BFS;
                      case AUTOMATIC_DELTA, BELLMAN_FORD_SWITCH -> delta;
                      case ADJACENCY_LISTS -> !delta && algorithm != RankAlgorithm.BFS;
                    })
        .collect(Collectors.toSet());
  }

  private static Counts delta(Technique... techniques) {
    return counts(
        SKEWED, 8, new RankSettings(RankAlgorithm.DELTA, 32, Set.of(techniques), 1, 1, 0));
  }

  private static Counts counts(String specification, int ranks, RankSettings settings) {
    return ThreadRanks.run(
        ranks,
        world -> {
          RankSolver solver =
              new RankSolver(
                  GraphPart.load(
                      world, Generator.of(specification), Partition::block, settings.columns()),
                  settings);
          return solver.solve(RankQuery.from(0)).verify().counts();
        });
  }
}
