package org.stepwave.jgrapht;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import java.util.ConcurrentModificationException;
import org.jgrapht.Graph;
import org.jgrapht.Graphs;
import org.jgrapht.alg.shortestpath.NegativeCycleDetectedException;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.jgrapht.graph.DirectedWeightedPseudograph;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.stepwave.Algorithm;
import org.stepwave.ShortestPaths;
import org.stepwave.graph.InputException;
import org.stepwave.solver.PathTree;

class StepwaveShortestPathTest {
  private final Graph<String, DefaultWeightedEdge> graph =
      new DirectedWeightedPseudograph<>(DefaultWeightedEdge.class);

  @BeforeEach
  void addEdges() {
    add("a", "b", 5);
    add("b", "c", 1);
    add("a", "c", 7);
  }

  @Test
  void negativeWeightsAreTaken() {
    DefaultWeightedEdge rebate = add("b", "c", -2.5);
    assertThat(paths().getPathWeight("a", "c")).isEqualTo(2.5);
    assertThat(paths().getPath("a", "c").getEdgeList()).endsWith(rebate);
  }

  @Test
  void aNegativeCycleComesInJGraphTsTerms() {
    DefaultWeightedEdge back = add("c", "b", -3);
    assertThatExceptionOfType(NegativeCycleDetectedException.class)
        .isThrownBy(() -> paths().getPaths("a"))
        .satisfies(
            e -> {
              assertThat(e.getCycle().getWeight()).isEqualTo(-2);
              assertThat(e.getCycle().getEdgeList().toArray())
                  .containsExactlyInAnyOrder(back, graph.getEdge("b", "c"));
            });
  }

  @Test
  void anInfiniteWeightIsNoEdgeAndNanIsRefused() {
    add("c", "d", Double.POSITIVE_INFINITY);
    assertThat(paths().getPath("a", "d")).isNull();
    add("d", "e", Double.NaN);
    assertThatExceptionOfType(InputException.class)
        .isThrownBy(this::paths)
        .withMessageContaining("from d to e weighs NaN");
  }

  @Test
  void theAlgorithmCanBeChosen() {
    assertThat(paths().using(Algorithm.bfs()).threads(1).getPathWeight("a", "c")).isEqualTo(1);
  }

  @Test
  void theCopyServesTheRestOfTheLibrary() {
    StepwaveShortestPath<String, DefaultWeightedEdge> paths = paths();
    PathTree tree = ShortestPaths.in(paths.graph()).from(paths.vertex("a")).verify();
    assertThat(paths.original(tree.parentOf(paths.vertex("c")))).isEqualTo("b");
  }

  @Test
  void aChangeAfterTheCopyIsNamed() {
    StepwaveShortestPath<String, DefaultWeightedEdge> paths = paths();
    add("c", "d", 1);
    graph.removeEdge("b", "c");
    assertThatExceptionOfType(IllegalArgumentException.class)
        .isThrownBy(() -> paths.getPath("a", "d"))
        .withMessageContaining("no vertex d");
    assertThatExceptionOfType(ConcurrentModificationException.class)
        .isThrownBy(() -> paths.getPath("a", "c"))
        .withMessageContaining("from b to c");
  }

  private StepwaveShortestPath<String, DefaultWeightedEdge> paths() {
    return new StepwaveShortestPath<>(graph);
  }

  private DefaultWeightedEdge add(String tail, String head, double weight) {
    return Graphs.addEdgeWithVertices(graph, tail, head, weight);
  }
}
