package org.stepwave;

import static org.assertj.core.api.Assertions.assertThat;
import static org.stepwave.testing.Awkward.Weights.ANY_MAGNITUDE;
import static org.stepwave.testing.Awkward.Weights.NEAR_32_BITS;
import static org.stepwave.testing.Awkward.Weights.POWERS;
import static org.stepwave.testing.Awkward.Weights.SMALL;
import static org.stepwave.testing.Awkward.Weights.TENTHS;
import static org.stepwave.testing.Awkward.Weights.TIES;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.stepwave.graph.Graph;
import org.stepwave.graph.GraphBuilder;
import org.stepwave.internal.store.Csr;
import org.stepwave.solver.PathTree;
import org.stepwave.testing.Arc;
import org.stepwave.testing.Awkward;
import org.stepwave.testing.EngineChecks;
import org.stepwave.testing.PlainTree;
import org.stepwave.testing.Seed;

/**
 * Asks {@code auto} as a user does, about graphs with awkward weights that are large enough for its
 * engine, for several threads and for preparation. Each property checks which of them ran.
 */
class AutoProperties {
  /** Each thread has a territory. */
  private static final String GRID = "square:n=140000";

  /** Each vertex has an owner, who stores its label at once. */
  private static final String SPARSE = "random4:n=70000";

  /** The labels outgrow the cache, and are stored lazily. */
  private static final String SCATTERED = "random:n=330000,m=800000";

  /** Heavy arcs are skipped, and the vertices that are left pull their labels. */
  private static final String DENSE_UNDIRECTED = "random:n=9000,m=140000,undirected=true";

  /** Heavy arcs are skipped, and pushed afterwards. */
  private static final String DENSE_DIRECTED = "random:n=9000,m=280000";

  /** All threads share the arcs of a hub. */
  private static final String HUBS = "rmat:scale=14,m=280000,a=0.7,b=0.12,c=0.12";

  @Provide
  Arbitrary<Family> forTheEngine() {
    return Arbitraries.of(
        new Family(GRID, SMALL, "contraction"),
        new Family(GRID, TENTHS),
        new Family(SPARSE, TIES, "thinned arcs", "contraction"),
        new Family(SPARSE, SMALL),
        new Family(SPARSE, TENTHS),
        new Family(SCATTERED, TIES, "contraction"),
        new Family(SCATTERED, NEAR_32_BITS),
        new Family(SCATTERED, TENTHS),
        new Family(DENSE_UNDIRECTED, SMALL, "thinned arcs", "sorted arcs"),
        new Family(DENSE_UNDIRECTED, NEAR_32_BITS, "thinned arcs"),
        new Family(DENSE_UNDIRECTED, TENTHS, "thinned arcs"),
        new Family(DENSE_UNDIRECTED, ANY_MAGNITUDE, "sorted arcs"),
        new Family(DENSE_DIRECTED, SMALL, "thinned arcs"),
        new Family(DENSE_DIRECTED, POWERS, "thinned arcs"),
        new Family(DENSE_DIRECTED, ANY_MAGNITUDE, "sorted arcs"),
        new Family(HUBS, TIES, "thinned arcs", "contraction", "sorted arcs"),
        new Family(HUBS, NEAR_32_BITS, "thinned arcs"),
        new Family(HUBS, TENTHS, "thinned arcs"));
  }

  @Property
  void theEngineGivesThePlainTreeOnAnyThreadsWithALimitAndOncePrepared(
      @ForAll("forTheEngine") Family family) {
    Problem problem = family.problem();
    ShortestPaths query = ShortestPaths.in(problem.graph());
    EngineChecks.assertAnswered(problem.checkWhole(query.threads(1)));
    for (int threads : new int[] {2, 5}) {
      PathTree tree = problem.checkWhole(query.threads(threads));
      EngineChecks.assertAnswered(tree);
      EngineChecks.assertSharedAmongThreads(tree);
    }
    problem.checkLimits(query.threads(3));
    if (!family.preparedParts().isEmpty()) {
      long unprepared = query.threads(1).from(problem.sources()).counts().get("relaxations");
      query.threads(3).prepareTrees();
      assertThat(problem.graph().cache().parts().keySet()).containsAll(family.preparedParts());
      PathTree tree = problem.checkWhole(query.threads(1));
      assertThat(tree.counts().get("relaxations")).isLessThan(unprepared);
      problem.checkWhole(query.threads(3));
    }
  }

  @Provide
  Arbitrary<Family> forARace() {
    return Arbitraries.of(new Family(SPARSE, ANY_MAGNITUDE), new Family(HUBS, ANY_MAGNITUDE));
  }

