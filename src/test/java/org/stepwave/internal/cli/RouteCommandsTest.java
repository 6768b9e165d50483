package org.stepwave.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The commands route, matrix and prepare, and what solve shows of arcs and origins. */
class RouteCommandsTest {
  private static final String STREETS =
      """
      from,to,minutes,metres,oneway,name
      Bonn,Köln,30,28500,no,B9
      Bonn,Köln,20,33000,yes,A555
      Köln,=Ulm,200.5,440000,no,A3
      "Au, Sieg",Köln,50,,yes,
      """;

  @TempDir Path folder;
  private Path streets;

  @BeforeEach
  void writeStreets() throws IOException {
    streets = Files.writeString(folder.resolve("streets.csv"), STREETS);
  }

  @Test
  void routePrintsThePairsInOrderWithTheirSums() throws IOException {
    Run run =
        run(
            "route",
            "--sum metres --pairs "
                + file(
                    "origin,destination\nBonn,=Ulm\nKöln,Bonn\nBonn,\"Au, Sieg\"\nBonn,Bonn\n\"Au, Sieg\",Köln\n"));
    assertThat(run.out())
        .isEqualTo(
            """
            source,target,distance,metres
            Bonn,'=Ulm,220.5,473000
            Köln,Bonn,30.0,28500
            Bonn,"Au, Sieg",inf,inf
            Bonn,Bonn,0.0,0
            "Au, Sieg",Köln,50.0,
            """);
    assertThat(run.err()).doesNotContain("warning");
  }

