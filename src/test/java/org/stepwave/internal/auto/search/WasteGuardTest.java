package org.stepwave.internal.auto.search;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.stepwave.Algorithm;
import org.stepwave.Graphs;
import org.stepwave.ShortestPaths;
import org.stepwave.graph.Graph;
import org.stepwave.graph.GraphBuilder;
import org.stepwave.internal.store.Csr;
import org.stepwave.solver.Counts;
import org.stepwave.solver.PathTree;
import org.stepwave.testing.HardGraphs;
import org.stepwave.testing.Seed;

/** On no graph does {@code auto} do many times the work of Dijkstra. */
class WasteGuardTest {
  /** A scan costs Dijkstra far more than a relaxation costs the engine, so it counts four times. */
  private static double workInDijkstras(Csr graph, Counts counts) {
    Counts plain = ShortestPaths.in(graph).using(Algorithm.dijkstra()).from(0).counts();
    return (double) counts.get("relaxations") / (plain.get("relaxations") + 4 * plain.get("scans"));
  }

  @ParameterizedTest
  @EnumSource(
      mode = EnumSource.Mode.MATCH_NONE,
      names = {"NEGATIVE.*", "QUADRATIC.*"})
  void aHardGraphTakesLittleMoreWorkThanDijkstras(HardGraphs family) {
    for (int size : new int[] {20_000, 300_000}) {
      Csr graph = family.of(size);
      for (int threads : new int[] {1, 4}) {
        PathTree tree = ShortestPaths.in(graph).threads(threads).from(0).verify();
        assertThat(workInDijkstras(graph, tree.counts())).as("%s", tree.counts()).isLessThan(2);
      }
    }
  }

  /** Its time goes into passes over waiting entries, which no count shows. */
  @Test
  void dijkstraWinsOnAChainWithShortcuts() {
    Csr graph = HardGraphs.CHAIN_WITH_SHORTCUTS.of(100_000);
    Counts counts = ShortestPaths.in(graph).from(0).counts();
    assertThat(counts.get("relaxations") - counts.get("discarded")).isEqualTo(graph.arcCount());
    assertThat(counts.get("phases") - graph.vertexCount()).isLessThan(5_000);
  }

  @Test
  void aTargetOrABoundHoldsWhenDijkstraTakesOver() {
    ShortestPaths query = ShortestPaths.in(HardGraphs.CHAIN_WITH_SHORTCUTS.of(100_000));
    for (ShortestPaths limited :
        List.of(query.to(60_000), query.within(60_000), query.to(60_000))) {
      PathTree tree = limited.from(0).verify();
      assertThat(tree.counts().totals()).containsKey("discarded");
      assertThat(tree.distanceTo(60_000)).isEqualTo(60_000);
      assertThat(tree.reaches(60_001)).isFalse();
    }
  }

  @Test
  void aBadStartDoesNotLoseTheEngineItsGraph() {
    Csr random = Csr.of(Graphs.generate("random4:scale=17"));
    GraphBuilder builder = Graph.builder();
    IntStream.range(0, 10_000).forEach(v -> builder.arc(v, v + 1, 1000));
    IntStream.range(0, random.arcCount())
        .forEach(
            arc ->
                builder.arc(
                    10_000 + random.tail(arc), 10_000 + random.head(arc), random.weightLabel(arc)));
    Counts counts = ShortestPaths.in(builder.build()).threads(1).from(0).verify().counts();
    assertThat(counts.get("discarded")).isBetween(1L, random.arcCount() / 3L);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "road:n=100000",
        "square:scale=16",
        "long:scale=16",
        "random4:scale=19",
        "random4:scale=16,weights=log-uniform,max-weight=1000000000",
        "random:scale=19,m=7000000",
        "kronecker:scale=14,weights=real"
      })
  void anOrdinaryGraphStartsNoRace(String specification) {
    Csr graph = Csr.of(Graphs.generate(specification + ",seed=1"));
    for (int turn = 0; turn < 6; turn++) {
      ShortestPaths query = ShortestPaths.in(graph).threads(turn % 2 == 0 ? 1 : 4);
      int source = graph.tail(graph.arcCount() / 6 * turn);
      assertThat((turn < 3 ? query : query.prepareTrees()).from(source).counts().totals())
          .doesNotContainKey("discarded");
    }
  }

  @Test
  void subnormalWeightsAreSearchedLikeAnyOthers() {
    Csr graph = HardGraphs.TINY_WEIGHTS.of(50_000);
    assertThat(ShortestPaths.in(graph).from(0).verify().counts().get("relaxations"))
        .isLessThan(graph.arcCount() * 5L / 4);
  }

  @Test
  void whatTheHuntFindsIsHarmlessOnceScaledUp() {
    HardGraphHunt tile = HardGraphHunt.hunt(Seed.VALUE, 1500, false);
    Csr graph = tile.graph(5000, false);
    PathTree tree = ShortestPaths.in(graph).from(0).verify();
    assertThat(workInDijkstras(graph, tree.counts())).as("%s", tile).isLessThan(3);
  }
}
