package org.stepwave.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.function.ToDoubleFunction;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.stepwave.internal.cli.terminal.Terminal;

/** The command line's contract, run in this JVM. */
class CommandLineTest {
  @TempDir Path folder;

  @BeforeEach
  void writeGraphs() throws IOException {
    Files.writeString(folder.resolve("g.gr"), "p sp 4 3\na 1 2 6\na 2 3 1\na 1 3 9\n");
    Files.writeString(folder.resolve("g.ss"), "p aux sp ss 2\ns 1\ns 2\n");
    Files.writeString(
        folder.resolve("names.tsv"), "Köln\tBonn, Rhein\t28.5\nBonn, Rhein\t=SUM(A1)\t1\n");
    Files.writeString(
        folder.resolve("ferry.csv"),
        "Weight,Source,Target,Departure\n20,a,b,30\n90,a,b,0\n5,b,c,0\n");
    Files.writeString(folder.resolve("loop.wel"), "10 11 4\n11 12 1\n12 11 -3\n");
    Files.writeString(folder.resolve("g.part"), "2\n0\n2\n0\n");
    Files.writeString(folder.resolve("bad.wel"), "0 1 1\n1 2 x\n");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "solve ~g.gr --source 1 --verify | 1,0,/2,6,1/3,7,2/4,inf,",
        "solve ~g.gr --source 1,2 | 1,0,/2,0,/3,1,2/4,inf,",
        "solve ~g.gr --source 1 --target 3 | 1,0,/2,6,1/3,7,2",
        "solve ~g.gr --source 1 --target 4 | 4,inf,",
        "solve ~g.gr --source 1 --target 3 --max-distance 6 | 3,inf,",
        "solve ~g.gr --source 1 --max-distance 6.5 --algorithm delta --delta 0.5 | 1,0,/2,6,1/3,inf,/4,inf,",
        "solve ~g.gr --source 3 --undirected --threads 3 | 1,7,2/2,1,3/3,0,/4,inf,",
        "solve binary-tree:n=3 --source 2 --undirected --ranks 2 | 0,1,2/1,2,0/2,0,",
        "solve ~g.gr --source 1 --algorithm bfs | 1,0,/2,1,1/3,1,1/4,inf,",
        "solve ~ferry.csv --source a --depart 10 --verify | a,0.0,/b,40.0,a/c,45.0,b",
        "solve ~ferry.csv --source c --depart 60 --undirected --algorithm semiring-sparse | a,25.0,b/b,5.0,c/c,0.0,",
        "solve ~g.gr --source 1 --ranks 6 --algorithm eager --lookahead 0 | 1,0,/2,6,1/3,7,2/4,inf,",
        "solve ~g.gr --source 3 --target 1 --ranks 2 --undirected --partition hashed | 3,0,/2,1,3/1,7,2",
        "solve ~g.gr --source 1 --target 3 --max-distance 6 --ranks 2 | 3,inf,",
        "solve ~names.tsv --source Köln --ranks 2 --max-distance 29 | Köln,0.0,/\"Bonn, Rhein\",28.5,Köln/'=SUM(A1),inf,",
        "solve ~g.gr --source 1 --ranks 3 --partition ~g.part | 1,0,/2,6,1/3,7,2/4,inf,",
        "solve ~ferry.csv --source a --depart 10 --ranks 6 --grid 2x3 --algorithm semiring-dense | a,0.0,/b,40.0,a/c,45.0,b",
        "solve ~ferry.csv --source a --depart 10 --ranks 2 | a,0.0,/b,40.0,a/c,45.0,b",
        "solve long:n=2,weights=unit --source 1 | 0,1,1/1,0,",
        "solve ~names.tsv --source Köln | Köln,0.0,/\"Bonn, Rhein\",28.5,Köln/'=SUM(A1),29.5,\"Bonn, Rhein\""
      },
      quoteCharacter = '`')
  void solvePrintsCsvInTheUsersIds(String line, String rows) {
    Outcome outcome = run(line);
    assertThat(outcome.out())
        .isEqualTo("vertex,distance,parent\n" + rows.replace('/', '\n') + "\n");
    assertThat(outcome.exit()).isZero();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "solve ~bad.wel --source 0 | bad.wel:2: the weight \"x\" is not a number",
        "solve ~absent.gr --source 1 | absent.gr: there is no such file",
        "solve ~g.gr --source 0 | --source: No vertex has the id \"0\". The ids are 1 to 4",
        "solve ~g.gr --source 1 --target x | --target: No vertex",
        "solve ~g.gr | --source",
        "solve ~g.gr --source 1 --algorithm dijkstr | These are: auto",
        "solve ~g.gr --source 1 --verfy | --verify",
        "solve ~g.gr --source 1 --delta 3 | auto has no parameter delta",
        "solve ~g.gr --source 1 --algorithm delta --delta NaN | positive number",
        "solve ~absent.gr --source 1 --threads 0 | threads must be",
        "solve ~g.gr --source 1 --max-distance far | --max-distance must be a number",
        "solve ~g.gr --source 1 --format xml | no format \"xml\"",
        "solve ~g.gr --source 1 --output ~no/d.csv | does not exist",
        "solve random4:scael=3 --source 1 | give the size",
        "solve ~ferry.csv --source a --algorithm delta | delta cannot take time-dependent costs. Use auto",
        "solve ~ferry.csv --source a --depart NaN | finite number",
        "solve ~g.gr --source 1 --algorithm rho --rho 0 | rho must be a positive whole number",
        "solve ~g.gr --source 1 --algorithm crauser | Give --ranks P or --mpi",
        "solve ~g.gr --source 1 --ranks 2 --algorithm rho | These do: auto",
        "solve ~g.gr --source 1 --ranks 0 | ranks must be",
        "solve ~g.gr --source 1 --ranks 2 --lookahead 1 | auto has no parameter lookahead",
        "solve ~g.gr --source 9 --ranks 3 | No vertex has the id",
        "solve ~loop.wel --source 10 --ranks 2 --algorithm delta | delta cannot take negative weights",
        "solve ~ferry.csv --source a --ranks 2 --algorithm eager | eager cannot take time-dependent costs",
        "solve ~g.gr --source 1 --ranks 4 --grid 3x2 --algorithm delta | R times C",
        "solve ~g.gr --source 1 --ranks 4 --grid 2x2 | auto cannot run on a grid",
        "solve ~g.gr --source 1 --ranks 2 --algorithm delta --with pruning | undirected",
        "solve ~g.gr --source 1 --ranks 2 --partition ~g.part | g.part:1: the rank 2 is not between 0 and 1",
        "solve - --source 1 --ranks 2 | must be in a file",
        "bench ~g.gr | either --source",
        "bench ~g.gr --source 1 --fresh --ranks 2 | one process only",
        "bench ~g.gr --source 1 --parents --ranks 2 | --parents works in one process only",
        "bench ~g.gr --source 1 --scale-weights 0 | must be a positive number",
        "bench ~g.gr --source 1 --scale-weights 1e308 | does not fit in a double",
        "bench ~ferry.csv --source a --scale-weights 2 | is for fixed weights",
        "bench ~g.gr --source 1 --trials 0 | --trials",
        "generate random4:n=4 --output ~g.png | must end in .gr",
        "convert ~absent.gr ~g.png | must end in .gr",
        "convert ~absent.gr ~no/g.wsg | does not exist",
        "convert ~bad.wel ~g.wsg | bad.wel:2: the weight",
        "convert ~ferry.csv ~g.wel | depend on the time of departure",
        "convert ~g.gr | OUT",
        "data | Lists the catalogue",
        "data fetch atlantis | no dataset \"atlantis\"",
        "info ~g.gr extra | \"extra\" is one too many",
        "data lst | no command \"lst\"",
        "slove | solve"
      })
  void badUsageOrInputExitsWithTwoAndItsCause(String line, String cause) {
    Outcome outcome = run(line);
    assertThat(outcome.err()).contains(cause).doesNotContain("\tat ");
    assertThat(outcome.out()).isEmpty();
    assertThat(outcome.exit()).isEqualTo(2);
  }

  @Test
  void aNegativeCycleExitsWithThreeAndIsSpelledOut() {
    Outcome outcome = run("solve ~loop.wel --source 10 --output ~d.csv");
    assertThat(outcome.exit()).isEqualTo(3);
    assertThat(outcome.out()).isEmpty();
    assertThat(outcome.err().lines())
        .last()
        .isEqualTo("There is a negative cycle, of weight -2: 11 -> 12 -> 11");
    assertThat(folder.resolve("d.csv")).doesNotExist();
  }

  @Test
  void aNameWithACommaIsOneSource() {
    assertThat(run(false, "solve", folder + "/names.tsv", "--source", "Bonn, Rhein").out())
        .contains("Köln,inf,", "1.0");
  }

  @Test
  void outputGoesToItsFileAlone() {
    assertThat(run("solve ~g.gr --source 4 --target 4 --output ~d.csv").out()).isEmpty();
    assertThat(folder.resolve("d.csv")).hasContent("vertex,distance,parent\n4,0,\n");
  }

  @Test
  void aTerminalGetsASummaryAndTheFirstRows() {
    Outcome outcome = run(true, "solve", "random4:n=100", "--source", "0");
    assertThat(outcome.out()).hasLineCount(21);
    assertThat(outcome.err()).contains("80 more rows", "100 of 100 vertices reached");
  }

  @Test
  void benchPrintsOneObjectWithItsPromisedFields() {
    JsonObject result =
        JsonParser.parseString(
                run("bench ~g.gr --sources ~g.ss --trials 3 --algorithm delta --json").out())
            .getAsJsonObject();
    assertThat(result.keySet()).contains("median_ms", "prepare_ms");
    assertThat(result.getAsJsonArray("trials_ms")).hasSize(6);
    assertThat(result.get("checksum").toString()).isEqualTo("14");
    assertThat(result.getAsJsonObject("counts").keySet())
        .contains("phases", "insertions", "relaxations");
  }

  @ParameterizedTest
  @ValueSource(strings = {"", " --ranks 2"})
  void benchWithASourceListPrintsTheDimacsResultLines(String ranks) {
    // From 1: three scans, and 2 improves once and 3 twice. From 2: two scans, and one improvement.
    assertThat(run("bench ~g.gr --sources ~g.ss --algorithm dijkstra" + ranks).out())
        .startsWith(
            "p res sp ss stepwave\nf " + folder + "/g.gr " + folder + "/g.ss\ng 4 3 1 9\nt ")
        .contains("\nv 2.500000\ni 2.000000\nc ", "c TEPS");
  }

  @Test
  void aFreshBenchNeverUsesWhatWasPrepared() {
    assertThat(run("bench square:scale=17 --source 0 --trials 1").out()).contains("swept");
    assertThat(run("bench square:scale=17 --source 0 --trials 1 --fresh").out())
        .contains("scans")
        .doesNotContain("swept");
  }

  @Test
  void aBenchWithScaledWeightsFindsScaledDistances() {
    ToDoubleFunction<String> checksum =
        options ->
            JsonParser.parseString(run("bench ~g.gr --source 1 --trials 1 --json" + options).out())
                .getAsJsonObject()
                .get("checksum")
                .getAsDouble();
    assertThat(checksum.applyAsDouble(" --parents --scale-weights 0.25"))
        .isPositive()
        .isEqualTo(checksum.applyAsDouble("") / 4);
  }

  @Test
  void aDashIsStandardOutput() {
    assertThat(run("solve ~g.gr --source 1 --output -").out())
        .isNotEmpty()
        .isEqualTo(run("solve ~g.gr --source 1").out());
  }

  @ParameterizedTest
  @ValueSource(strings = {"", " --undirected", " --ranks 2", " --undirected --ranks 2"})
  void tepsCountsTheInputEdgesOfWhatWasReachedWithoutSelfLoops(String options) throws IOException {
    Files.writeString(folder.resolve("t.wel"), "1 2 5\n2 2 1\n1 2 6\n2 3 1\n4 5 1\n5 5 1\n");
    JsonObject result =
        JsonParser.parseString(run("bench ~t.wel --source 1 --trials 1 --json" + options).out())
            .getAsJsonObject();
    assertThat(result.get("teps").getAsDouble() * result.get("median_ms").getAsDouble() / 1000)
        .isCloseTo(3, Offset.offset(1e-9));
  }

  @Test
  void infoDescribesWhatGenerateWrote() {
    assertThat(run("generate square:n=9,weights=unit --output ~made.wsg.gz").exit()).isZero();
    assertThat(run("info ~made.wsg.gz").out())
        .containsIgnoringWhitespaces(
            "format wsg", "vertices 9", "arcs 24", "ids 0 to 8", "out-degree 2 to 4");
  }

  @ParameterizedTest
  @ValueSource(strings = {"copy.gr", "copy.wel.gz", "copy.csv", "copy.mtx.bz2"})
  void convertKeepsTheDistances(String name) {
    assertThat(run("convert ~g.gr ~" + name + " --undirected").exit()).isZero();
    assertThat(run("solve ~" + name + " --source 3 --target 1").out())
        .isEqualTo("vertex,distance,parent\n3,0,\n2,1,3\n1,7,2\n");
  }

  @ParameterizedTest
  @ValueSource(strings = {"new.gr", "new.mtx.xz", "new.WSG.gz"})
  void convertPutsTheIdsThatAFormatCannotHoldBesideIt(String name) {
    assertThat(run("convert ~loop.wel ~" + name).err()).contains(name + ".ids");
    assertThat(run("info ~" + name).out()).containsIgnoringWhitespaces("ids 10 to");
  }

  @Test
  void helpIsAlsoAWord() {
    assertThat(run("help data list").out()).startsWith("Usage: stepwave data list");
  }

  @Test
  void manyOptionsStandUnderHeadingsWithTheCommonOnesFirst() {
    assertThat(run("solve --help").out())
        .startsWith("Usage: stepwave solve GRAPH --source=ID[,ID...] [OPTIONS]\n")
        .containsSubsequence(
            "Common options:",
            "--target=",
            "--output=",
            "A table's columns:",
            "--convention=",
            "On ranks:",
            "--ranks=");
    assertThat(run("matrix --help").out()).contains("Common options:").doesNotContain("--ranks");
  }

  @Test
  void noArgumentsShowTheCommands() {
    Outcome outcome = run(false);
    assertThat(outcome.err()).contains("solve", "convert", "Examples:");
    assertThat(outcome.exit()).isEqualTo(2);
  }

  @Test
  void algorithmsListsOneNameALine() {
    assertThat(run("algorithms --names").out().lines())
        .startsWith("auto")
        .contains("bfs", "dijkstra", "delta");
  }

  @Test
  void algorithmsSaysWhatEachTakesAndWhereItRuns() {
    assertThat(run("algorithms").out())
        .containsPattern(
            "(?s)ONE PROCESS.*\nrho +non-negative +rho .*--ranks.*\neager +non-negative +lookahead ");
  }

  @Test
  void dataListsTheCatalogueWithItsSizes() {
    assertThat(run("data list").out()).containsPattern("\nwiki-Vote +7,115 +103,689 ");
  }

  @Test
  void graph500PrintsItsResultLines() {
    assertThat(run("graph500 --scale 4 --ranks 2").out())
        .containsPattern("SCALE: +4\nedgefactor: +16\n");
  }

  @Test
  void aRepeatedOptionIsRefused() {
    Outcome outcome = run("solve ~g.gr --source 1 --threads 2 --delta 3 --threads 4");
    assertThat(outcome.err()).contains("'--threads'", "only once");
    assertThat(outcome.exit()).isEqualTo(2);
  }

  /** Runs a line in which ~ stands for the test's folder. */
  private Outcome run(String line) {
    return run(
        false,
        Arrays.stream(line.split(" ", -1))
            .map(word -> word.replace("~", folder + "/"))
            .toArray(String[]::new));
  }

  private static Outcome run(boolean interactive, String... arguments) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    StringWriter err = new StringWriter();
    int exit = Main.run(new Terminal(out, new PrintWriter(err, true), interactive), arguments);
    return new Outcome(exit, out.toString(UTF_8), err.toString());
  }

  private record Outcome(int exit, String out, String err) {}
}