  @Test
  void pathsHaveARowForEachArc() throws IOException {
    Run run =
        run("route", "--paths --sum metres --pairs " + file("Bonn,=Ulm\nBonn,\"Au, Sieg\"\n"));
    assertThat(run.out())
        .isEqualTo(
            """
            source,target,step,from,to,arc,weight,distance,metres
            Bonn,'=Ulm,1,Bonn,Köln,1,20.0,20.0,33000
            Bonn,'=Ulm,2,Köln,'=Ulm,2,200.5,220.5,473000
            Bonn,"Au, Sieg",,,,,,inf,inf
            """);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "1 3\n3 1\n",
        "1,3\r\n\r\n3,1",
        "\ufeffsource;target\n1;3\n3;1\n",
        "# note\nfrom\tto\n1\t3\n3\t1\n",
        "a,b\n1,3\n3,1\n",
        "trip,target,source,people\nx,3,1,5\ny,1,3,6\n",
        ",from_id,to_id\n0,1.0,3.0\n1,3.0,1.0\n",
        "\"from\" \"to\"\n\"1\" 1 3\n\"2\" 3 1\n",
        " source | target \n--------+--------\n      1 |      3\n      3 |      1\n(2 rows)\n",
        "source,target,distance\n1,3,5\n3,1,inf\n",
        "c note\np aux sp p2p 2\nq 1 3\nq 3 1\n"
      })
  void pairsAreReadAsTablesAre(String pairs) throws IOException {
    Run run = Run.of("route", file("1 2 2\n2 3 3\n"), "--pairs " + file(pairs));
    assertThat(run.out()).as(run.err()).isEqualTo("source,target,distance\n1,3,5\n3,1,inf\n");
    assertThat(run.err()).doesNotContain("warning");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          source,target/Bonn,Köln/Bonn,Mainz | :3: No vertex has the id "Mainz"
          Bon,Köln/Bonn,Köln                 | :1: No vertex has the id "Bon"
          Bon,Kln/Bonn,Köln                  | :1: No vertex has the id "Bon"
          source,target/Bonn                 | :2: field 2 is empty
          Bonn/Köln                          | not clear which columns of
          /                                  | there are no pairs
          p aux sp p2p 2/q Bonn Köln         | declares 2 pairs
          """)
  void badPairsAreRefusedBeforeAnythingIsPrinted(String pairs, String message) throws IOException {
    Run run = run("route", "--pairs " + file(pairs.replace('/', '\n')));
    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.out()).isEmpty();
    assertThat(run.err()).contains(message);
  }

  @Test
  void aListThatDeclaresNoPairsGivesNoRows() throws IOException {
    Run run = run("route", "--pairs " + file("p aux sp p2p 0\n"));
    assertThat(run.out()).as(run.err()).isEqualTo("source,target,distance\n");
  }

  @Test
  void matrixPrintsEachSourceToEachTargetWithinTheBound() {
    assertThat(
            run("matrix", "--sources Köln,Bonn --targets Bonn,=Ulm,Bonn --max-distance 200.5")
                .out())
        .isEqualTo(
            """
            source,target,distance
            Köln,Bonn,30.0
            Köln,'=Ulm,200.5
            Köln,Bonn,30.0
            Bonn,Bonn,0.0
            Bonn,'=Ulm,inf
            Bonn,Bonn,0.0
            """);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Au, Sieg\n=Ulm\n",
        "id\r\n\"Au, Sieg\"\r\n'=Ulm\r\n\r\n",
        "# note\n\"Au, Sieg\",=Ulm",
        "\"x\"\n\"Au, Sieg\"\n\"=Ulm\"\n",
        ",0\n0,\"Au, Sieg\"\n1,=Ulm\n",
        "nearest;depot;trucks\nBonn;Au, Sieg;3\nKöln;=Ulm;\n"
      })
  void aListInAFileServesForTheTargetsToo(String list) throws IOException {
    assertThat(
            run("matrix", "--sources @" + file(list))
                .out()
                .lines()
                .map(line -> line.replaceAll(".*,", "")))
        .containsExactly("distance", "0.0", "250.5", "inf", "0.0");
  }

  @Test
  void aTableOfIdsIsRefusedUnlessOneColumnIsClearlyMeant() throws IOException {
    assertThat(run("matrix", "--sources @" + file("id,zone\nBonn,Köln\n")).err())
        .contains(":1: the vertices' ids may be under \"id\" or \"zone\"");
    assertThat(run("matrix", "--sources @" + file("x\nBonn,Köln\n")).err())
        .contains(":2: under the title \"x\", each line must have one id");
  }

  @Test
  void aMisspeltFirstIdIsNoTitle() throws IOException {
    assertThat(run("matrix", "--sources @" + file("Bon\nKöln\n")).err())
        .contains(":1: No vertex has the id \"Bon\"");
  }

  @Test
  void solveShowsTheNearestSourceTheLastArcAndSums() {
    assertThat(
            run("solve", "--source Bonn,=Ulm --show origin,arc --sum metres --sum minutes").out())
        .isEqualTo(
            """
            vertex,distance,parent,origin,arc,metres,minutes
            Bonn,0.0,,Bonn,,0,0.0
            Köln,20.0,Bonn,Bonn,1,33000,20.0
            '=Ulm,0.0,,'=Ulm,,0,0.0
            "Au, Sieg",inf,,,,inf,inf
            """);
  }

  @Test
  void reverseGivesTheDistancesToTheSource() {
    assertThat(run("solve", "--source Bonn --reverse --show arc").out())
        .isEqualTo(
            """
            vertex,distance,parent,arc
            Bonn,0.0,,
            Köln,30.0,Bonn,0
            '=Ulm,230.5,Köln,2
            "Au, Sieg",80.0,Köln,3
            """);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          solve   | --source Bonn --sum feet         | there is no column "feet"
          solve   | --source Bonn --sum name         | streets.csv:2: the value "B9" is not a number
          solve   | --source Bonn --show parent      | --show takes origin and arc
          solve   | --source Bonn --reverse --ranks 2 | work in one process
          matrix  | --sources Bonn,Mainz             | --sources: No vertex has the id "Mainz"
          matrix  | --sources @nowhere.txt           | nowhere.txt
          prepare | --output streets.wsg             | must end in .stepwave
          prepare | --output a.stepwave --only all   | --only takes trees or routes
          """)
  void badOptionsAreRefused(String command, String options, String message) {
    Run run = run(command, options);
    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.err()).contains(message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          solve  | --source Bonn --show origin,arc --sum metres --sum minutes
          solve  | --source Bonn --reverse --verify
          solve  | --source Bonn --undirected
          solve  | --source Bonn --ranks 3
          matrix | --sources Bonn,Köln,=Ulm --sum metres
          """)
  void everyCommandTakesAPreparedFileAsItTakesTheTable(String command, String options) {
    Path saved = prepared("");
    Run fromSaved = Run.of(command, saved, options);
    assertThat(fromSaved.exit()).as(fromSaved.err()).isZero();
    assertThat(fromSaved.out()).isEqualTo(run(command, options).out());
  }

  @Test
  void aPreparedFileSaysWhatItHoldsAndCanBeWeighedByAnotherColumn() throws IOException {
    Files.writeString(streets, STREETS.replace("50,,", "50,60000,"));
    Path saved = prepared("");
    assertThat(Run.of("info", saved, "").out()).contains("for routes", "\"minutes\", \"metres\"");
    assertThat(
            Run.of(
                    "matrix",
                    saved,
                    "--sources Bonn --targets Köln --weight-column metres --sum minutes")
                .out())
        .endsWith("Bonn,Köln,28500,30.0\n");
    assertThat(Run.of("solve", prepared("--no-arc-ids"), "--source Bonn --show arc").err())
        .contains("without arc ids");
  }

  @Test
  void timeDependentCostsAreSearchedPlainly() throws IOException {
    Path ferry = file("source,target,departure,weight\nA,B,0,90\nA,B,30,20\nB,C,0,5\n");
    assertThat(Run.of("matrix", ferry, "--sources A --targets C,B --depart 10").out())
        .endsWith("A,C,45.0\nA,B,40.0\n");
    assertThat(Run.of("route", ferry, "--paths --pairs " + file("A,C")).out())
        .endsWith("A,C,1,A,B,0,50.0,50.0\nA,C,2,B,C,2,5.0,55.0\n");
    assertThat(Run.of("solve", ferry, "--source C --reverse").err())
        .contains("--reverse needs fixed costs");
  }

  private Path prepared(String options) {
    Path saved = folder.resolve("streets.stepwave");
    assertThat(run("prepare", options + " --output " + saved).exit()).isZero();
    return saved;
  }

  private Run run(String command, String options) {
    return Run.of(command, streets, "--weight-column minutes " + options);
  }

  private Path file(String text) throws IOException {
    return Files.writeString(Files.createTempFile(folder, "input", ".txt"), text);
  }
}
