package org.stepwave.lab;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.stepwave.graph.Graph;
import org.stepwave.graph.GraphBuilder;
import org.stepwave.internal.measure.program.Commands;
import org.stepwave.internal.parallel.Workers;
import org.stepwave.testing.Shell;
import tech.tablesaw.api.Table;

/** The lab's experiments under a real launcher: MPICH's, or the one in STEPWAVE_MPIEXEC. */
class LauncherIT {
  @TempDir Path results;

  @BeforeAll
  static void setUp(@TempDir Path anywhere) throws Exception {
    Shell.run(anywhere, "\"$ROOT/bin/setup-mpi\"", 0);
  }

  @Test
  void aGraphOfOnesOwnGivesTheSameTrialsAsOnThreads() {
    GraphBuilder builder = Graph.builder();
    builder.vertex("alone");
    builder.arc("a", "b", 5).arc("b", "c", 2).arc("a", "c", 9).undirected();
    Workload own = Workload.of("own", builder.build());
    OnRanks pruning = OnRanks.named("delta").parameter(3).with("pruning").partition("hashed");
    Function<Lab, Table> run =
        lab ->
            lab.experiment("own")
                .graphs(own)
                .ranks(2)
                .algorithms(pruning)
                .from("c")
                .rounds(1)
                .run();
    Table launched = run.apply(lab(launcher()));
    assertThat(launched.doubleColumn("mean_distance").asDoubleArray()).containsExactly(3);
    assertThat(untimed(launched)).isEqualTo(untimed(run.apply(lab(List.of()))));
  }

  @Test
  void launchedRanksThatShareCoresGiveCountsAndNoTimes() {
    OnRanks crowded = OnRanks.named("delta").onAGrid().threads(Workers.processors());
    Function<Lab, Table> run =
        lab ->
            lab.experiment("crowded")
                .graphs(Workload.generated("g", "rmat:scale=8"))
                .ranks(2)
                .algorithms(crowded)
                .run();
    Table launched = run.apply(lab(launcher()));
    assertThat(launched.doubleColumn("ms").asDoubleArray()).containsExactly(Double.NaN);
    assertThat(untimed(launched)).isEqualTo(untimed(run.apply(lab(List.of()))));
  }

  /**
   * The driver here is a mock, whose checksum is right from one source and wrong from the other.
   */
  @Test
  void aParallelBglDriverIsTimedAndChecked() throws IOException {
    Path driver = results.resolve("driver");
    Files.writeString(
        driver,
        """
        #!/bin/sh
        test -s "$1" && test "$3 $4" = "4 4" || exit 1
        echo "delta 4 ms 12.5 checksum 2"
        echo "delta 4 ms 11 checksum 2"
        """);
    assertThat(driver.toFile().setExecutable(true)).isTrue();
    Graph path = Graph.builder().arc(10, 20, 5).arc(20, 30, 2).build();
    Function<Integer, Table> run =
        ranks ->
            lab(launcher())
                .experiment("peer")
                .graphs(Workload.of("path", path))
                .ranks(ranks)
                .algorithms(OnRanks.parallelBgl(driver.toString()).parameter(4))
                .from("20", "10")
                .rounds(2)
                .run();
    Table trials = run.apply(1);
    assertThat(trials.doubleColumn("ms").asDoubleArray()).containsExactly(12.5, 11, Double.NaN);
    assertThat(trials.booleanColumn("certified").asList()).containsExactly(true, true, false);
    // Under the wrong launcher, every process takes itself for rank 0.
    assertThatThrownBy(() -> run.apply(2)).hasMessageContaining("4 results for 2 searches");
  }

  private static String untimed(Table trials) {
    return trials
        .selectColumns("vertices", "arcs", "source", "fault", "reached", "relaxations", "words")
        .print();
  }

  private static List<String> launcher() {
    List<String> given = Commands.words("STEPWAVE_MPIEXEC");
    List<String> mpiexec =
        given.isEmpty() ? List.of(Commands.inCheckout(".venv/bin/mpiexec")) : given;
    return Stream.concat(Stream.of("env", "UCX_TLS=sm,self"), mpiexec.stream()).toList();
  }

  private Lab lab(List<String> launcher) {
    return TestLab.open("book", "A book", results, launcher, null, item -> {});
  }
}
