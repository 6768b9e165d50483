package org.stepwave.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonParser;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.stepwave.Graphs;
import org.stepwave.internal.cli.terminal.Terminal;
import org.stepwave.internal.cli.timing.ComparisonTable;
import org.stepwave.testing.Scripts;

/** {@code stepwave race}, and {@code bin/compare}, which is a use of it. */
class RaceTest {
  @TempDir Path folder;
  private final ByteArrayOutputStream out = new ByteArrayOutputStream();
  private final StringWriter err = new StringWriter();
  private final Terminal terminal = new Terminal(out, new PrintWriter(err, true), false);

  @Test
  void allAreCertifiedAndListedFastestFirst() {
    String slow = Scripts.BELLMAN_FORD.replace("ms 2.5", "ms 9000");

    assertThat(
            race(
                "--algorithms",
                "dijkstra,delta=9",
                "--program",
                "slow=" + slow,
                "--program",
                "instant=" + slow.replace("9000", "0"),
                "--sources",
                "2",
                "--json"))
        .isZero();
    assertThat(column("name"))
        .hasSize(4)
        .startsWith("\"instant\"")
        .endsWith("\"slow\"")
        .contains("\"delta(delta=9)\"");
    assertThat(column("certified")).containsOnly("true");
    assertThat(column("turns_ms").get(3)).isEqualTo("[9000.0,9000.0]");
  }

  @Test
  void oneThatIsWrongCrashesOrHangsIsListedAndMakesTheExitCodeOne() {
    int exit =
        race(
            "--algorithms",
            "none",
            "--time-limit",
            "1",
            "--json",
            "--program",
            "crash=exit 3",
            "--program",
            "hang=sleep 60",
            "--program",
            "wrong=echo ms 1; echo checksum 1",
            "--program",
            "right=" + Scripts.BELLMAN_FORD);

    assertThat(exit).isEqualTo(1);
    assertThat(column("median_ms")).containsExactly("1.0", "2.5", "null", "null");
    assertThat(column("certified")).containsExactly("false", "true", "false", "false");
    assertThat(column("check"))
        .containsExactly("\"failed\"", "\"certified\"", "\"failed\"", "\"stopped\"");
  }

  @Test
  void aSelfCheckedPeerPassesAndTheFigureIsDrawn() throws IOException {
    Path figure = folder.resolve("race.png");

    assertThat(
            race(
                "--algorithms",
                "dijkstra",
                "--gap",
                Scripts.gap(folder.resolve("sssp"), "PASS").toString(),
                "--figure",
                figure.toString()))
        .isZero();
    assertThat(out.toString(UTF_8))
        .contains("First queries from 3 sources")
        .containsPattern("GAP, Δ = 2\\^8 +3 +self-checked")
        .containsPattern("dijkstra .* certified");
    assertThat(ImageIO.read(figure.toFile()).getWidth()).isGreaterThan(800);
  }

  @Test
  void aFigureIsDrawnThoughNobodyHasATime() {
    assertThat(
            race(
                "--algorithms",
                "none",
                "--program",
                "crash=false",
                "--figure",
                folder.resolve("race.png").toString()))
        .isEqualTo(1);
    assertThat(err.toString()).contains("crash lacks {graph} or {source}").hasLineCount(1);
    assertThat(folder.resolve("race.png")).exists();
  }

  @Test
  void allAreThoseThatTakeTheWeightsAndEachRunsOnce() throws IOException {
    Path signed = Files.writeString(folder.resolve("signed.wel"), "1 2 1\n2 3 -2\n");

    assertThat(Main.run(terminal, "race", signed.toString(), "--algorithms", "all,auto", "--json"))
        .isZero();
    assertThat(column("name"))
        .contains("\"auto\"", "\"bellman-ford\"")
        .doesNotContain("\"dijkstra\"")
        .doesNotHaveDuplicates();
  }

