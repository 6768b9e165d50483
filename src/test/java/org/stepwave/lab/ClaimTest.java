package org.stepwave.lab;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.stepwave.internal.lab.claim.JudgedClaim;
import tech.tablesaw.api.BooleanColumn;
import tech.tablesaw.api.DoubleColumn;
import tech.tablesaw.api.IntColumn;
import tech.tablesaw.api.StringColumn;
import tech.tablesaw.api.Table;

class ClaimTest {
  private static final Sample ONE = values("1 1 1 1 1");
  private static final Sample NINE = values("9 9 9 9 9");

  @ParameterizedTest
  @CsvSource({
    "count, 67 80 100 120 150, reproduced",
    "count, 66 80 100 120 150, inconclusive",
    "count, 151 160 170 180 190, differs",
    "count, 60 61 62 63 66, differs",
    "count, NaN NaN NaN NaN NaN, inconclusive",
    "count, Infinity Infinity Infinity Infinity Infinity, differs",
    "ratio, 50 60 100 150 200, reproduced",
    "ratio, 201 202 203 204 205, differs",
    "range, 2.4 3 5 10 12.5, reproduced",
    "range, 2.3 3 5 10 12.5, inconclusive",
    "range, 12.6 13 14 15 16, differs",
    "exponent, 0.93 0.95 1 1.05 1.07, reproduced",
    "exponent, 1.09 1.1 1.1 1.1 1.1, differs",
    "exact, 98 99 100 101 102, reproduced",
    "exact, 103 103 103 103 103, differs",
    "same, 0.9 1 1 1 1.1, reproduced",
    "same, 0.5 0.8 1 1.2 2, inconclusive",
    "same, 1.2 1.2 1.2 1.2 1.2, differs",
    "equal, 1.001 1.001 1.001 1.001 1.001, differs",
    "noGain, 0.95 1 1 1 1.05, reproduced",
    "noGain, 0.7 0.9 1 1.1 1.4, inconclusive",
    "noGain, 0.5 0.5 0.5 0.5 0.5, inconclusive",
    "noGain, 1.2 1.3 1.3 1.3 1.3, differs",
    "ordering, 0.9 0.9 0.9 0.9 0.99, reproduced",
    "ordering, 0.9 0.9 0.9 0.9 1, inconclusive",
    "ordering, 1 1 1 1 1, differs",
    "farBelow, 0.1 0.2 0.3 0.4 0.5, reproduced",
    "farBelow, 0.6 0.6 0.6 0.6 0.6, differs",
    "atLeast, 99 99 99 99 99, differs",
    "atMost, 101 101 101 101 101, differs",
    "atMost, 1 1 1 1 100, reproduced"
  })
  void theWholeIntervalDecides(String check, String measured, String verdict) {
    Sample sample = values(measured);
    UnaryOperator<Claim> checks =
        claim ->
            switch (check) {
              case "count" -> claim.count("x", 100, sample);
              case "ratio" -> claim.ratio("x", 100, sample);
              case "range" -> claim.ratio("x", 3, 10, sample);
              case "exponent" -> claim.exponent("x", 1, sample);
              case "exact" -> claim.exact("x", 100, sample);
              case "same" -> claim.same("x", sample, ONE);
              case "equal" -> claim.equal("x", sample, ONE);
              case "noGain" -> claim.noGain("x", sample);
              case "ordering" -> claim.ordering("x", sample, ONE);
              case "farBelow" -> claim.farBelow("x", sample, ONE);
              case "atLeast" -> claim.atLeast("x", 100, sample);
              default -> claim.atMost("x", 100, sample);
            };
    assertThat(judge(checks).verdict().title).isEqualTo(verdict);
  }

  /** Of seven values, the median of a resample is the least in 1% of cases, and the next in 10%. */
  @Test
  void sevenSourcesOutvoteOneOutlierAtEachEnd() {
    assertThat(judge(claim -> claim.count("x", 100, values("1 90 95 100 105 110 900"))).measured())
        .isEqualTo("x: 100 (90 to 110)");
  }

  @Test
  void aRatioPairsEachSourceWithItselfAndRoundsAreNoSources() {
    Table rows =
        Table.create(
            StringColumn.create("algorithm", "a", "a", "a", "a", "b", "b"),
            StringColumn.create("source", "near", "near", "near", "far", "far", "near"),
            DoubleColumn.create("ms", 1, 2, 50, 200, 400, 4));
    JudgedClaim verdict = judge(claim -> claim.lowest("fastest", rows, "ms", "algorithm", "a"));
    assertThat(verdict.measured()).isEqualTo("fastest: a ÷ b = 0.5");
    assertThat(verdict.note()).contains("fewer than five sources");
  }

