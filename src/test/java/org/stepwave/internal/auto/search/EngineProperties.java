package org.stepwave.internal.auto.search;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.stepwave.Algorithm;
import org.stepwave.Graphs;
import org.stepwave.ShortestPaths;
import org.stepwave.graph.Graph;
import org.stepwave.graph.GraphBuilder;
import org.stepwave.internal.auto.prepare.SortedArcs;
import org.stepwave.internal.auto.search.SearchMode.CutoffRule;
import org.stepwave.internal.auto.search.SearchMode.Labelling;
import org.stepwave.internal.auto.search.SearchMode.StepChoice;
import org.stepwave.internal.auto.search.SearchMode.StepController;
import org.stepwave.internal.parallel.Workers;
import org.stepwave.internal.spi.ArcSample;
import org.stepwave.internal.spi.Labels;
import org.stepwave.internal.spi.Metric;
import org.stepwave.internal.spi.Query;
import org.stepwave.internal.store.Csr;
import org.stepwave.internal.tree.LabelTree;
import org.stepwave.solver.PathTree;
import org.stepwave.testing.Awkward;
import org.stepwave.testing.Instance;

/** Drives the engine through steps and thread counts that its controller would seldom choose. */
class EngineProperties {
  @Provide
  Arbitrary<Instance> awkward() {
    return Awkward.graphs().filter(instance -> !instance.arcs().isEmpty());
  }

  @Property
  void anyChangesOfStepAndThreadsGiveTheOraclesDistances(
      @ForAll("awkward") Instance instance, @ForAll long seed) {
    Csr graph = instance.graph();
    Query query = whole(graph, instance.sources());
    for (Searches searches : Searches.inEveryMode(graph, new Erratic(seed, 3))) {
      assertThat(searches.tree(query).distances())
          .as("%s", searches)
          .containsExactly(instance.oracle());
    }
  }

  @Property(tries = 200)
  void aQueryThatStopsEarlyLeavesNothingBehindForTheNext(
      @ForAll("awkward") Instance instance, @ForAll long seed) {
    checkLimitedQueries(instance.graph(), seed, 3);
  }

  @Property(tries = 6)
  void norDoesItInALargerGraph(@ForAll("larger") String specification, @ForAll long seed) {
    checkLimitedQueries(Csr.of(Graphs.generate(specification + ",seed=" + seed)), seed, 12);
  }

  @Provide
  Arbitrary<String> larger() {
    return Arbitraries.of(
        "random4:scale=13",
        "random4:scale=13,weights=real",
        "random4:scale=13,weights=log-uniform,max-weight=1000000000",
        "square:scale=12,max-weight=100000000",
        "kronecker:scale=11,max-weight=1000000000",
        "kronecker:scale=11,weights=real",
        "road:n=60000",
        "rmat:scale=10,m=200000,a=0.8,b=0.07,c=0.07",
        "rmat:scale=10,m=100000,a=0.8,b=0.07,c=0.07,weights=real");
  }

  @Property(tries = 30)
  void fullChunksHubsAndSentRequestsSurviveSuchChanges(
      @ForAll("larger") String specification, @ForAll long seed) {
    Csr graph = Csr.of(Graphs.generate(specification + ",seed=" + seed));
    PathTree expected = ShortestPaths.in(graph).using(Algorithm.dijkstra()).from(0);
    for (Searches searches : Searches.inEveryMode(graph, new Erratic(seed, 12))) {
      assertThat(((LabelTree) searches.tree(whole(graph, 0))).agreesWith((LabelTree) expected))
          .as("%s", searches)
          .isTrue();
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "random:scale=14,m=400000",
        "random:scale=14,m=400000,undirected=true,weights=real",
        "kronecker:scale=14,max-weight=255"
      })
  void aCutoffSparesMostRequestsOfADenseGraph(String specification) {
    Csr graph = Csr.of(Graphs.generate(specification));
    RequestCutoff forecast = new RequestCutoff(new ArcSample(graph));
    long[] cutoff = {Labels.INFINITE};
    CutoffRule noted =
        (ceiling, arcs) -> cutoff[0] = Math.min(cutoff[0], forecast.next(ceiling, arcs));
    StepController controller = new AdaptiveController(new ArcSample(graph), 1, 1);
    PathTree tree =
        new Searches(graph, new Searcher(graph), controller, Labelling.EAGER, noted)
            .tree(whole(graph, graph.tail(0)))
            .verify();
    double reach = graph.weightType().toDouble(cutoff[0]);
    assertThat(arcs(graph, arc -> tree.distanceTo(graph.tail(arc)) + graph.weight(arc) <= reach))
        .isLessThan(graph.arcCount() / 4);
    assertThat(arcs(graph, arc -> tree.distanceTo(graph.head(arc)) > reach))
        .isLessThan(graph.arcCount() / 4);
  }

