package org.stepwave.lab;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.stepwave.Algorithm;
import org.stepwave.Graphs;
import org.stepwave.graph.Graph;
import org.stepwave.graph.GraphBuilder;
import org.stepwave.internal.measure.Source;
import org.stepwave.internal.store.Csr;
import org.stepwave.testing.Labs;
import tech.tablesaw.api.DoubleColumn;
import tech.tablesaw.api.StringColumn;
import tech.tablesaw.api.Table;

class ExperimentTest {
  @TempDir Path results;
  private final AtomicInteger loads = new AtomicInteger();

  @Test
  void thereIsACertifiedRowForEachCombination() {
    Table trials =
        open()
            .experiment("all")
            .graphs(workload("a"), workload("b"))
            .algorithms(Algorithm.dijkstra())
            .sweep("Δ", Algorithm::delta, 10, 100)
            .threads(1, 2)
            .sources(2)
            .rounds(3)
            .run();
    assertThat(trials.rowCount()).isEqualTo(2 * 3 * 2 * 2 * 3);
    assertThat(trials.booleanColumn("certified").all()).isTrue();
    assertThat(trials.stringColumn("source").unique()).hasSize(2);
    assertThat(Sample.of(trials, "scans").by("dijkstra")).hasToString("256");
    Sample phases = Sample.of(trials, "phases");
    assertThat(phases.where("Δ", 100).median()).isLessThan(phases.where("Δ", 10).median());
    assertThat(results.resolve("book/all.csv"))
        .content(UTF_8)
        .startsWith("graph,stand_in,vertices,arcs,max_weight,algorithm,Δ,")
        .hasLineCount(73);
  }

  @Test
  void aSecondRunTakesItsTrialsFromTheStoreAndMeasuresOnlyWhatIsNew() {
    double[] first = times(workload("a"), 2);
    assertThat(times(workload("a"), 2)).containsExactly(first);
    assertThat(loads).hasValue(1);
    assertThat(times(workload("a"), 3)).hasSize(3).startsWith(first);
    assertThat(times(workload("another key"), 2)).isNotEqualTo(first);
  }

  @Test
  void aStoredTimeIsNeverSetBesideARivalThatItDidNotTakeTurnsWith() {
    Algorithm mine = Algorithm.stepping("mine", frontier -> 0);
    Function<Algorithm, List<Double>> beside =
        rival ->
            dijkstrasTimes(
                open()
                    .experiment("rivals")
                    .graphs(workload("a"))
                    .algorithms(Algorithm.dijkstra(), rival)
                    .rounds(3));
    List<Double> first = beside.apply(Algorithm.delta());
    assertThat(beside.apply(Algorithm.bfs())).isNotEqualTo(first);
    assertThat(beside.apply(Algorithm.delta())).isEqualTo(first);
    assertThat(beside.apply(mine)).isNotEqualTo(beside.apply(mine));
  }

  @Test
  void norIsOneOnRanksOrOneBesideTimeDependentCosts() {
    Function<String, List<Double>> beside =
        rival ->
            Frames.where(
                    open()
                        .experiment("rivals")
                        .graphs(workload("a"))
                        .ranks(1)
                        .algorithms(OnRanks.named("dijkstra"), OnRanks.named(rival))
                        .run(),
                    "algorithm",
                    "dijkstra")
                .doubleColumn("ms")
                .asList();
    assertThat(beside.apply("dial"))
        .isNotEqualTo(beside.apply("bfs"))
        .isEqualTo(beside.apply("dial"));

    Workload plain = workload("a");
    Experiment costs =
        open()
            .experiment("costs")
            .graphs(plain, plain.departingAt(0, graph -> (arc, time) -> 1))
            .algorithms(Algorithm.dijkstra())
            .rounds(3);
    assertThat(dijkstrasTimes(costs)).isNotEqualTo(dijkstrasTimes(costs));
  }

