package org.stepwave.lab;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.stepwave.Graphs;
import org.stepwave.graph.Graph;
import org.stepwave.internal.lab.frame.TrialNotes;
import org.stepwave.internal.measure.Entry;
import org.stepwave.internal.measure.Rules;
import org.stepwave.internal.measure.Testbed;
import org.stepwave.internal.measure.Trial;
import org.stepwave.internal.measure.program.CommandTemplate;
import org.stepwave.internal.store.Csr;
import org.stepwave.testing.Labs;
import org.stepwave.testing.Scripts;
import tech.tablesaw.api.Table;

/** Other programs in an experiment. From a, the distances are 0, 5 and 7, and d is not reached. */
class ProgramTest {
  private static final Graph PATH =
      Graph.builder().arc("a", "b", 5).arc("b", "c", 2).arc("d", "a", 1).build();
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          ms 1/1 0/2 5/3 7                       | certified    |
          loading/8 threads/ms 1e0/3 7.0/2 5/1 0/4 inf | certified |
          ms 1/checksum 12                       | certified    |
          ms 1/checksum 1.2e1                    | certified    |
          ms 1/Verification: PASS                | self-checked |
          Trial Time: 0.001/Verification: PASS/SSSP Tree reaches 3 nodes | self-checked |
          Trial Time: 0.001/Verification: PASS/SSSP Tree reaches 2 nodes | failed | should reach 3
          ms 1/Verification: PASS/Verification: FAIL | failed   | own verifier
          ms 1/checksum 13/Verification: PASS    | failed       | checksum is 13, and the right one 12
          ms 1/checksum 12.4                     | failed       | checksum is 12.4
          ms 1/checksum 12/1 0/2 6/3 6           | failed       | vertex b the distance 6, and the right one is 5
          ms 1/1 0/2 5                           | failed       | vertex c the distance inf
          ms 1/1 0/2 5/3 7/4 -1                  | failed       | the right one is inf
          ms 1/1 0/2 5/3 7/4 nan                 | failed       | "nan"
          ms 1/1 0/2 5/3 7.5                     | failed       | 7.5
          ms 1/1 0/2 5/3 9/3 7                   | failed       | more than one distance
          ms 1/0 0/1 5/2 7                       | failed       | numbers them from 1 to 4
          ms 1                                   | failed       | nothing to check
          checksum 12                            | failed       | no line "ms TIME"
          ms -1/checksum 12                      | failed       | for a time
          ms 1,5/checksum 12                     | failed       | for a time
          ms 1/ms 2/checksum 12                  | failed       | more than one time
          """)
  void whatItPrintsDecidesItsTrial(String lines, String check, String fault) {
    Trial trial = measure(Program.command("p", "echo '" + lines + "' | tr / '\\n'"), PATH, 30);

    assertThat(trial.check().title).isEqualTo(check);
    assertThat(trial.fault()).contains(fault == null ? "" : fault);
  }

  @ParameterizedTest
  @ValueSource(strings = {"random4:n=60", "random:n=60,m=90,weights=real", "road:n=60"})
  void aRealProgramIsCertifiedFromEverySource(String specification) {
    Table trials =
        new Labs(folder)
            .lab
            .experiment("x")
            .graphs(Workload.generated("g", specification))
            .programs(Program.command("awk", Scripts.BELLMAN_FORD))
            .sources(3)
            .run();

    assertThat(trials.booleanColumn("certified").asList()).containsExactly(true, true, true);
    assertThat(trials.doubleColumn("ms").asDoubleArray()).containsOnly(2.5);
  }

  @Test
  void aCrashAHangAndAFloodAreRowsAndNothingIsLeftRunning() throws IOException {
    Path pid = folder.resolve("pid");
    Table trials =
        new Labs(folder)
            .lab
            .experiment("x")
            .graphs(Workload.of("path", PATH))
            .from("a")
            .timeLimit(3)
            .programs(
                Program.command("crash", "printf '\\033[31mout of\\ncheese' >&2; kill -SEGV $$"),
                Program.command("missing", "./no-such-program {graph} {source}"),
                Program.command(
                    "hang",
                    "sleep 600 & echo $! >" + CommandTemplate.quote(pid.toString()) + "; wait"),
                Program.command("flood", "head -c 99000000 /dev/zero; sleep 600"),
                Program.command("sound", Scripts.BELLMAN_FORD))
            .run();

    assertThat(trials.stringColumn("check").asList())
        .containsExactly("failed", "failed", "stopped", "failed", "certified");
    assertThat(String.join("\n", trials.stringColumn("fault").asList()))
        .contains(
            "exit code 139 (SIGSEGV): out of cheese",
            "no-such-program",
            "time limit of 3 s",
            "more than 64 MiB");
    // A process that has ended has no command, even if nobody has collected it yet.
    assertThat(
            ProcessHandle.of(Long.parseLong(Files.readString(pid).strip()))
                .flatMap(process -> process.info().command()))
        .isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "'', 1, a 1 2 5",
    ".gr, 1, p sp 4 3",
    ".mtx, 1, 2 3 2",
    ".wel, 0, 3 0 1",
    ".wsg, 0, ''"
  })
  void theSourceIsNumberedAsInItsFile(String format, int first, String line) {
    String command =
        "test {source} = %d && grep -q '%s' {graph%s} && echo ms 1 && echo %d 0 && echo %d 5 && echo %d 7";

    assertThat(
            measure(
                    Program.command(
                        "p", command.formatted(first, line, format, first, first + 1, first + 2)),
                    PATH,
                    30)
                .fault())
        .isEmpty();
  }

  @Test
  void aProgramIsKeptOutOfZones() {
    Graph zoned =
        Csr.of(Graph.builder().arc(0, 1, 1).arc(1, 2, 1).arc(0, 2, 9).build()).withZones(2);
    Trial trial = measure(Program.command("p", Scripts.BELLMAN_FORD), zoned, 30);

    assertThat(trial.fault()).isEmpty();
    assertThat(trial.outcome().meanDistance()).isEqualTo(10.0 / 3);
  }

  @Test
  void aSweepFillsInItsParameterAndThreads() {
    Program echo =
        Program.command("p", "echo ms {parameter}{threads}; echo checksum 12; : ${graph:-}");
    Table trials =
        new Labs(folder)
            .lab
            .experiment("x")
            .graphs(Workload.of("path", PATH))
            .from("a")
            .threads(3)
            .sweep("Δ", echo, 20, 0.5)
            .run();

    assertThat(trials.doubleColumn("ms").asDoubleArray()).containsExactly(203, 0.53);
  }

  @Test
  void aCommandThatCannotWorkIsRefused() {
    Experiment experiment = new Labs(folder).lab.experiment("x");

    assertThatThrownBy(() -> Program.command("p", "x {graph.png}"))
        .hasMessageContaining("asks for png");
    assertThatThrownBy(() -> Program.command("p", "x {graph} {graph.wsg}"))
        .hasMessageContaining("gr and wsg");
    assertThatThrownBy(() -> experiment.sweep("Δ", Program.command("p", "x"), 1))
        .hasMessageContaining("needs {parameter}");
    assertThatThrownBy(() -> experiment.programs(Program.command("p", "x {parameter}")))
        .hasMessageContaining("only a sweep");
  }

  @Test
  void gapGetsItsBestWidthAndIsSelfCheckedWhateverItsFolderIsCalled() throws IOException {
    Path odd = Files.createDirectory(folder.resolve("it's {source} $HOME"));
    Labs labs = new Labs(folder);
    Table trials =
        labs.lab
            .experiment("x")
            .graphs(Workload.generated("ring", "random4:n=9,min-weight=40,max-weight=40"))
            .programs(
                Program.gap(Scripts.gap(odd.resolve("sssp"), "PASS")),
                Program.wasp(Scripts.gap(odd.resolve("bad"), "FAIL")))
            .run();

    assertThat(trials.stringColumn("check").asList()).containsExactly("self-checked", "failed");
    assertThat(trials.booleanColumn("certified").any()).isFalse();
    assertThat(trials.doubleColumn("ms").get(0)).isEqualTo(3);
    assertThat(labs.text()).contains("1 self-checked, 1 FAILED");
    assertThat(TrialNotes.footnote(trials))
        .contains("Self-checked, not certified: GAP.", "FAILED, and are left out: Wasp.");
  }

  @Test
  void realWeightsGoOnlyToAProgramForFloats() throws IOException {
    Graph reals = Graph.builder().arc(0, 1, 32.5).build();
    Path copy = folder.resolve("copy.wsg");
    Path mock =
        Scripts.write(
            folder.resolve("sssp"),
            "cp \"$2\" '" + copy + "'; echo Trial Time: 1; echo Verification: PASS");

    assertThat(measure(Program.gap(mock), reals, 30).fault()).contains("only integers of 32 bits");
    assertThat(measure(Program.waspFloat(mock), reals, 30).fault()).isEmpty();
    assertThat(Float.intBitsToFloat((int) Graphs.read(copy).weight(0))).isEqualTo(32.5f);
  }

  private static Trial measure(Program program, Graph graph, double seconds) {
    try (Testbed testbed = Testbed.of(Csr.of(graph))) {
      Rules rules = new Rules(Rules.Purpose.EXPERIMENT, seconds, 1, 1);
      return new Entry(program.at(Double.NaN), testbed, rules).measure(graph.id(0)).get(0);
    }
  }
}