  private static long arcs(Csr graph, IntPredicate test) {
    return IntStream.range(0, graph.arcCount()).filter(test).count();
  }

  @Test
  void aRegionOfTinyWeightsDoesNotTurnItIntoBellmanFord() {
    Csr grid = Csr.of(Graphs.generate("square:scale=16,max-weight=1000"));
    GraphBuilder builder = Graph.builder();
    IntStream.range(0, grid.arcCount())
        .forEach(arc -> builder.arc(grid.tail(arc), grid.head(arc), (long) grid.weight(arc)));
    IntStream.range(0, 4 * grid.arcCount())
        .forEach(i -> builder.arc(grid.vertexCount() + i, 0, 1_000_000_000));
    assertThat(ShortestPaths.in(builder.build()).threads(1).from(0).counts().get("scans"))
        .isLessThan(2L * grid.vertexCount());
  }

  private static Query whole(Csr graph, int... sources) {
    return new Query(sources, Query.NO_TARGET, graph.weightType().overflow(), Erratic.MOST_THREADS);
  }

  /** Asks one searcher for targets and for everything in turn. */
  private static void checkLimitedQueries(Csr graph, long seed, int rounds) {
    Random random = new Random(seed);
    ShortestPaths plain = ShortestPaths.in(graph).using(Algorithm.dijkstra());
    for (Searches searches : Searches.inEveryMode(graph, new Erratic(seed, rounds))) {
      for (int turn = 0; turn < 4; turn++) {
        int source = random.nextInt(graph.vertexCount());
        int target = turn == 2 ? Query.NO_TARGET : random.nextInt(graph.vertexCount());
        PathTree found =
            searches.tree(
                new Query(
                    new int[] {source},
                    target,
                    graph.weightType().overflow(),
                    Erratic.MOST_THREADS));
        PathTree expected = (target == Query.NO_TARGET ? plain : plain.to(target)).from(source);
        assertThat(((LabelTree) found.verify()).agreesWith((LabelTree) expected))
            .as("%s, turn %d", searches, turn)
            .isTrue();
      }
    }
  }

  /** Searches that share their memory, in one of the engine's modes. */
  private record Searches(
      Csr graph,
      Searcher searcher,
      StepController controller,
      Labelling labelling,
      CutoffRule cutoff) {
    static List<Searches> inEveryMode(Csr graph, Erratic erratic) {
      Searcher searcher = new Searcher(graph, new ArcSample(graph), false);
      Searcher sorted;
      try (Workers workers = new Workers(1)) {
        Csr copy = SortedArcs.of(graph, workers);
        sorted = new Searcher(copy, new ArcSample(copy), true);
      }
      CutoffRule cutoff = (ceiling, relaxations) -> erratic.cutoff(graph, ceiling);
      return List.of(
          new Searches(graph, searcher, erratic, Labelling.EAGER, null),
          new Searches(graph, searcher, erratic, Labelling.SHARED, null),
          new Searches(graph, searcher, erratic, Labelling.LAZY, null),
          new Searches(graph, searcher, erratic, Labelling.EAGER, cutoff),
          new Searches(graph, sorted, erratic, Labelling.EAGER, cutoff));
    }

    PathTree tree(Query query) {
      SearchMode mode = new SearchMode(labelling, false, controller, cutoff);
      try (Workers workers = new Workers(query.threads())) {
        return new LabelTree(
            graph,
            new Metric.Weights(graph),
            query,
            searcher.search(query, mode, workers).solution());
      }
    }

    @Override
    public String toString() {
      return labelling + (cutoff == null ? "" : ", with a cutoff");
    }
  }

  /** Jumps to a random step and number of threads about once in so many rounds. */
  private static final class Erratic implements StepController {
    static final int MOST_THREADS = 64;

    private final Random random;
    private final int rounds;

    Erratic(long seed, int rounds) {
      this.random = new Random(seed);
      this.rounds = rounds;
    }

    /** Now and then, a cutoff one random arc beyond a label. */
    long cutoff(Csr graph, long label) {
      return random.nextInt(rounds) == 0
          ? graph.weightType().add(label, graph.weightLabel(random.nextInt(graph.arcCount())))
          : Labels.INFINITE;
    }

    @Override
    public StepChoice initial() {
      return new StepChoice(
          random.nextInt(34), random.nextInt(20) == 0 ? MOST_THREADS : 1 + random.nextInt(4));
    }

    @Override
    public StepChoice next(StepChoice choice, WorkCounters done) {
      return random.nextInt(rounds) == 0 ? initial() : choice;
    }
  }
}