  @Test
  void aLeagueKeepsTheCataloguesSweepWhenAnAlgorithmOfTheUsersJoins() {
    League league = open().league("league").graphs(workload("a")).add(Algorithm.delta()).sources(1);
    Supplier<List<Double>> deltasSweep =
        () -> {
          league.run();
          Table sweep = Table.read().csv(results.resolve("book/league-sweep.csv").toFile());
          return Frames.where(sweep, "algorithm", "delta").doubleColumn("ms").asList();
        };
    List<Double> alone = deltasSweep.get();
    league.add(value -> Algorithm.stepping("mine", frontier -> (long) value), 0, 100);
    assertThat(deltasSweep.get()).isEqualTo(alone);
  }

  @Test
  void aRuleFromANotebookIsNeverTakenFromTheStoreAndItsFaultIsARow() {
    Experiment sound =
        open()
            .experiment("own")
            .graphs(workload("a"))
            .algorithms(Algorithm.stepping("mine", frontier -> 0));
    assertThat(sound.run().booleanColumn("certified").all()).isTrue();
    Table trials =
        open()
            .experiment("own")
            .graphs(workload("a"))
            .algorithms(Algorithm.stepping("mine", frontier -> frontier.distance(-1)))
            .run();
    assertThat(trials.booleanColumn("certified").asList()).containsExactly(false);
    assertThat(trials.stringColumn("fault").get(0)).contains("IndexOutOfBounds");
    assertThat(results.resolve("book/section.json")).content(UTF_8).contains("\"failed\": 1");
  }

  @Test
  void aTunedAlgorithmGetsEachGraphsFastestValue() {
    Table sweep =
        Table.create(
            "sweep",
            StringColumn.create("graph", "a", "a", "b", "b"),
            StringColumn.create("algorithm", "rho", "rho", "rho", "rho"),
            DoubleColumn.create("ρ", 8, 64, 8, 64),
            DoubleColumn.create("ms", 1, 2, 4, 3));
    Table trials =
        open()
            .experiment("best")
            .graphs(workload("a"), workload("b"))
            .tuned("ρ", Algorithm::rho, sweep)
            .run();
    assertThat(trials.doubleColumn("ρ").asDoubleArray()).containsExactly(8, 64);
  }

  @Test
  void ranksThatShareACoreGiveCountsAndNoTimes() {
    int many = 4 * Runtime.getRuntime().availableProcessors();
    Supplier<Table> run =
        () ->
            open()
                .experiment("ranks")
                .graphs(workload("a"))
                .ranks(1, many)
                .algorithms(
                    OnRanks.named("delta").onAGrid(),
                    OnRanks.named("eager").parameter(0).partition("hashed"))
                .rounds(2)
                .run();
    Table trials = run.get();
    assertThat(trials.booleanColumn("certified").countTrue()).isEqualTo(6);
    assertThat(Sample.of(trials, "ms").where("ranks", many).median()).isNaN();
    assertThat(Sample.of(trials, "words").where("ranks", many).by("delta, 2D").median())
        .isPositive();
    assertThat(run.get().print(99)).isEqualTo(trials.print(99));
  }

  @Test
  void aDamagedTrialIsMeasuredAgain() throws IOException {
    times(workload("a"), 1);
    Files.writeString(results.resolve(".trials").toFile().listFiles()[0].toPath(), "damaged");
    assertThat(times(workload("a"), 1)[0]).isPositive();
    assertThat(loads).hasValue(2);
  }

  /** From the start of a path of three arcs, each phase of one wide bucket makes one request. */
  @Test
  void theCountsOfEachPhaseCanBeHad() {
    Workload path =
        Workload.of("path", Graph.builder().arc(0, 1, 1).arc(1, 2, 1).arc(2, 3, 1).build());
    Experiment experiment =
        open().experiment("x").graphs(path).algorithms(Algorithm.delta(10)).from("0").untimed();

    assertThat(experiment.run().doubleColumn("ms").countMissing()).isEqualTo(1);
    assertThat(experiment.phases(path, "requests").intColumn("requests").asList())
        .startsWith(1, 1, 1);
    Table sums = experiment.deriveFromPhases("sum", "requests", sets -> IntStream.of(sets).sum());
    assertThat(sums.doubleColumn("sum").asList()).containsExactly(3.0);
  }

