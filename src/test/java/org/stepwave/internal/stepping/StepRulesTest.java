package org.stepwave.internal.stepping;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.stepwave.Algorithm;
import org.stepwave.Graphs;
import org.stepwave.ShortestPaths;
import org.stepwave.graph.Graph;
import org.stepwave.internal.store.Csr;
import org.stepwave.stepping.StepRule;
import org.stepwave.testing.Awkward;
import org.stepwave.testing.Instance;

class StepRulesTest {
  /** A path of 100 arcs of weight 1. */
  private final Csr path = Csr.of(Graphs.generate("long:n=101,width=1,weights=unit"));

  @Test
  void aRuleSeesTheGraphTheStepAndItsLastThreshold() {
    Graph chain = Graph.builder().arc(0, 1, 2).arc(1, 2, 3).build();
    List<String> seen = new ArrayList<>();
    StepRule nearest =
        frontier -> {
          assertThat(frontier.graph()).isSameAs(chain);
          seen.add(frontier.step() + " after " + frontier.previousThreshold());
          return frontier.minDistance();
        };
    ShortestPaths.in(chain).using(Algorithm.stepping("nearest", nearest)).from(0);
    assertThat(seen).containsExactly("0 after -Infinity", "1 after 0.0", "2 after 2.0");
  }

  @Test
  void bellmanFordTakesAStepForEachHop() {
    Csr random = Csr.of(Graphs.generate("random4:scale=10,weights=unit"));
    assertThat(scansInEachStep(random, Algorithm.named("frontier-bellman-ford")))
        .hasSize(
            (int) ShortestPaths.in(random).using(Algorithm.bfs()).from(0).counts().get("phases"));
  }

  @Test
  void rhoOfOneIsDijkstrasAlgorithm() {
    assertThat(
            scansInEachStep(
                Csr.of(Graphs.generate("random4:scale=9,weights=real")), Algorithm.rho(1)))
        .hasSize(512)
        .containsOnly(1);
  }

  @Test
  void aSampledStepTakesAboutRhoVertices() {
    int[] steps = scansInEachStep(Csr.of(Graphs.generate("random4:scale=16")), Algorithm.rho(1000));
    assertThat(IntStream.of(steps).sorted().toArray()[steps.length / 2]).isBetween(800, 1200);
    assertThat(IntStream.of(steps).max().orElseThrow()).isLessThan(2000);
  }

  @Test
  void deltaStarMovesOnWithoutWaitingAndSkipsEmptyRanges() {
    // The second step reaches 20 although vertex 2 will then be queued at 2.
    // The last skips to 1000.
    Csr graph =
        Csr.of(Graph.builder().arc(0, 1, 1).arc(1, 2, 1).arc(0, 3, 15).arc(0, 4, 995).build());
    assertThat(scansInEachStep(graph, Algorithm.named("delta-star").with("delta", 10)))
        .containsExactly(1, 2, 1, 1);
  }

  @Test
  void radiusRepeatsAStepUntilItsReachIsSettled() {
    List<Double> thresholds = new ArrayList<>();
    StepRule radius = new RadiusRule(vertex -> 2);
    scansInEachStep(
        path,
        Algorithm.stepping(
            "spy",
            frontier -> {
              thresholds.add(radius.threshold(frontier));
              return radius.threshold(frontier);
            }));
    assertThat(thresholds).startsWith(2.0, 2.0, 2.0, 5.0, 5.0, 5.0, 8.0);
  }

  @Provide
  Arbitrary<Instance> awkward() {
    return Awkward.graphs();
  }

  @Property(tries = 100)
  void aRadiusIsTheDistanceToTheRhothNearest(
      @ForAll("awkward") Instance instance, @ForAll @IntRange(min = 1, max = 8) int rho) {
    IntToDoubleFunction radii = Radii.of(instance.graph(), rho);
    for (int v = 0; v < instance.vertexCount(); v++) {
      double[] distances =
          new Instance(instance.vertexCount(), instance.arcs(), instance.undirected(), List.of(v))
              .oracle();
      assertThat(radii.applyAsDouble(v))
          .isEqualTo(
              Arrays.stream(distances)
                  .sorted()
                  .skip(rho - 1)
                  .findFirst()
                  .orElse(Double.POSITIVE_INFINITY));
    }
  }

  @Property
  void anyRuleOfOnesOwnGivesTheRightDistances(
      @ForAll("awkward") Instance instance, @ForAll long seed) {
    Random random = new Random(seed);
    Algorithm erratic =
        Algorithm.stepping(
            "erratic",
            frontier -> random.nextGaussian() * frontier.distance(random.nextInt(frontier.size())));
    assertThat(
            ShortestPaths.in(instance.graph()).using(erratic).from(instance.sources()).distances())
        .containsExactly(instance.oracle());
  }

  @Test
  void aRuleThatGivesNanIsTold() {
    assertThatThrownBy(
            () -> scansInEachStep(path, Algorithm.stepping("broken", frontier -> Double.NaN)))
        .hasMessageContaining("NaN");
  }

  private static int[] scansInEachStep(Csr graph, Algorithm algorithm) {
    return ShortestPaths.in(graph)
        .using(algorithm)
        .threads(1)
        .from(0)
        .verify()
        .counts()
        .perPhase("scans");
  }
}
