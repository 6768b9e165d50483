package org.stepwave.lab;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.stepwave.Algorithm;
import org.stepwave.graph.Graph;
import org.stepwave.internal.lab.frame.Standings;
import org.stepwave.lab.figure.Figure;
import org.stepwave.testing.Labs;
import tech.tablesaw.api.DoubleColumn;
import tech.tablesaw.api.StringColumn;
import tech.tablesaw.api.Table;

class LeagueTest {
  @TempDir Path results;

  @Test
  void eachRowGetsItsBestValueOnEachGraphThatItCanTake() {
    Workload arc = Workload.of("arc", Graph.builder().arc(0, 1, 4).undirected().build());
    Workload real = Workload.of("real", Graph.builder().arc(0, 1, 4.0).undirected().build());
    Program timed =
        Program.command("timed", "echo ms $(( ({parameter} - 3) ** 2 + 1 )); echo checksum 4");
    Table trials =
        new Labs(results)
            .lab
            .league("league")
            .graphs(arc, real)
            .add(Algorithm.named("dial"))
            .add(Algorithm.named("multi-queue"))
            .add(Algorithm.delta(2))
            .add(timed, 1, 3, 9)
            .sources(2)
            .run();

    assertThat(trials.booleanColumn("certified").all()).isTrue();
    assertThat(Frames.where(trials, "graph", arc).stringColumn("algorithm").unique())
        .containsExactlyInAnyOrder("dial", "multi-queue", "delta(delta=2)", "timed");
    assertThat(Frames.where(trials, "graph", real).stringColumn("algorithm").asList())
        .doesNotContain("dial");
    assertThat(Frames.where(trials, "algorithm", "timed").doubleColumn("parameter").asDoubleArray())
        .containsExactly(3, 3, 3, 3);
    assertThat(results.resolve("book/league-sweep.csv"))
        .content(UTF_8)
        .contains("multi-queue,256")
        .doesNotContain("dial");
  }

  @Test
  void theCatalogueIsEveryAlgorithmThatFindsDistances() {
    League league = new Labs(results).lab.league("league").addCatalogue().add(Algorithm.bfs());

    for (Algorithm algorithm : Algorithm.all()) {
      assertThatThrownBy(() -> league.add(algorithm)).hasMessageContaining("already");
    }
  }

  @Test
  void aRowWhoseNameChangesWithItsParameterIsRefusedAtOnce() {
    League league = new Labs(results).lab.league("league");

    assertThatThrownBy(
            () -> league.add(width -> Algorithm.stepping("mine " + width, frontier -> 0), 1, 2))
        .hasMessageContaining("[mine 1.0, mine 2.0]");
  }

  @Test
  void theWinnersAndTheirReasonsComeFromTheTrials() {
    Table winners = League.winners(trials());

    assertThat(winners.stringColumn("winner").asList()).containsExactly("mine", "dijkstra");
    assertThat(winners.stringColumn("runner-up").asList()).containsExactly("dijkstra, 4×", "");
    assertThat(winners.stringColumn("why").get(0))
        .isEqualTo("It looks at 1.5× as many arcs as dijkstra, each 6× as fast.");
  }

  @Test
  void oneThatFailedFromAnySourceHasNoPlaceOnThatGraph() {
    Standings standings = new Standings(trials());

    assertThat(standings.ratio("b", "mine")).isNaN();
    assertThat(standings.meanRatio("dijkstra")).isEqualTo(2);
    assertThat(standings.algorithms()).containsExactly("dijkstra", "mine");
    assertThat(Figure.heatMap(trials()).toImage().getHeight()).isPositive();
    assertThat(Figure.profile(trials()).toImage().getHeight()).isPositive();
  }

  @Test
  void aSweepIsNotRanked() {
    Table sweep =
        new Labs(results)
            .lab
            .experiment("x")
            .graphs(Workload.generated("g", "square:n=9"))
            .sweep("Δ", Algorithm::delta, 1, 2)
            .run();

    assertThatThrownBy(() -> Figure.heatMap(sweep)).hasMessageContaining("several values of \"Δ\"");
  }

  private static Table trials() {
    return Table.create(
        "trials",
        StringColumn.create("graph", "a", "a", "b", "b", "b"),
        StringColumn.create("algorithm", "dijkstra", "mine", "dijkstra", "mine", "mine"),
        DoubleColumn.create("ms", 8, 2, 5, 1, Double.NaN),
        DoubleColumn.create("relaxations", 100, 150, 100, 100, 100));
  }
}