  @Test
  void aNegativeCycleIsTheGraphsFault() throws IOException {
    Path cycle = Files.writeString(folder.resolve("cycle.wel"), "1 2 1\n2 1 -2\n");

    assertThat(Main.run(terminal, "race", cycle.toString(), "--algorithms", "all")).isEqualTo(3);
  }

  @ParameterizedTest
  @CsvSource({
    "--program, ./sssp {graph} --x=1, has no name",
    "--program, auto=x, Two contestants",
    "--program, a=, needs a command",
    "--algorithms, none, needs a contestant",
    "--algorithms, quick, no algorithm",
    "--algorithms, dijkstra=3, has no parameter",
    "--algorithms, delta=x, must be a number",
    "--sources, 0, 1 or more",
    "--source, nowhere, nowhere",
    "--time-limit, -1, positive",
    "--figure, race.pdf, must end in .png",
    "--gap, nowhere, not a file"
  })
  void badOptionsAreRefusedBeforeAnythingRuns(String option, String value, String message) {
    assertThat(race(option, value)).isEqualTo(2);
    assertThat(err.toString()).contains(message);
    assertThat(out.size()).isZero();
  }

  @Test
  void compareTakesItsReleasedOptionsAndNamesTheBetterPeer() throws IOException {
    Path slow =
        Scripts.write(
            folder.resolve("slow"),
            "test \"$4 $OMP_NUM_THREADS\" = '2 1' && echo External Trial Time: 1 && echo Verification: PASS");

    assertThat(
            compare(
                "--gap",
                Scripts.gap(folder.resolve("sssp"), "PASS").toString(),
                "--wasp",
                slow.toString(),
                "--source",
                "2",
                "--threads",
                "1",
                "--rounds",
                "2"))
        .isZero();
    assertThat(out.toString(UTF_8))
        .contains("| ring | GAP, Δ = 2^8 | 3.0 |", "A first query of auto is");
    assertThat(err.toString()).contains("ring: Wasp, Δ = 2^5: 1000.0 1000.0");
  }

  @Test
  void compareReportsAFailingPeerInItsOwnWords() throws IOException {
    assertThat(
            compare(
                "--gap",
                Scripts.write(folder.resolve("sssp"), "echo no such graph >&2; exit 3").toString()))
        .isEqualTo(2);
    assertThat(err.toString()).contains("exit code 3: no such graph");
  }

  @Test
  void theHeadlineIsTheFirstQuerysRatioWithParentsAndDoublesBesideIt() {
    assertThat(
            ComparisonTable.of(
                List.of(
                    new ComparisonTable.Row("a", "GAP", 8, 9, 1, 2, 3, 4),
                    new ComparisonTable.Row("b", "GAP", 8, 48, 4, 8, 4, 4))))
        .contains("| **4.00×** | 2.00× | 6.00× | 2.00× | 1.73× | 2.00× |\n")
        .endsWith("4.00× as fast as the better peer, and 2.00× at worst, on b.\n");
    assertThat(
            ComparisonTable.of(
                List.of(new ComparisonTable.Row("a", "GAP", 8, Double.NaN, 4, 4, 4, 4))))
        .contains("| a | GAP | 8.0 | 4.0 | **2.00×** | 2.00× |  | 1.00× | 1.00× | 1.00× |\n");
  }

  private int race(String... options) {
    return Main.run(
        terminal,
        Stream.concat(
                Stream.of("race", "random4:n=30,min-weight=32,max-weight=63"), Stream.of(options))
            .toArray(String[]::new));
  }

  private int compare(String... options) {
    Path ring = folder.resolve("ring.wsg");
    Graphs.write(Graphs.generate("random4:n=9,min-weight=40,max-weight=40"), ring);
    return Main.run(
        terminal,
        Stream.concat(Stream.of("compare", ring.toString()), Stream.of(options))
            .toArray(String[]::new));
  }

  private List<String> column(String field) {
    return JsonParser.parseString(out.toString(UTF_8))
        .getAsJsonObject()
        .getAsJsonArray("contestants")
        .asList()
        .stream()
        .map(contestant -> contestant.getAsJsonObject().get(field).toString())
        .toList();
  }
}
