package org.stepwave.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.stepwave.Algorithm;
import org.stepwave.Graphs;
import org.stepwave.ShortestPaths;
import org.stepwave.graph.Graph;
import org.stepwave.graph.GraphBuilder;
import org.stepwave.solver.Metric;
import org.stepwave.solver.PathTree;
import org.stepwave.solver.Query;
import org.stepwave.testing.Awkward;
import org.stepwave.testing.Instance;

/** Drives the engine through paces that its own pacer would seldom choose. */
class EngineProperties {
  @Provide
  Arbitrary<Instance> awkward() {
    return Awkward.graphs();
  }

  @Property(seed = Awkward.SEED)
  void anyChangesOfPaceGiveTheOraclesDistances(
      @ForAll("awkward") Instance instance, @ForAll long seed) {
    assertThat(solve(instance.graph(), new Erratic(seed, 3), instance.sources()).distances())
        .containsExactly(instance.oracle());
  }

  @Provide
  Arbitrary<String> larger() {
    return Arbitraries.of(
        "random4:scale=13",
        "random4:scale=13,weights=real",
        "random4:scale=13,weights=log-uniform,max-weight=1000000000",
        "square:scale=12,max-weight=100000000",
        "rmat:scale=10,m=200000,a=0.8,b=0.07,c=0.07",
        "rmat:scale=10,m=100000,a=0.8,b=0.07,c=0.07,weights=real");
  }

  @Property(seed = Awkward.SEED, tries = 60)
  void fullChunksHubsAndMailSurviveChangesOfPace(
      @ForAll("larger") String specification, @ForAll long seed) {
    Graph graph = Graphs.generate(specification + ",seed=" + seed);
    assertThat(
            solve(graph, new Erratic(seed, 12), 0)
                .agreesWith(ShortestPaths.in(graph).using(Algorithm.dijkstra()).from(0)))
        .isTrue();
  }

  @Test
  void aRegionOfTinyWeightsDoesNotTurnItIntoBellmanFord() {
    Graph grid = Graphs.generate("square:scale=16,max-weight=1000");
    GraphBuilder builder = Graph.builder();
    IntStream.range(0, grid.arcCount())
        .forEach(arc -> builder.arc(grid.tail(arc), grid.head(arc), (long) grid.weight(arc)));
    IntStream.range(0, 4 * grid.arcCount())
        .forEach(i -> builder.arc(grid.vertexCount() + i, 0, 1_000_000_000));
    assertThat(ShortestPaths.in(builder.build()).threads(1).from(0).counts().get("scans"))
        .isLessThan(2L * grid.vertexCount());
  }

  private static PathTree solve(Graph graph, Pacer pacer, int... sources) {
    Query query =
        new Query(sources, Query.NO_TARGET, graph.weightType().overflow(), Erratic.MOST_LANES);
    return new PathTree(
        graph, new Metric.Weights(graph), query, Engine.of(graph).solve(query, pacer));
  }

  /** Jumps to a random pace about once in so many rounds. */
  private static final class Erratic implements Pacer {
    static final int MOST_LANES = 64;

    private final Random random;
    private final int rounds;

    Erratic(long seed, int rounds) {
      this.random = new Random(seed);
      this.rounds = rounds;
    }

    @Override
    public Pace initial() {
      return new Pace(
          random.nextInt(34), random.nextInt(20) == 0 ? MOST_LANES : 1 + random.nextInt(4));
    }

    @Override
    public Pace next(Pace pace, Tally done) {
      return random.nextInt(rounds) == 0 ? initial() : pace;
    }
  }
}
