package org.stepwave;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.stepwave.graph.Graph;
import org.stepwave.graph.GraphBuilder;
import org.stepwave.graph.SearchCache.State;
import org.stepwave.graph.TravelTimes;
import org.stepwave.internal.auto.Auto;
import org.stepwave.internal.query.Plan;
import org.stepwave.internal.store.Csr;
import org.stepwave.solver.Distances;
import org.stepwave.solver.NegativeCycleException;
import org.stepwave.solver.PathTree;
import org.stepwave.solver.Route;
import org.stepwave.testing.Caches;
import org.stepwave.testing.HardGraphs;
import org.stepwave.testing.RouteChecks;
import org.stepwave.testing.SharedFiles;

/** Routes and matrices in graphs of some size, and what surrounds a call. */
class RoutesTest {
  private static final double NO_PATH = Double.POSITIVE_INFINITY;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          road:n=20000                   | 1     | true
          road:n=20000,weights=time      | 1e-9  | true
          road:n=20000                   | 1e9   | true
          square:n=4000,max-weight=1     | 1     | true
          square:n=4000,max-weight=3     | 0.1   | true
          long:n=8000,weights=log-uniform | 1    | true
          ssca2:scale=11                 | 1     | true
          kronecker:scale=13             | 1     | false
          random4:scale=15,weights=real  | 1     | false
          """)
  void preparedOrNotEveryAnswerIsDijkstras(String specification, double scale, boolean gains) {
    Graph graph = scaled(Graphs.generate(specification), scale);
    graph.cache().setAutomatic(false);
    assertAgreesWithDijkstra(graph);
    ShortestPaths.in(graph).prepare();
    assertThat(graph.cache().routeState()).isEqualTo(gains ? State.PREPARED : State.NO_GAIN);
    assertAgreesWithDijkstra(graph);
  }

  @Test
  void oneWayStreetsAndClosedOnesAndThoseOfNoLength() {
    Graph roads = Graphs.generate("road:n=20000");
    ShortestPaths.in(roads).routes().prepare();
    Random random = new Random(1);
    double[] weights =
        Arrays.stream(roads.weightsById())
            .map(
                weight ->
                    random.nextInt(12) == 0 ? NO_PATH : random.nextInt(5) == 0 ? 0 : weight / 7)
            .toArray();
    Graph changed = roads.withWeights(weights);
    ShortestPaths.in(changed).routes().prepare();
    assertThat(changed.isUndirected()).isFalse();
    assertAgreesWithDijkstra(changed);
  }

  /** Long streets hang from a random graph, which stays as the core. */
  @Test
  void aCoreIsLeftAndSearched() {
    Graph dense = Graphs.generate("random:n=1500,m=30000,min-weight=1,max-weight=1000");
    GraphBuilder builder = Graph.builder();
    long next = dense.vertexCount();
    for (int arc = 0; arc < dense.arcCount(); arc++) {
      long here = Csr.of(dense).tail(arc);
      for (int step = 0; step < 5; step++) {
        builder.arc(here, next, Csr.of(dense).weightLabel(arc) + step);
        here = next++;
      }
      builder.arc(here, dense.head(arc), 1);
    }
    Graph graph = builder.build();
    ShortestPaths.in(graph).routes().prepare();
    assertThat(new Auto(Csr.of(graph)).router().prepared().hierarchy().coreArcCount())
        .isBetween(1, graph.arcCount() / 4);
    assertAgreesWithDijkstra(graph);
  }

  @ParameterizedTest
  @ValueSource(strings = {"USA-road-d.NY.gr.gz", "rome99.gr"})
  void realRoads(String name) {
    Graph graph = Graphs.read(SharedFiles.dataset(name));
    ShortestPaths.in(graph).routes().prepare();
    assertAgreesWithDijkstra(graph);
  }

  /** Some have a vertex with very many arcs, and some a weight that grows along a long path. */
  @ParameterizedTest
  @EnumSource(HardGraphs.class)
  void graphsThatAreHardForTrees(HardGraphs family) {
    Graph graph = family.of(5000);
    ShortestPaths.in(graph).routes().prepare();
    assertAgreesWithDijkstra(graph);
  }

  @Test
  void theHierarchyDoesNotDependOnTheThreads() {
    List<Object> sizes = new ArrayList<>();
    for (int threads : new int[] {1, 5}) {
      Graph graph = Graphs.generate("square:n=6000,max-weight=2");
      Routes routes = ShortestPaths.in(graph).threads(threads).routes().prepare();
      sizes.add(
          List.of(
              graph.cache().parts().get("hierarchy"),
              Arrays.toString(routes.between(0, 5555).vertices())));
    }
    assertThat(sizes.get(0)).isEqualTo(sizes.get(1));
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void integersStayExactAndOnlyADistanceThatWasAskedForCanOverflow(boolean prepared) {
    long huge = (1L << 62) - 1;
    Graph graph =
        Graph.builder()
            .arc(0, 1, huge)
            .arc(1, 2, 2)
            .arc(2, 3, huge)
            .arc(3, 4, huge)
            .vertex(5)
            .build();
    Routes routes = ShortestPaths.in(graph).routes();
    if (prepared) {
      routes.prepare();
    }
    assertThat(routes.between(0, 2).exactDistance()).isEqualTo(huge + 2);
    assertThat(routes.matrix(new int[] {0}, new int[] {2}).get(0).getExact(0)).isEqualTo(huge + 2);
    assertThat(routes.distances(new int[] {0}, new int[] {5}).get(0)).isEqualTo(NO_PATH);
    assertThatThrownBy(() -> routes.between(0, 4)).hasMessageContaining("vertex 4 does not fit");
    assertThatThrownBy(() -> routes.matrix(new int[] {0}, new int[] {4}))
        .hasMessageContaining("does not fit");
  }

  @Test
  void negativeWeightsAreSearchedPlainly() {
    Graph graph =
        Graph.builder().arc(0, 1, 5).arc(1, 2, -4).arc(0, 2, 2).arc(3, 4, -1).arc(4, 3, -1).build();
    Routes routes = ShortestPaths.in(graph).prepare().routes();
    assertThat(routes.between(0, 2).arcIds()).containsExactly(0, 1);
    assertThat(routes.matrix(new int[] {0, 1}, new int[] {2, 0}))
        .map(Distances::toArray)
        .containsExactly(new double[] {1, 0}, new double[] {-4, NO_PATH});
    assertThatThrownBy(() -> routes.between(3, 4)).isInstanceOf(NegativeCycleException.class);
  }

  @Test
  void underTravelTimesARouteNamesTheParallelArcThatIsQuickerThen() {
    Graph graph = Graph.builder().arc(0, 1, 1).arc(0, 1, 9).arc(1, 2, 1).build();
    TravelTimes rushHour =
        (arc, time) -> graph.arcId(arc) == 0 && time >= 8 ? 20 : graph.weight(arc);
    assertThat(ShortestPaths.in(graph).departingAt(0, rushHour).routes().between(0, 2).arcIds())
        .containsExactly(0, 2);
    Route late = ShortestPaths.in(graph).departingAt(8, rushHour).routes().prepare().between(0, 2);
    assertThat(late.arcIds()).containsExactly(1, 2);
    assertThat(late.distance()).isEqualTo(10);
  }

  @Test
  void aRowStopsAtItsLastTarget() {
    Graph grid = Graphs.generate("square:n=90000");
    AtomicInteger relaxed = new AtomicInteger();
    TravelTimes counting = (arc, time) -> relaxed.incrementAndGet() > 0 ? 1 : 0;
    Distances row =
        ShortestPaths.in(grid)
            .departingAt(0, counting)
            .routes()
            .matrix(new int[] {0}, new int[] {5, 1, 5})
            .get(0);
    assertThat(row.toArray()).containsExactly(5, 1, 5);
    assertThat(relaxed.get()).isLessThan(200);
    PathTree tree = Plan.in(grid).search(new int[] {0}, query -> query.toAll(new int[] {5, 1}));
    assertThat(tree.counts().get("scans")).isLessThan(2000);
  }

  @Test
  void aLargeCallPreparesByItselfAndASmallOneDoesNot() {
    Graph roads = Graphs.generate("road:n=20000");
    Routes routes = ShortestPaths.in(roads).routes();
    routes.distances(vertices(roads, 20, 1), vertices(roads, 20, 2));
    routes.matrix(vertices(roads, 10, 1), vertices(roads, 10, 2));
    assertThat(roads.cache().routeState()).isEqualTo(State.NOT_PREPARED);
    routes.distances(vertices(roads, 3000, 1), vertices(roads, 3000, 2));
    assertThat(roads.cache().routeState()).isEqualTo(State.PREPARED);
    roads.cache().clear();
    routes.matrix(vertices(roads, 1000, 1), vertices(roads, 10, 2));
    assertThat(roads.cache().routeState()).isEqualTo(State.PREPARED);
  }

  @Test
  void aLoopOfSingleRoutesIsPreparedInTheBackground() {
    Graph roads = Graphs.generate("road:n=20000");
    Routes routes = ShortestPaths.in(roads).routes();
    int[] sources = vertices(roads, 5000, 1);
    for (int i = 1; i < sources.length && roads.cache().routeState() == State.NOT_PREPARED; i++) {
      routes.between(sources[i - 1], sources[i]);
    }
    assertThat(Caches.settled(roads.cache()::routeState)).isEqualTo(State.PREPARED);
  }

  @Test
  void treesAndRoutesCanEachBePreparedAlone() {
    Graph roads = Graphs.generate("road:n=110000");
    ShortestPaths.in(roads).prepareTrees();
    assertThat(roads.cache().parts()).containsKey("contraction").doesNotContainKey("hierarchy");
    roads.cache().clear();
    ShortestPaths.in(roads).routes().prepare();
    assertThat(roads.cache().parts()).containsKey("hierarchy").doesNotContainKey("contraction");
  }

  @Test
  void aHierarchyThatExceedsTheBudgetIsLeftOut() {
    Graph roads = Graphs.generate("road:n=5000");
    roads.cache().setBudget(Csr.of(roads).bytes());
    ShortestPaths.in(roads).routes().prepare();
    assertThat(roads.cache().routeState()).isEqualTo(State.OVER_BUDGET);
    assertAgreesWithDijkstra(roads);
  }

  @Test
  void rowsArriveInOrderOnTheCallersThreadWithTheirProgress() {
    Graph roads = Graphs.generate("road:n=3000");
    List<Long> reports = new ArrayList<>();
    IntArrayList rows = new IntArrayList();
    Thread caller = Thread.currentThread();
    ShortestPaths.in(roads)
        .routes()
        .prepare()
        .reportingTo((stage, done, total) -> reports.add(done))
        .forEachRow(
            vertices(roads, 1000, 1),
            vertices(roads, 3000, 2),
            (row, index) -> {
              assertThat(Thread.currentThread()).isSameAs(caller);
              rows.add(index);
            });
    assertThat(rows.toIntArray()).containsExactly(IntStream.range(0, 1000).toArray());
    assertThat(reports).isSorted().hasSizeGreaterThan(2).endsWith(1000L);
  }

  @Test
  void anInterruptionEndsACallOrAPreparationAndSpoilsNothing() {
    Graph roads = Graphs.generate("road:n=20000");
    Routes routes =
        ShortestPaths.in(roads)
            .routes()
            .reportingTo((stage, done, total) -> Thread.currentThread().interrupt());
    int[] many = vertices(roads, 3000, 1);
    for (Runnable call :
        List.<Runnable>of(
            routes::prepare,
            () -> routes.matrix(many, many),
            () -> routes.distances(many, vertices(roads, 3000, 2)))) {
      assertThatThrownBy(call::run).isInstanceOf(CancellationException.class);
      assertThat(Thread.interrupted()).isTrue();
      assertThat(roads.cache().routeState()).isEqualTo(State.NOT_PREPARED);
    }
    ShortestPaths.in(roads).routes().prepare();
    assertAgreesWithDijkstra(roads);
  }

  @Test
  void nothingToAskGivesNothing() {
    Routes routes = ShortestPaths.in(Graph.builder().arc(0, 1, 1).build()).routes();
    assertThat(routes.matrix(new int[0], new int[] {1})).isEmpty();
    assertThat(routes.matrix(new int[] {0, 1}, new int[0]))
        .map(Distances::size)
        .containsExactly(0, 0);
    assertThat(routes.distances(new int[0], new int[0]).size()).isZero();
    assertThat(
            ShortestPaths.in(Graph.builder().build())
                .prepare()
                .routes()
                .between(new int[0], new int[0]))
        .isEmpty();
  }

  @Test
  void badQuestionsAreRefused() {
    Routes routes = ShortestPaths.in(Graph.builder().arc(0, 1, 1).withoutArcIds().build()).routes();
    assertThatThrownBy(() -> routes.distances(new int[2], new int[3]))
        .hasMessageContaining("2 sources and 3 targets");
    assertThatThrownBy(() -> routes.between(0, 2)).hasMessageContaining("no vertex 2");
    assertThatThrownBy(() -> routes.summing("metres")).hasMessageContaining("no column \"metres\"");
    assertThatThrownBy(() -> routes.between(0, 0).arcIds()).hasMessageContaining("without arc ids");
  }

  private static Graph scaled(Graph graph, double scale) {
    return scale == 1
        ? graph
        : scale > 1
            ? graph.withWeights(
                Arrays.stream(graph.weightsById())
                    .mapToLong(weight -> (long) (weight * scale))
                    .toArray())
            : graph.withWeights(
                Arrays.stream(graph.weightsById()).map(weight -> weight * scale).toArray());
  }

  private static int[] vertices(Graph graph, int count, long seed) {
    return new Random(seed).ints(count, 0, graph.vertexCount()).toArray();
  }

  /** The weights serve as a column too, so each sum must come to its distance. */
  private static void assertAgreesWithDijkstra(Graph plain) {
    double[] weights = plain.weightsById();
    Graph graph = plain.withColumn("again", weights);
    Routes routes = ShortestPaths.in(graph).routes();
    int[] sources = vertices(graph, 6, 3);
    // Few targets are selected by their climbs, and many by all that lies above them.
    for (int[] targets : List.of(vertices(graph, 20, 4), vertices(graph, 300, 5))) {
      List<Distances> rows = routes.summing("again").matrix(sources, targets);
      for (int i = 0; i < sources.length; i++) {
        int source = sources[i];
        Distances row = rows.get(i);
        PathTree tree =
            ShortestPaths.in(graph)
                .using(Algorithm.named(graph.minWeight() < 0 ? "goldberg-radzik" : "dijkstra"))
                .from(source);
        double[] expected = IntStream.of(targets).mapToDouble(tree::distanceTo).toArray();
        RouteChecks.assertClose(Csr.of(graph), row.toArray(), expected);
        RouteChecks.assertClose(
            Csr.of(graph),
            IntStream.range(0, targets.length).mapToDouble(j -> row.sum("again", j)).toArray(),
            expected);
        if (targets.length == 20) {
          int[] repeated = IntStream.of(targets).map(unused -> source).toArray();
          RouteChecks.assertClose(
              Csr.of(graph), routes.distances(repeated, targets).toArray(), expected);
          double[] lengths =
              routes.between(repeated, targets).stream()
                  .mapToDouble(
                      route ->
                          route.exists()
                              ? LongStream.of(route.arcIds())
                                  .mapToDouble(id -> weights[(int) id])
                                  .sum()
                              : NO_PATH)
                  .toArray();
          RouteChecks.assertClose(Csr.of(graph), lengths, expected);
        }
      }
    }
  }

  /** Arcs that weigh nothing leave every sum to a single route, which together are quadratic. */
  @Test
  void sumsAlongALongStreetWithFreeArcsAreThoseOfATree() {
    int size = 30_000;
    GraphBuilder builder = Graph.builder().undirected();
    IntStream.range(1, size).forEach(v -> builder.arc(v - 1, v, v % 100 == 1 ? 0 : 1));
    double[] ones = new double[size - 1];
    Arrays.fill(ones, 1);
    Routes routes = ShortestPaths.in(builder.build().withColumn("arcs", ones)).routes().prepare();
    int[] all = IntStream.range(0, size).toArray();
    for (Distances row : routes.summing("arcs").matrix(new int[8], all)) {
      assertThat(IntStream.of(all).filter(v -> row.sum("arcs", v) != v)).isEmpty();
    }
  }
}
