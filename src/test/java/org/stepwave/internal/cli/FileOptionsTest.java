package org.stepwave.internal.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FileOptionsTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "Nr;Nach;Von;km/7;b;a;1,250 | --source-column von --target-column NACH --weight-column km --decimal-mark , | b,1.25,a",
        "Nr;Nach;Von;km/7;b;a;1,250 | --source-column 3 --target-column 2 --weight-column km --decimal-mark . | b,1250,a",
        "Von,Nach,km/a,b,4 | --header | b,4,a",
        "Von,Nach,km/a,b,4 | --header --ranks 2 | b,4,a",
        "a,b,9,4 | --weight-column 4 | b,4,a",
        "source,target,year/a,b,1999 | --weight-column none | b,1,a"
      })
  void optionsChooseTheColumns(String lines, String options, String row) throws IOException {
    Run run = Run.of("solve", write(lines), "--source a " + options);
    assertThat(run.out())
        .as(run.err())
        .isEqualTo(
            "vertex,distance,parent\na,0" + (row.contains(".") ? ".0" : "") + ",\n" + row + "\n");
  }

  @Test
  void aDoubtfulFirstRowIsRefusedUntilAnOptionSettlesIt() throws IOException {
    Path file = write("Person,Friend/Ann,Bob/Bob,Cy");
    assertThat(Run.of("info", file, "").err())
        .contains("g.csv:1: \"Person,Friend\" may be a header or an arc", "--header");
    assertThat(Run.of("info", file, "--header"))
        .matches(run -> run.exit() == 0 && run.out().contains("vertices    3"));
    assertThat(Run.of("info", file, "--no-header"))
        .matches(run -> run.exit() == 0 && run.out().contains("vertices    5"));
  }

  @Test
  void infoSaysWhatWasUnderstood() throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("g.csv"),
            "To;From;Length (km);Type\nKöln;Bonn;28,5;Undirected\n",
            ISO_8859_1);
    assertThat(Run.of("info", file, "--encoding cp1252").out())
        .isEqualTo(
            """
            format      edges
            encoding    windows-1252
            columns     source is "From", target is "To", weight is "Length (km)", direction is "Type"; each row says whether it is directed
            vertices    2
            arcs        2
            direction   undirected, each edge counted as two arcs
            ids         names, such as "Bonn", "Köln"
            weights     real weights from 28.5 to 28.5
            out-degree  1 to 1, mean 1.00
            """);
  }

  @Test
  void columnsAreForTablesOnly() throws IOException {
    assertThat(Run.of("info", Path.of("random4:n=9"), "--header").err())
        .contains("does not apply to a generator");
    assertThat(Run.of("info", write("p sp 1 0"), "--weight-column 3").err())
        .contains("--weight-column does not apply to the format dimacs");
  }

  private Path write(String lines) throws IOException {
    return Files.writeString(folder.resolve("g.csv"), lines.replace('/', '\n'));
  }

  @ParameterizedTest
  @ValueSource(strings = {"", " --ranks 2"})
  void solveSaysInOneLineWhatItTook(String ranks) throws IOException {
    Path file = write("id,source,target,cost,reverse_cost/1,1,2,5,-1");
    assertThat(Run.of("solve", file, "--source 1" + ranks).err().lines())
        .containsOnlyOnce(
            file
                + ": source is \"source\", target is \"target\", weight is \"cost\", the way back is \"reverse_cost\"; as in pgRouting, a negative cost is no arc");
  }

  @ParameterizedTest
  @ValueSource(strings = {"", " --ranks 2"})
  void aDepartureThatChangesNothingIsRefused(String ranks) throws IOException {
    Run run = Run.of("solve", write("a b 1"), "--source a --depart 10" + ranks);
    assertThat(run.out()).isEmpty();
    assertThat(run.err())
        .containsOnlyOnce("--depart does not apply")
        .contains("--departure-column");
  }

  @Test
  void aParquetFileIsToldHowToGetIn() throws IOException {
    assertThat(Run.of("info", write("PAR1\u0015\u0004\u0015 PAR1"), "").err())
        .contains("Parquet", "stepwave.Graph");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "% sym/5 7 2/9 9 inf | g.wel | 5 7 2/7 5 2/ | leave out the vertices that have none",
        "a b 2/b c 3 | g.wel | 0 1 2/1 2 3/ | their ids are in",
        "1 2/2 3 | g.el | 1 2/2 3/ | 3 vertices, 2 arcs"
      })
  void bareArcsHaveNoCommentTitleOrInfinity(String lines, String name, String arcs, String note)
      throws IOException {
    Run run = Run.of("convert", write(lines), folder.resolve(name) + " --bare");
    assertThat(folder.resolve(name)).content().isEqualTo(arcs.replace('/', '\n'));
    assertThat(run.err()).contains(note);
  }
}
