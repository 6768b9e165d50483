package org.stepwave.graph;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.stepwave.Graphs;
import org.stepwave.ShortestPaths;
import org.stepwave.internal.store.Csr;
import org.stepwave.internal.store.WeightType;
import org.stepwave.io.ReadOptions;
import org.stepwave.solver.PathTree;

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
    assertThat(Csr.of(roads).weightType()).isEqualTo(WeightType.INTEGER);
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

  @Test
  void oneArrayDoesNotReplaceAWayBackOfItsOwn() {
    Graph level = Graph.builder().arc("a", "b", 5).undirected().build();
    assertThat(distance(level.withWeights(new long[] {2}), "b", "a")).isEqualTo(2);
    Graph hill = level.withWeights(new long[] {5}, new long[] {50});
    assertThatThrownBy(() -> hill.withWeights(hill.weightsById()))
        .hasMessageContaining("reverseWeightsById");
    assertThatThrownBy(() -> hill.withWeights(new long[] {1})).hasMessageContaining("arc id 0");
    assertThat(distance(hill.withWeights(new double[] {1}, hill.reverseWeightsById()), "b", "a"))
        .isEqualTo(50);
  }

  @Test
  void reversingAndWeighingCommute() {
    Graph level = Graph.builder().arc("a", "b", 5).undirected().build();
    double[] up = {1};
    double[] down = {9};
    for (Graph graph :
        List.of(level.withWeights(up, down).reversed(), level.reversed().withWeights(up, down))) {
      assertThat(distance(graph, "a", "b")).isEqualTo(9);
      assertThat(distance(graph, "b", "a")).isEqualTo(1);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"square:n=80000", "kronecker:scale=14"})
  void anUndirectedGraphStaysPreparedWhenItIsReversed(String specification) {
    Graph graph = Graphs.generate(specification).toUndirected();
    ShortestPaths.in(graph).prepare();
    Graph turned = graph.reversed();
    assertThat(turned.cache().state()).isEqualTo(SearchCache.State.PREPARED);
    assertThat(turned.cache().routeState())
        .isEqualTo(
            graph.cache().routeState() == SearchCache.State.PREPARED
                ? SearchCache.State.PREPARED
                : SearchCache.State.NOT_PREPARED);
    PathTree tree = ShortestPaths.in(turned).from(1).verify();
    assertThat(ShortestPaths.in(turned).routes().between(1, 900).distance())
        .isEqualTo(tree.distanceTo(900));
  }

  private Graph table(String text) throws IOException {
    Path file = Files.writeString(folder.resolve("roads.csv"), text);
    return Graphs.read(file, ReadOptions.defaults().weightColumn("length").keepAllColumns());
  }

  private static double distance(Graph graph, String from, String to) {
    return ShortestPaths.in(graph).from(graph.vertex(from)).distanceTo(graph.vertex(to));
  }
}