  /** Each time is its source's number, so a wrong pair has a ratio other than 1. */
  @ParameterizedTest
  @CsvSource({
    "g, 1 2 3 4 5 6, g, 6 5 4 3 2 7, x: 1, false",
    "g, 1 2 3 4 5, g, 3 4 5 6 7, x: 1, true",
    "g, 1 2 3 4 5, g, 3, x: 1, true",
    "g, 1 2 3 4 5, h, 2 4 6 8 10, x: 0.5, false",
    "g, 1 2 3 4 5, h, 5 4 3 2 1, x: 1, false",
    "g, 2 4 6 8 10, h, 2, x: 3 (1 to 5), true"
  })
  void samplesArePairedOnTheSourcesThatTheyShare(
      String graph, String sources, String other, String theirs, String measured, boolean few) {
    Sample own = fromSources(graph, sources);
    for (Sample above : List.of(own, own.combine(own, Math::max))) {
      JudgedClaim verdict =
          judge(claim -> claim.atMost("x", 9, above.over(fromSources(other, theirs))));
      assertThat(verdict.measured()).isEqualTo(measured);
      assertThat(verdict.note().contains("fewer than five")).isEqualTo(few);
    }
  }

  /** An experiment numbers its instances in the order in which it was given the sources. */
  @ParameterizedTest
  @CsvSource({"g, 50 40 30 20 10, x: 1", "g, 30 40 50 60 70, x: 1", "h, 20 40 60 80 100, x: 0.5"})
  void theSameSourceOnTheSameGraphOutranksTheInstancesNumber(
      String graph, String sources, String measured) {
    IntColumn numbers = IntColumn.indexColumn("instance", 5, 1);
    Sample own = Sample.of(searches("g", "10 20 30 40 50").addColumns(numbers), "ms");
    Sample other = Sample.of(searches(graph, sources).addColumns(numbers), "ms");
    assertThat(judge(claim -> claim.atMost("x", 9, own.over(other))).measured())
        .isEqualTo(measured);
  }

  @Test
  void aFindingLeavesOutWhatHasAnExcuseAndTheTestOfItsCause() {
    Table rows = trials("g (stand-in)", 10, 8).append(trials("real", 10, 9));
    JudgedClaim verdict =
        judge(
            claim -> claim.ratios(rows, "ms", 1, 2).cause("Why.", test -> test.count("z", 1, ONE)));
    assertThat(verdict.finding())
        .isEqualTo("real: 9, where the paper has 1 to 2. Cause, confirmed by experiment: Why.");
  }

  @ParameterizedTest
  @CsvSource({"99, reproduced", "105, inconclusive", "111, differs"})
  void aNearTieOfTimesContradictsNothing(double ms, String verdict) {
    Sample ours = Sample.of(trials("g", 10, ms), "ms");
    Sample rival = Sample.of(trials("g", 10, 100), "ms");
    assertThat(judge(claim -> claim.ordering("x", ours, rival)).verdict().title).isEqualTo(verdict);
  }

  @Test
  void theBestMustBeatEveryRival() {
    Table rows = trials("a", 10, 5).append(trials("b", 10, 9)).append(trials("c", 10, 1));
    assertThat(judge(claim -> claim.lowest("x", rows, "ms", "graph", "a")).measured())
        .isEqualTo("x: a ÷ c = 5 ✗");
    assertThat(judge(claim -> claim.highest("x", rows, "ms", "graph", "b")).verdict().title)
        .isEqualTo("reproduced");
  }

  @ParameterizedTest
  @CsvSource({
    "real, 1000, differs, The cause is not known",
    "real, 999, inconclusive, below the paper's size",
    "g (stand-in), 1000, inconclusive, on a stand-in"
  })
  void aStandInOrASmallGraphCouldExplainAGap(
      String graph, int vertices, String verdict, String note) {
    Table rows = trials(graph, vertices, 9);
    JudgedClaim found =
        judge(claim -> claim.restsOn(rows, 1000).count("x", 1, Sample.of(rows, "ms").over(ONE)));
    assertThat(found.verdict().title).isEqualTo(verdict);
    assertThat(found.note()).contains(note);
  }

  @Test
  void aStandInDoesNotExcuseTheRealGraphBesideIt() {
    Table rows = trials("g (stand-in)", 10, 1).append(trials("real", 10, 9));
    assertThat(judge(claim -> claim.restsOn(rows, 10).ratios(rows, "ms", 1, 2)).verdict().title)
        .isEqualTo("differs");
  }

