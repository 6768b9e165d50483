package org.stepwave.internal.auto.signed;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.stepwave.ShortestPaths;
import org.stepwave.internal.store.Csr;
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
