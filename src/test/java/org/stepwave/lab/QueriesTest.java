package org.stepwave.lab;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.stepwave.Algorithm;
import org.stepwave.Graphs;
import org.stepwave.ShortestPaths;
import org.stepwave.graph.Graph;
import org.stepwave.internal.lab.frame.TrialNotes;
import org.stepwave.internal.store.Csr;
import org.stepwave.testing.Labs;
import tech.tablesaw.api.Table;

/** First and prepared queries, and the clean graph that each contestant starts from. */
class QueriesTest {
  private static final Graph ROADS = Graphs.generate("road:n=120000");
  @TempDir Path results;

  /** Only a contracted graph has the count "swept". */
  @Test
  void bothKindsTakeTurnsAndNeitherSeesWhatAnotherLeft() {
    ShortestPaths.in(ROADS).prepareTrees();
    Table trials = experiment(ROADS).firstQueries().preparedQueries().rounds(10).run();

    assertThat(Frames.where(trials, "query", "first").longColumn("swept").countMissing())
        .isEqualTo(10);
    assertThat(Frames.where(trials, "query", "prepared").longColumn("swept").countMissing())
        .isZero();
    assertThat(Frames.where(trials, "query", "first").doubleColumn("prepare_ms").countMissing())
        .isEqualTo(10);
    assertThat(ROADS.cache().isPrepared()).as("the user's own cache").isTrue();
  }

  /**
   * With no budget nothing can be prepared, so a contestant that found the old preparation would
   * sweep.
   */
  @Test
  void aContestantPreparesForItselfThoughTheGraphIsPrepared() {
    Graph graph = Csr.of(ROADS).withEmptyCache();
    ShortestPaths.in(graph).prepareTrees();
    graph.cache().setBudget(0);

    assertThat(graph.cache().isPrepared()).isTrue();
    assertThat(experiment(graph).run().columnNames()).doesNotContain("swept");
  }

  @Test
  void aPlainExperimentHasAllColumnsAndLeavesTheGraphClean() {
    Graph graph = Graphs.generate("random4:scale=8");
    Table trials =
        new Labs(results)
            .lab
            .experiment("x")
            .graphs(Workload.of("g", graph))
            .algorithms(Algorithm.dijkstra())
            .run();

    assertThat(String.join(",", trials.columnNames()))
        .isEqualTo(
            "graph,stand_in,vertices,arcs,max_weight,algorithm,ranks,threads,query,instance,source,round,ms,prepare_ms,certified,check,fault,reached,mean_distance,insertions,scans,relaxations");
    assertThat(TrialNotes.footnote(trials)).startsWith("Prepared queries");
    experiment(graph).run();
    assertThat(graph.cache().bytes()).isZero();
  }

  @Test
  void theStoreKeepsTheKindsApartAndAFigureDoesToo() {
    Function<UnaryOperator<Experiment>, Table> run =
        kinds ->
            kinds
                .apply(new Labs(results).lab.experiment("x"))
                .graphs(Workload.generated("g", "random4:scale=8"))
                .algorithms(Algorithm.auto())
                .run();
    UnaryOperator<Experiment> bothKinds = experiment -> experiment.firstQueries().preparedQueries();
    double prepared = run.apply(bothKinds).doubleColumn("ms").get(1);
    Table both = run.apply(bothKinds);

    assertThat(Sample.of(both, "ms").where("query", "prepared").median()).isEqualTo(prepared);
    assertThat(Sample.of(both, "prepare_ms").where("query", "first").median()).isNaN();
    assertThat(TrialNotes.withQueriesApart(both, "algorithm").stringColumn("algorithm").asList())
        .containsExactly("auto, first", "auto, prepared");
    assertThat(Frames.medians(both, "algorithm", "ms").rowCount()).isEqualTo(2);
    assertThat(
            Frames.relativeTime(both, "ratio", ms -> ms.by("auto"))
                .doubleColumn("ratio")
                .asDoubleArray())
        .containsExactly(1, 1);
    assertThat(TrialNotes.footnote(both)).contains("First queries", "Prepared queries");
  }

  private Experiment experiment(Graph graph) {
    return new Labs(results)
        .lab
        .experiment("x")
        .graphs(Workload.of("g", graph))
        .algorithms(Algorithm.auto());
  }
}