  @Test
  void aNotebookSaysWhenSizeCannotExplainAGapOrItsSettingCan() {
    Table small = trials("g", 10, 9);
    UnaryOperator<Claim> gap = claim -> claim.count("x", 1, Sample.of(small, "ms"));
    assertThat(
            judge(claim -> gap.apply(claim.restsOn(small, 1000).atAnySize("A fact.")))
                .verdict()
                .title)
        .isEqualTo("differs");
    assertThat(judge(claim -> gap.apply(claim.unlikeThePaper("Ours."))).verdict().title)
        .isEqualTo("inconclusive");
  }

  @Test
  void aClaimDiffersOnlyUnderEveryReadingOfThePaper() {
    assertThat(
            judge(claim -> claim.with("unit").count("x", 1, ONE).with("random").count("x", 1, NINE))
                .note())
        .startsWith("It fails with random only");
    assertThat(
            judge(
                    claim ->
                        claim.with("unit").count("x", 1, NINE).with("random").count("x", 1, NINE))
                .verdict()
                .title)
        .isEqualTo("differs");
  }

  @Test
  void aCauseIsTestedOnlyForItsOwnChecksAndOnlyIfTheyDiffer() {
    assertThat(
            judge(
                    claim ->
                        claim
                            .count("x", 1, ONE)
                            .cause(
                                "Never.",
                                test -> {
                                  throw new AssertionError();
                                })
                            .count("y", 1, NINE))
                .note())
        .isEqualTo("The cause is not known.");
    assertThat(
            judge(
                    claim ->
                        claim
                            .count("x", 1, NINE)
                            .cause("Size.", test -> test.count("z", 1, ONE))
                            .count("y", 1, NINE))
                .note())
        .isEqualTo(
            "Cause, confirmed by experiment: Size. The test: z: 1. The cause is not known for: y.");
    assertThat(
            judge(
                    claim ->
                        claim.count("x", 1, NINE).cause("Size.", test -> test.count("z", 1, NINE)))
                .note())
        .containsSubsequence("did not confirm: Size.", "The cause is not known.");
  }

  @Test
  void tooFewProcessorsGiveNoVerdictButKeepTheMeasurement() {
    JudgedClaim verdict =
        judge(claim -> claim.needsProcessors(1_000_000).ratio("speed-up", 31, values("1.9")));
    assertThat(List.of(verdict.verdict().title, verdict.measured()))
        .containsExactly("not testable here", "speed-up: 1.9");
  }

  @Test
  void aClaimWithoutACheckIsRefusedUnlessItCannotBeTested() {
    assertThatThrownBy(() -> judge(claim -> claim)).hasMessageContaining("no check");
    assertThat(judge(claim -> claim.notTestable("METIS is missing.")).note())
        .isEqualTo("METIS is missing.");
  }

  @Test
  void aMistypedColumnOrValueListsThoseThereAre() {
    Table rows = trials("a", 1, 1).append(trials("b", 1, 1));
    assertThatThrownBy(() -> Sample.of(rows, "time").median())
        .hasMessageContaining("[graph, stand_in,");
    assertThatThrownBy(() -> Frames.where(rows, "graph", "d")).hasMessageContaining("[a, b]");
  }

  private static Sample values(String numbers) {
    return Sample.of(
        Table.create(
            DoubleColumn.create(
                "count", Arrays.stream(numbers.split(" ", -1)).mapToDouble(Double::parseDouble))),
        "count");
  }

  private static Sample fromSources(String graph, String sources) {
    return Sample.of(searches(graph, sources), "ms");
  }

  private static Table searches(String graph, String sources) {
    List<String> ids = List.of(sources.split(" ", -1));
    return Table.create(
        StringColumn.create("graph", Collections.nCopies(ids.size(), graph)),
        StringColumn.create("source", ids),
        DoubleColumn.create("ms", ids.stream().mapToDouble(Double::parseDouble)));
  }

  /** Five instances with the same time. */
  private static Table trials(String graph, int vertices, double ms) {
    return Table.create(
        "trials",
        StringColumn.create("graph", Collections.nCopies(5, graph)),
        BooleanColumn.create("stand_in", Collections.nCopies(5, graph.contains("stand-in"))),
        BooleanColumn.create("certified", Collections.nCopies(5, true)),
        IntColumn.create("vertices", IntStream.generate(() -> vertices).limit(5)),
        IntColumn.indexColumn("instance", 5, 1),
        DoubleColumn.create("ms", Collections.nCopies(5, ms)));
  }

  private static JudgedClaim judge(UnaryOperator<Claim> checks) {
    List<JudgedClaim> filed = new ArrayList<>();
    checks.apply(new Claim("x-01", "A claim", filed::add)).judge();
    return filed.get(0);
  }
}
