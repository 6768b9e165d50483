package org.stepwave.internal.ranks.comm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.stepwave.internal.spi.OperationCounts;
import org.stepwave.solver.Counts;

class ThreadRanksTest {
  @ParameterizedTest
  @ValueSource(ints = {1, 2, 5, 64})
  void collectivesDeliverWhatTheyShould(int ranks) {
    assertThat(ThreadRanks.run(ranks, Collectives::check)).isTrue();
  }

  @Test
  void oneRanksExceptionEndsAllAndReachesTheCaller() {
    assertThatThrownBy(() -> ThreadRanks.run(4, Collectives::failOnTheLastRank))
        .hasMessage("the last rank failed");
  }

  @Test
  void trafficCountsWordsThatLeaveARankAndEachSuperstepsBusiest() {
    Counts counts =
        ThreadRanks.run(
            3,
            world -> {
              world.traffic().addWork(10L * world.rank());
              world.allGather(1, 2);
              world.traffic().addWork(5 - world.rank());
              world.min(0);
              return world.traffic().copy().addTo(OperationCounts.of(0, 0, 0), world);
            });
    assertThat(counts.totals())
        .containsEntry("supersteps", 2L)
        .containsEntry("words", 3 * (2 * 2 + 1L))
        .containsEntry("critical_relaxations", 25L);
  }
}
