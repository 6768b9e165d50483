package org.stepwave.internal.auto.signed;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.stepwave.Algorithm;
import org.stepwave.ShortestPaths;
import org.stepwave.graph.Graph;
import org.stepwave.graph.GraphBuilder;
import org.stepwave.internal.store.Csr;
import org.stepwave.solver.PathTree;
import org.stepwave.testing.HardGraphs;

/**
 * The work of {@code auto} on negative weights grows like the graph, on the families that we know.
 */
class ComponentSearchTest {
  @ParameterizedTest
  @EnumSource(mode = EnumSource.Mode.MATCH_ALL, names = "NEGATIVE.*")
  void tenTimesTheSizeIsAboutTenTimesTheWork(HardGraphs family) {
    double small = relaxationsForAnArc(family.of(10_000));
    double large = relaxationsForAnArc(family.of(100_000));
    assertThat(large).isLessThan(8).isLessThan(2 * small);
  }

  @ParameterizedTest
  @EnumSource(names = {"NEGATIVE_BROOM", "NEGATIVE_SCHEDULE"})
  void eachArcOfAnAcyclicGraphIsRelaxedOnce(HardGraphs family) {
    assertThat(relaxationsForAnArc(family.of(10_000))).isLessThanOrEqualTo(1);
  }

  /** A search that loses the race in one component is left halfway, and must start afresh. */
  @ParameterizedTest
  @EnumSource(
      names = {"NEGATIVE_BROOM_WITH_RETURNS", "NEGATIVE_ARC_AMONG_SHORTCUTS", "QUADRATIC_ZIGZAG"})
  void oneHardComponentLeavesNothingBehindForTheNext(HardGraphs family) {
    Csr part = family.of(600);
    int size = part.vertexCount();
    GraphBuilder builder = Graph.builder().arc(0, size, 1).arc(size, 2L * size, 1);
    for (int first = 0; first < 3 * size; first += size) {
      for (int arc = 0; arc < part.arcCount(); arc++) {
        builder.arc(first + part.tail(arc), first + part.head(arc), part.weightLabel(arc));
      }
    }
    ShortestPaths query = ShortestPaths.in(builder.build());
    PathTree expected = query.using(Algorithm.named("bellman-ford")).from(0);
    assertThat(query.from(0).verify().distances()).isEqualTo(expected.distances());
  }

  /** The manual says so. If this fails, find another family for it. */
  @Test
  void aZigzagIsQuadraticUntilItIsPrepared() {
    Csr graph = HardGraphs.QUADRATIC_ZIGZAG.of(2000);
    assertThat(relaxationsForAnArc(graph))
        .isGreaterThan(3 * relaxationsForAnArc(HardGraphs.QUADRATIC_ZIGZAG.of(500)));
    ShortestPaths.in(graph).prepareTrees();
    assertThat(relaxationsForAnArc(graph)).isLessThan(3);
  }

  private static double relaxationsForAnArc(Csr graph) {
    return (double) ShortestPaths.in(graph).from(0).verify().counts().get("relaxations")
        / graph.arcCount();
  }
}