  @Property
  void soDoesWhicheverWinsWhenItTakesTurnsWithDijkstra(@ForAll("forARace") Family family) {
    Problem problem = family.problem();
    ShortestPaths query = ShortestPaths.in(problem.graph()).threads(2);
    assertThat(problem.checkWhole(query).counts().totals()).containsKey("discarded");
    problem.checkLimits(query);
  }

  /** Only the last arc of a hub leads anywhere new, and its thread may have to send the request. */
  @Example
  void aSearchDoesNotEndWhileARequestIsOnItsWay() {
    for (int last = 100; last < 1000; last += 200) {
      GraphBuilder builder = Graph.builder();
      IntStream.range(0, 1000).forEach(builder::vertex);
      IntStream.range(0, 150_000).forEach(i -> builder.arc(0, 999, 2).arc(999, 0, 2));
      PathTree tree = ShortestPaths.in(builder.arc(0, last, 7).build()).threads(2).from(0, 999);
      EngineChecks.assertSharedAmongThreads(tree);
      assertThat(tree.distanceTo(last)).isEqualTo(7);
    }
  }

  /**
   * The arcs of a generated graph, with other weights.
   *
   * @param preparedParts what its cache must hold once it is prepared
   */
  record Family(String shape, Awkward.Weights weights, List<String> preparedParts) {
    Family(String shape, Awkward.Weights weights, String... preparedParts) {
      this(shape, weights, List.of(preparedParts));
    }

    Problem problem() {
      Random random = new Random(Seed.VALUE);
      Csr graph = reweighted(Graphs.generate(shape + ",seed=" + Seed.VALUE), random);
      graph.cache().setAutomatic(false);
      return new Problem(graph, random.ints(3, 0, graph.arcCount()).map(graph::tail).toArray());
    }

    private Csr reweighted(Graph graph, Random random) {
      List<? extends Number> choices = weights.sample(10_000, random);
      GraphBuilder builder = Graph.builder();
      for (int tail = 0; tail < graph.vertexCount(); tail++) {
        builder.vertex(tail);
        for (int arc = graph.firstArc(tail); arc < graph.endArc(tail); arc++) {
          if (!graph.isUndirected() || tail <= graph.head(arc)) {
            Number weight = choices.get(random.nextInt(choices.size()));
            new Arc(tail, graph.head(arc), weight).addTo(builder);
          }
        }
      }
      return Csr.of((graph.isUndirected() ? builder.undirected() : builder).build());
    }
  }

  /** A graph and sources in it, with Dijkstra's certified distances and the plain tree. */
  private static final class Problem {
    private final Graph graph;
    private final int[] sources;
    private final double[] distances;
    private final int[] parents;

    Problem(Csr graph, int[] sources) {
      this.graph = graph;
      this.sources = sources;
      ShortestPaths dijkstra = ShortestPaths.in(graph).using(Algorithm.dijkstra());
      distances = dijkstra.from(sources).verify().distances();
      parents = PlainTree.parents(graph, distances, sources);
    }

    Graph graph() {
      return graph;
    }

    int[] sources() {
      return sources;
    }

    PathTree checkWhole(ShortestPaths query) {
      PathTree tree = query.from(sources);
      assertThat(Arrays.mismatch(tree.distances(), distances)).as("a wrong distance").isNegative();
      assertThat(Arrays.mismatch(PlainTree.parentsOf(tree), parents))
          .as("a wrong parent")
          .isNegative();
      return tree;
    }

    /** Near limits come first and last, since a short search leaves its labels to the next. */
    void checkLimits(ShortestPaths query) {
      int[] nearestFirst =
          IntStream.range(0, distances.length)
              .filter(vertex -> Double.isFinite(distances[vertex]))
              .boxed()
              .sorted(Comparator.comparingDouble(vertex -> distances[vertex]))
              .mapToInt(Integer::intValue)
              .toArray();
      for (int rank : new int[] {40, 10, nearestFirst.length * 9 / 10, 20}) {
        int target = nearestFirst[rank];
        checkUpTo(distances[target], query.to(target));
        checkUpTo(distances[target], query.within(distances[target]));
      }
    }

    private void checkUpTo(double limit, ShortestPaths query) {
      double[] expected =
          Arrays.stream(distances)
              .map(distance -> distance <= limit ? distance : Double.POSITIVE_INFINITY)
              .toArray();
      assertThat(Arrays.mismatch(query.from(sources).distances(), expected))
          .as("a wrong distance up to %s", limit)
          .isNegative();
    }
  }
}
