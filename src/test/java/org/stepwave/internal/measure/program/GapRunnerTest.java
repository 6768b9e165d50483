package org.stepwave.internal.measure.program;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class GapRunnerTest {
  @ParameterizedTest
  @ValueSource(ints = {0, 3, 11, 30})
  void theSweepFindsTheCheapestWidthFromAnywhere(int best) {
    assertThat(
            IntStream.rangeClosed(0, 30)
                .map(start -> GapRunner.descend(at -> Math.abs(at - best), start, 0, 30)))
        .containsOnly(best);
  }
}