  @Test
  void aSweepOnRanksRunsEachGraphOnItsOwnRanks() {
    Table trials =
        open()
            .experiment("x")
            .graphs(workload("a"))
            .ranks(2)
            .graphs(List.of(workload("b")), 3)
            .sweep("Δ", OnRanks.named("delta"), 1, 1000)
            .untimed()
            .run();

    assertThat(trials.longColumn("ranks").asList()).containsExactly(2L, 2L, 3L, 3L);
    Sample supersteps = Sample.of(trials, "supersteps");
    assertThat(supersteps.where("Δ", 1000).median()).isLessThan(supersteps.where("Δ", 1).median());
  }

  @Test
  void ranksAndAlgorithmsMustGoTogether() {
    Supplier<Experiment> design = () -> open().experiment("x").graphs(workload("a"));
    OnRanks dial = OnRanks.named("dial");

    assertThatThrownBy(design.get().algorithms(dial)::run).hasMessageContaining("ranks(…)");
    assertThatThrownBy(design.get().algorithms(Algorithm.auto()).ranks(2)::run)
        .hasMessageContaining("no algorithm for them");
    assertThatThrownBy(design.get().algorithms(dial).ranks(0)::run)
        .hasMessageContaining("1 rank or more");
    assertThatThrownBy(design.get().algorithms(dial).ranks(1).timeLimit(9)::run)
        .hasMessageContaining("time limit");
  }

  @Test
  void ranksRefuseCostsThatTheyWouldIgnore() {
    Workload timed = workload("a").departingAt(0, graph -> (arc, time) -> 1);

    assertThatThrownBy(
            open().experiment("x").graphs(timed).ranks(1).algorithms(OnRanks.named("auto"))::run)
        .hasMessageContaining("time-dependent costs");
  }

  @Test
  void techniquesAddUp() {
    OnRanks delta = OnRanks.named("delta");
    OnRanks atOnce = delta.with("no-look-up", "bellman-ford-switch").as("at once");
    OnRanks inSteps = delta.with("no-look-up").with("bellman-ford-switch").as("in steps");
    OnRanks lastOnly = delta.with("bellman-ford-switch").as("last only");

    Table trials =
        open()
            .experiment("x")
            .graphs(workload("a"))
            .ranks(2)
            .algorithms(atOnce, inSteps, lastOnly)
            .untimed()
            .run();

    List<Long> messages = trials.longColumn("messages").asList();
    assertThat(messages.get(1)).isEqualTo(messages.get(0)).isGreaterThan(messages.get(2));
  }

  @Test
  void aMissingDatasetIsAStandInAndSaysSoInItsVerdict() {
    Lab lab = open();
    Table trials =
        lab.experiment("votes")
            .graphs(lab.dataset("wiki-Vote"))
            .algorithms(Algorithm.dijkstra())
            .run();
    lab.claim("x-01", "It has vertices")
        .restsOn(trials, 10_000)
        .count("vertices", 7115, Sample.of(trials, "vertices"))
        .judge();
    assertThat(results.resolve("book/section.json"))
        .content(UTF_8)
        .contains("stand-ins: wiki-Vote (stand-in)", "Below the paper's size");
    assertThat(lab.datasetsAtHand("wiki-Vote")).isEmpty();
  }

  @Test
  void sourcesAvoidDeadEnds() {
    GraphBuilder star = Graph.builder();
    IntStream.range(1, 40).forEach(v -> star.arc(v % 10, v, 1).arc(v % 10, (v + 1) % 10, 1));
    assertThat(
            IntStream.range(0, 20)
                .map(ordinal -> new Source(1, ordinal, null).draw(Csr.of(star.build()))))
        .allMatch(source -> source < 10);
  }

  private double[] times(Workload workload, int rounds) {
    return open()
        .experiment("times")
        .graphs(workload)
        .algorithms(Algorithm.dijkstra())
        .rounds(rounds)
        .run()
        .doubleColumn("ms")
        .asDoubleArray();
  }

  private static List<Double> dijkstrasTimes(Experiment experiment) {
    return Frames.where(Frames.where(experiment.run(), "graph", "a"), "algorithm", "dijkstra")
        .doubleColumn("ms")
        .asList();
  }

  private Workload workload(String key) {
    return new Workload(
        key,
        key,
        () -> {
          loads.incrementAndGet();
          return Graphs.generate("random4:scale=8");
        });
  }

  private Lab open() {
    return new Labs(results).lab;
  }
}
