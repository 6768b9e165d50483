package org.stepwave;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.stepwave.graph.Graph;
import org.stepwave.graph.GraphBuilder;
import org.stepwave.internal.store.Csr;
import org.stepwave.solver.PathTree;
import org.stepwave.solver.Route;
import org.stepwave.testing.Solvers;

/** What lies beyond a bound, or beyond the range of the distances, is the same in every call. */
class BoundProperties {
  private static final int SIZE = 30;
  private static final int[] ALL = IntStream.range(0, SIZE).toArray();
  private static final long HALF_THE_RANGE = 1L << 62;

  /** The bound is some vertex's distance or the double below it, and sums of tenths round. */
  @Property(tries = 150)
  void aVertexIsWithinTheBoundIfItsDistanceInATreeIs(
      @ForAll long seed, @ForAll boolean prepared, @ForAll boolean signed) {
    Random random = new Random(seed);
    Graph graph = Csr.of(streets(random, signed)).withZones(random.nextInt(5) == 0 ? 3 : 0);
    double[] whole = ShortestPaths.in(graph).from(0).distances();
    double near = whole[random.nextInt(SIZE)];
    double bound = Math.max(0, random.nextBoolean() ? near : Math.nextDown(near));
    List<Boolean> expected =
        Arrays.stream(whole).mapToObj(d -> d <= bound && Double.isFinite(d)).toList();
    if (prepared) {
      ShortestPaths.in(graph).prepare();
    }
    List<Algorithm> algorithms =
        signed
            ? Stream.of("auto", "bellman-ford", "semiring-sparse").map(Algorithm::named).toList()
            : Solvers.thatTake(Csr.of(graph));
    for (Algorithm algorithm : algorithms) {
      if (Solvers.countsHops(algorithm)) {
        continue;
      }
      ShortestPaths query = ShortestPaths.in(graph).threads(1).using(algorithm).within(bound);
      Routes routes = query.routes();
      int[] zeros = new int[SIZE];
      for (double[] found :
          List.of(
              query.from(0).distances(),
              routes.matrix(zeros, ALL).get(0).toArray(),
              routes.summing("one").matrix(zeros, ALL).get(0).toArray(),
              routes.distances(zeros, ALL).toArray(),
              routes.between(zeros, ALL).stream().mapToDouble(Route::distance).toArray())) {
        assertThat(Arrays.stream(found).mapToObj(Double::isFinite).toList())
            .as(algorithm.name())
            .isEqualTo(expected);
        assertThat(Arrays.stream(found).filter(Double::isFinite)).allMatch(d -> d <= bound);
      }
    }
  }

  @Property(tries = 100)
  void aRouteIsWithinItsOwnLength(@ForAll long seed) {
    Random random = new Random(seed);
    ShortestPaths query = ShortestPaths.in(streets(random, false)).prepare();
    int target = random.nextInt(SIZE);
    assertThat(
            query
                .within(query.routes().between(0, target).distance())
                .routes()
                .between(0, target)
                .exists())
        .isTrue();
  }

  @Example
  void aPathThatLeavesTheBoundAndComesBackIsWhole() {
    Graph graph = Graph.builder().arc(0, 1, 10).arc(1, 2, -8).build();
    PathTree tree = ShortestPaths.in(graph).within(5).from(0).verify();
    assertThat(tree.distances()).containsExactly(0, Double.POSITIVE_INFINITY, 2);
    assertThat(tree.pathTo(2)).containsExactly(0, 1, 2);
    assertThat(tree.arcIds()).containsExactly(PathTree.NO_ARC, 0, 1);
  }

  @Property(tries = 8)
  void onlyADistanceThatIsAskedForHasToFit(@ForAll boolean prepared, @ForAll boolean signed) {
    Graph graph =
        Graph.builder()
            .arc(0, 1, HALF_THE_RANGE)
            .arc(1, 2, HALF_THE_RANGE)
            .arc(3, 0, 1)
            .arc(0, 4, signed ? -1 : 1)
            .build();
    ShortestPaths query = prepared ? ShortestPaths.in(graph).prepare() : ShortestPaths.in(graph);
    double[] expected = {0x1p62, Double.POSITIVE_INFINITY, signed ? -1 : 1};
    int[] targets = {1, 3, 4};
    assertThat(query.routes().matrix(new int[1], targets).get(0).toArray())
        .containsExactly(expected);
    assertThat(query.routes().distances(new int[3], targets).toArray()).containsExactly(expected);
    assertThat(query.within(9).from(0).reachedCount()).isEqualTo(2);
    assertThatThrownBy(() -> query.routes().matrix(new int[1], new int[] {2}))
        .hasMessageContaining("vertex 2 does not fit");
    assertThatThrownBy(() -> query.routes().between(0, 2))
        .hasMessageContaining("vertex 2 does not fit");
  }

  @Example
  void unlessAPathComesBackFromBeyondTheRange() {
    Graph graph =
        Graph.builder()
            .arc(0, 1, HALF_THE_RANGE)
            .arc(1, 2, HALF_THE_RANGE)
            .arc(2, 3, -HALF_THE_RANGE)
            .arc(3, 4, -HALF_THE_RANGE)
            .arc(0, 4, 7)
            .build();
    assertThatThrownBy(() -> ShortestPaths.in(graph).routes().between(0, 4))
        .hasMessageContaining("does not fit");
  }

  /** A long street with short cuts. With signs, all arcs go forward, so that there is no cycle. */
  private static Graph streets(Random random, boolean signed) {
    GraphBuilder builder = Graph.builder();
    int count = SIZE - 1 + random.nextInt(SIZE);
    for (int arc = 0; arc < count; arc++) {
      int tail = arc < SIZE - 1 ? arc : random.nextInt(SIZE - 3);
      int head = tail + (arc < SIZE - 1 ? 1 : 1 + random.nextInt(3));
      builder.arc(tail, head, (random.nextInt(60) - (signed ? 20 : 0)) / 10.0);
    }
    double[] ones = new double[count];
    Arrays.fill(ones, 1);
    return (!signed && random.nextBoolean() ? builder.undirected() : builder)
        .build()
        .withColumn("one", ones);
  }
}
