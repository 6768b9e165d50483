package org.stepwave.internal.classic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.stepwave.Algorithm;
import org.stepwave.Graphs;
import org.stepwave.ShortestPaths;
import org.stepwave.graph.Graph;
import org.stepwave.graph.InputException;
import org.stepwave.internal.store.Csr;

class LabelSettingTest {
  @ParameterizedTest
  @ValueSource(strings = {"dijkstra", "dial", "smart-queue"})
  void eachVertexIsScannedExactlyOnce(String name) {
    for (String weights :
        List.of(
            "min-weight=0,max-weight=3",
            "max-weight=3000",
            "max-weight=9000",
            "weights=log-uniform,max-weight=1000000000000")) {
      Csr graph = Csr.of(Graphs.generate("random4:scale=12," + weights));
      assertThat(
              ShortestPaths.in(graph)
                  .using(Algorithm.named(name))
                  .from(0)
                  .verify()
                  .counts()
                  .totals())
          .as(weights)
          .containsEntry("scans", 4096L)
          .containsEntry("relaxations", 4 * 4096L);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"dijkstra", "dial"})
  void lookingAheadInALongQueueKeepsTheOrder(String name) {
    for (String weights :
        List.of(
            "min-weight=0,max-weight=3",
            "weights=log-uniform",
            "weights=log-uniform,max-weight=1000000000000")) {
      Csr graph = Csr.of(Graphs.generate("random4:scale=16," + weights));
      assertThat(
              ShortestPaths.in(graph)
                  .using(Algorithm.named(name))
                  .from(0)
                  .verify()
                  .counts()
                  .get("scans"))
          .as(weights)
          .isEqualTo(1 << 16);
    }
  }

  @Test
  void distancesOnEitherSideOfWhatAPackedKeyHoldsAreRight() {
    for (long weight = 1L << 52; weight < 1L << 61; weight += weight / 3) {
      Csr path =
          Csr.of(Graph.builder().arc(0, 1, weight).arc(1, 2, weight).arc(2, 3, weight).build());
      assertThat(ShortestPaths.in(path).using(Algorithm.dijkstra()).from(0).exactDistanceTo(3))
          .isEqualTo(3 * weight);
    }
  }

  @Test
  void dialRefusesRealWeightsAndNamesASolverThatTakesThem() {
    assertThatThrownBy(
            () ->
                ShortestPaths.in(Graph.builder().arc(0, 1, 0.5).build())
                    .using(Algorithm.named("dial"))
                    .from(0))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("dial needs integer weights", "smart-queue");
  }
}
