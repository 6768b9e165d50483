package org.stepwave.internal.auto.prepare;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.stepwave.Graphs;
import org.stepwave.internal.store.Csr;

class FlatnessTest {
  @ParameterizedTest
  @CsvSource({
    "road, true",
    "square, true",
    "long, true",
    "random4, false",
    "kronecker, false",
    "binary-tree, false"
  })
  void onlyRoadsAndGridsAreFlat(String family, boolean flat) {
    assertThat(Flatness.isFlat(Csr.of(Graphs.generate(family + ":scale=14")))).isEqualTo(flat);
  }
}
