package org.stepwave;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.stepwave.graph.Graph;
import org.stepwave.graph.InputException;
import org.stepwave.graph.Profiles;
import org.stepwave.graph.TravelTimes;
import org.stepwave.solver.NegativeCycleException;

class TravelTimesTest {
  private final Graph path = Graph.builder().arc(0, 1, 1).arc(1, 2, 1).build();
  private final ShortestPaths query = ShortestPaths.in(path);

  @ParameterizedTest
  @MethodSource("org.stepwave.testing.Solvers#forTimedCosts")
  void aFunctionIsAskedAtTheTimeOfArrival(Algorithm algorithm) {
    // The paper's c(t) = 2t: leaving at 1, one arrives at 3 and then at 9.
    assertThat(
            query
                .using(algorithm)
                .departingAt(1, (arc, time) -> 2 * time)
                .from(0)
                .verify()
                .distances())
        .containsExactly(0, 2, 8);
  }

  @ParameterizedTest
  @MethodSource("org.stepwave.testing.Solvers#forTimedCosts")
  void anInfiniteDurationClosesAnArc(Algorithm algorithm) {
    TravelTimes closesAtOne = (arc, time) -> time < 1 ? 5 : Double.POSITIVE_INFINITY;
    assertThat(query.using(algorithm).departingAt(0, closesAtOne).from(0).verify().distances())
        .containsExactly(0, 5, Double.POSITIVE_INFINITY);
  }

  @ParameterizedTest
  @MethodSource("org.stepwave.testing.Solvers#forTimedCosts")
  void aSmoothFunctionOnAGridOfNearTiesIsCertified(Algorithm algorithm) {
    Graph grid = Graphs.generate("square:scale=12,max-weight=3");
    TravelTimes easing = (arc, time) -> 0.1 * grid.weight(arc) * (1.5 - 1e-13 * time);
    assertThat(
            ShortestPaths.in(grid)
                .using(algorithm)
                .departingAt(0.7, easing)
                .from(0)
                .verify()
                .reachedCount())
        .isEqualTo(1 << 12);
  }

  @Test
  void aProfileIsConstantOutsideItsBreakpointsAndIncludesTheWait() {
    Profiles ferry =
        Profiles.builder()
            .breakpoint("A", "B", 30, 20)
            .breakpoint("A", "B", 0, 90)
            .breakpoint("A", "B", 40, 25)
            .build();
    assertThat(DoubleStream.of(-100, -10, 0, 30, 34, 99).map(time -> ferry.duration(0, time)))
        .containsExactly(90.0, 60.0, 50.0, 20.0, 22.0, 25.0);
  }

  @Test
  void negativeDurationsMustBeAnnounced() {
    TravelTimes back = (arc, time) -> -1;
    assertThatThrownBy(() -> query.departingAt(0, back).from(0))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("from 0 to 1", "allowingNegative");
    assertThat(
            query.departingAt(0, TravelTimes.allowingNegative(back)).from(0).verify().distanceTo(2))
        .isEqualTo(-2);
    assertThatThrownBy(() -> query.departingAt(0, (arc, time) -> Double.NaN).from(0))
        .hasMessageContaining("is NaN");
  }

  @ParameterizedTest
  @MethodSource("org.stepwave.testing.Solvers#forNegativeCosts")
  void aLoopBackInTimeIsANegativeCycle(Algorithm algorithm) {
    Profiles loop =
        Profiles.builder().breakpoint("A", "B", 0, 2).breakpoint("B", "A", 0, -5).build();
    assertThatThrownBy(
            () -> ShortestPaths.in(loop.graph()).using(algorithm).departingAt(10, loop).from(0))
        .isInstanceOf(NegativeCycleException.class)
        .hasMessageContaining("weight -3.0");
  }

  /** By the time that passes over the arcs look at the loop, it no longer leads back in time. */
  @ParameterizedTest
  @MethodSource("org.stepwave.testing.Solvers#forNegativeCosts")
  void soIsOneThatLeadsBackOnlyOnce(Algorithm algorithm) {
    Graph loop = Graph.builder().arc(0, 1, 1).arc(1, 0, 1).build();
    TravelTimes notBeforeZero = TravelTimes.allowingNegative((arc, time) -> Math.max(-5, -time));
    assertThatThrownBy(
            () -> ShortestPaths.in(loop).using(algorithm).departingAt(5, notBeforeZero).from(0))
        .isInstanceOf(NegativeCycleException.class)
        .hasMessageContaining("weight -5.0");
  }

  @Test
  void profilesOfAnotherGraphAreRefused() {
    assertThatThrownBy(() -> query.departingAt(0, Profiles.builder().build()))
        .hasMessageContaining("another graph");
  }
}
