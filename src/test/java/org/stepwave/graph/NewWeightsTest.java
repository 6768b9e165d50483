package org.stepwave.graph;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.stepwave.Graphs;
import org.stepwave.ShortestPaths;
import org.stepwave.io.ReadOptions;

/** What new weights do to closed roads, and to the two directions of a row. */
class NewWeightsTest {
  private static final double CLOSED = Double.POSITIVE_INFINITY;
  private static final double[] PLANNED = {5, 5, 1};

  @TempDir Path folder;

  private final Graph roads =
      Graph.builder().arc("a", "b", 5).arc("b", "c", 5).arc("a", "c", CLOSED).build();

  @Test
  void aRoadThatWasGivenAsClosedCanBeOpened() {
    assertThat(roads.arcCount()).isEqualTo(2);
    assertThat(roads.weightType()).isEqualTo(WeightType.INTEGER);
    assertThat(distance(roads, "a", "c")).isEqualTo(10);
    assertThat(distance(roads.withWeights(PLANNED), "a", "c")).isEqualTo(1);
  }

  @Test
  void alsoAfterTheGraphWasTurnedOrSaved() {
    assertThat(distance(roads.reversed().withWeights(PLANNED), "c", "a")).isEqualTo(1);
    assertThat(distance(roads.toUndirected().withWeights(PLANNED), "c", "a")).isEqualTo(1);
    Path file = folder.resolve("roads.stepwave");
    Graphs.write(roads, file);
    assertThat(distance(Graphs.read(file), "a", "c")).isEqualTo(10);
    assertThat(distance(Graphs.read(file).withWeights(PLANNED), "a", "c")).isEqualTo(1);
  }

  @Test
  void aClosedRoadNeedsNoNumber() {
    assertThat(roads.withWeights(new double[] {1, 2, Double.NaN}).weightsById())
        .containsExactly(1, 2, CLOSED);
    assertThatThrownBy(() -> roads.withWeights(new double[] {1, Double.NaN, 3}))
        .hasMessageContaining("arc id 1 is NaN");
  }

  @Test
  void aOneWayStreetStaysOneWay() throws IOException {
    Graph graph = table("from,to,length,oneway,time\na,b,inf,yes,1\nb,c,inf,no,2\n");
    assertThat(graph.arcCount()).isZero();
    Graph open = graph.withWeights("time");
    assertThat(distance(open, "a", "c")).isEqualTo(3);
    assertThat(distance(open, "c", "b")).isEqualTo(2);
    assertThat(distance(open, "b", "a")).isInfinite();
  }

  private Graph table(String text) throws IOException {
    Path file = Files.writeString(folder.resolve("roads.csv"), text);
    return Graphs.read(file, ReadOptions.defaults().weightColumn("length").keepAllColumns());
  }

  private static double distance(Graph graph, String from, String to) {
    return ShortestPaths.in(graph).from(graph.vertex(from)).distanceTo(graph.vertex(to));
  }
}
