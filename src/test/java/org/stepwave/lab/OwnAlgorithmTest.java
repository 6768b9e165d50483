package org.stepwave.lab;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.stepwave.Algorithm;
import org.stepwave.ShortestPaths;
import org.stepwave.testing.Functions;
import org.stepwave.testing.Labs;
import tech.tablesaw.api.Table;

/** A user's function in an experiment. */
class OwnAlgorithmTest {
  private final Workload random = Workload.generated("random", "random4:scale=8");
  private Labs labs;
  @TempDir Path results;

  @BeforeEach
  void open() {
    labs = new Labs(results);
  }

  @Test
  void itIsSweptAndCertifiedWithItsCountersAndItsRivalsPrepareNothing() {
    Table trials =
        experiment()
            .algorithms(Algorithm.auto())
            .sweep("width", Functions::inBuckets, 1, 1000)
            .sources(2)
            .run();

    assertThat(trials.stringColumn("check").asList()).hasSize(6).containsOnly("certified");
    assertThat(trials.stringColumn("query").asList()).containsOnly("first");
    Sample taken = Sample.of(trials, "taken");
    assertThat(taken.where("width", 1).median()).isLessThan(taken.where("width", 1000).median());
    assertThat(labs.text()).isEqualTo("6 trials, all certified.");
  }

  @Test
  void itIsMeasuredAfreshUnderTheSameName() {
    assertThat(checks(Functions.spoiling("mine", d -> d))).containsExactly("certified");
    assertThat(checks(Functions.spoiling("mine", d -> 2 * d))).containsExactly("failed");
  }

  @Test
  void oneThatReusesItsArrayIsCheckedEachTime() {
    double[] reused = new double[256];
    Algorithm stuck =
        Algorithm.of(
            "stuck",
            (graph, source) -> {
              if (graph.vertexCount() == 256 && Arrays.stream(reused).sum() == 0) {
                System.arraycopy(
                    ShortestPaths.in(graph).from(source).distances(), 0, reused, 0, 256);
              }
              return reused;
            });

    assertThat(experiment().algorithms(stuck).sources(2).run().stringColumn("check").asList())
        .containsExactly("certified", "failed");
  }

  @Test
  void realsMayBeAddedInAnotherOrderButNotBeWrong() {
    Table trials =
        labs.lab
            .experiment("reals")
            .graphs(Workload.generated("reals", "random4:scale=6,weights=real"))
            .algorithms(
                Functions.spoiling("rounded", d -> d * (1 + 1e-15)),
                Functions.spoiling("floats", d -> (float) d))
            .run();

    assertThat(trials.stringColumn("check").asList()).containsExactly("certified", "failed");
  }

  @Test
  void whateverItThrowsIsARowAndTheOthersGoOn() {
    Algorithm recursive = Algorithm.of("recursive", (graph, source) -> new double[depth(0)]);
    Algorithm lost = Algorithm.of("lost", (graph, source) -> new double[graph.vertex("nowhere")]);
    Algorithm empty = Algorithm.of("empty", (graph, source) -> null);
    Table trials = experiment().algorithms(recursive, lost, empty, Algorithm.dijkstra()).run();

    assertThat(trials.stringColumn("check").asList())
        .containsExactly("failed", "failed", "failed", "certified");
    assertThat(String.join(" ", trials.stringColumn("fault").asList()))
        .contains("StackOverflowError", "nowhere", "returned null");
    assertThat(trials.doubleColumn("ms").countMissing()).isEqualTo(3);
  }

  @Test
  void aHangIsStoppedAndNotRepeated() {
    AtomicInteger calls = new AtomicInteger();
    Algorithm endless =
        Algorithm.of(
            "endless",
            (graph, source, tools) -> {
              calls.incrementAndGet();
              while (true) {
                tools.endStep();
              }
            });
    Table trials = experiment().algorithms(endless).timeLimit(0.3).sources(3).run();

    assertThat(trials.stringColumn("check").asList())
        .containsExactly("stopped", "stopped", "stopped");
    assertThat(calls).hasValue(1);
    assertThat(labs.text()).contains("3 stopped at the time limit");
  }

  @Test
  void oneThatCannotBeStoppedIsSaidToSpoilTheTimes() {
    Semaphore gate = new Semaphore(0);
    Algorithm deaf =
        Algorithm.of(
            "deaf",
            (graph, source) -> {
              gate.acquireUninterruptibly();
              return new double[0];
            });
    try {
      Table trials =
          experiment()
              .graphs(Workload.generated("second", "square:n=9"))
              .algorithms(deaf)
              .timeLimit(0.1)
              .run();

      assertThat(trials.stringColumn("fault").get(0)).contains("spoils all later times");
      assertThat(trials.stringColumn("fault").get(1)).contains("has not ended");
    } finally {
      gate.release(2);
    }
  }

  @Test
  void aCounterMayHaveTheNameOfAColumn() {
    Algorithm own =
        Algorithm.of(
            "own",
            (graph, source, tools) -> {
              tools.counter("Source").add(7);
              return ShortestPaths.in(graph).from(source).distances();
            });

    assertThat(experiment().algorithms(own).run().longColumn("Source_count").asList())
        .containsExactly(7L);
  }

  @Test
  void twoOfOneNameAreRefused() {
    assertThatThrownBy(
            () ->
                experiment().algorithms(Algorithm.auto(), Functions.spoiling("auto", d -> d)).run())
        .hasMessageContaining("Two contestants are called \"auto\"");
  }

  private static int depth(int calls) {
    return calls < 0 ? 0 : depth(calls + 1) + 1;
  }

  private List<String> checks(Algorithm algorithm) {
    return experiment().algorithms(algorithm).run().stringColumn("check").asList();
  }

  private Experiment experiment() {
    return labs.lab.experiment("own").graphs(random);
  }
}
