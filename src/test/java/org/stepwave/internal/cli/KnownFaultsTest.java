package org.stepwave.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.stepwave.Algorithm;
import org.stepwave.Graphs;
import org.stepwave.ShortestPaths;
import org.stepwave.testing.EngineChecks;

/** Small inputs of the kinds that other shortest-path libraries have got wrong. */
class KnownFaultsTest {
  @TempDir Path folder;

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      value = {
        "a chain of equal weights | g.wel | 0 1 2/1 2 2/2 3 2/3 4 2/4 5 2/5 6 2 | --source 0 --algorithm delta --delta 2 | 0,0/1,2/2,4/3,6/4,8/5,10/6,12",
        "a tiny bucket width | g.wel | 0 1 2000000000/1 2 1/2 3 2000000000 | --source 0 --algorithm delta --delta 1 | 0,0/1,2000000000/2,2000000001/3,4000000001",
        "rounding at a bucket's edge | g.wel | 0 1 1.7/1 2 1 | --source 0 --algorithm delta --delta 0.1 | 0,0.0/1,1.7/2,2.7",
        "a certificate with unreached arcs | g.wel | 0 1 1/2 3 1 | --source 0 --verify | 0,0/1,1/2,inf/3,inf",
        "a negative arc | g.wel | 0 1 2/0 2 5/2 1 -4/1 3 1 | --source 0 | 0,0/1,1/2,5/3,2",
        "zero and tiny weights | g.wel | 0 1 0/1 2 1e-12/0 2 1 | --source 0 | 0,0.0/1,0.0/2,1.0E-12",
        "a cycle of weight zero | g.wel | 0 1 1/1 2 3/2 1 -3/2 3 1 | --source 0 | 0,0/1,1/2,4/3,5",
        "an unreachable negative loop | g.wel | 0 1 2/2 2 -1/2 1 -5 | --source 0 | 0,0/1,2/2,inf",
        "isolated vertices | g.gr | p sp 4 1/c note/a 1 2 6 | --source 1 | 1,0/2,6/3,inf/4,inf",
        "ids past 53 bits | g.txt | 1 4294967297 2/4294967297 9007199254740993 3 | --source 1 | 1,0/4294967297,2/9007199254740993,5",
        "Windows lines and blank rows | g.txt | '0 1 4\r/\r/1 2 5' | --source 0 | 0,0/1,4/2,9",
        "a symmetric matrix | g.mtx | %%MatrixMarket matrix coordinate real symmetric/3 3 3/2 1 4/3 2 1/3 3 9 | --source 1 | 1,0/2,4/3,5",
        "a spreadsheet with names | g.csv | '\uFEFFFrom;To;Distance\r/Köln;Bonn;28,5\r/Bonn;\"Frankfurt; Main\";171,25\r/;;\r/' | --source Köln | Köln,0.0/Bonn,28.5/Frankfurt; Main,199.75"
      })
  void theDistancesAreRight(String kind, String name, String lines, String options, String rows)
      throws IOException {
    assertThat(distances(solve(name, lines, options))).containsExactly(rows.split("/", -1));
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      value = {
        "a sum past 32 bits | 0 1 1500000000/1 2 1500000000/0 2 2000000000/2 3 2000000000 | 0,0/1,1500000000/2,2000000000/3,4000000000",
        "parallel arcs | 0 1 7/0 1 3/0 1 5 | 0,0/1,3"
      })
  void everyAlgorithmGetsTheDistances(String kind, String lines, String rows) throws IOException {
    for (String algorithm : weightedAlgorithms()) {
      assertThat(distances(solve("g.wel", lines, "--source 0 --algorithm " + algorithm)))
          .as(algorithm)
          .containsExactly(rows.split("/", -1));
    }
  }

  /** So small a graph never reaches the engine of {@code auto}, so here it has more vertices. */
  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      value = {
        "a chain of equal weights | 0 1 2/1 2 2/2 3 2/3 4 2 | 0,0,/1,2,0/2,4,1/3,6,2/4,8,3",
        "huge and tiny weights | 0 1 2000000000/1 2 1/2 3 2000000000 | 0,0,/1,2000000000,0/2,2000000001,1/3,4000000001,2",
        "rounding at a bucket's edge | 0 1 1.7/1 2 1 | 0,0.0,/1,1.7,0/2,2.7,1",
        "unreached arcs | 0 1 1/2 3 1 | 0,0,/1,1,0/2,inf,/3,inf,",
        "zero and tiny weights | 0 1 0/1 2 1e-12/0 2 1 | 0,0.0,/1,0.0,0/2,1.0E-12,1",
        "a sum past 32 bits | 0 1 1500000000/1 2 1500000000/0 2 2000000000/2 3 2000000000 | 0,0,/1,1500000000,0/2,2000000000,0/3,4000000000,2",
        "a sum that is the largest int | 0 1 2147483646/1 2 1/2 3 0 | 0,0,/1,2147483646,0/2,2147483647,1/3,2147483647,2",
        "a sum past 53 bits | 0 1 9007199254740992/1 2 1 | 0,0,/1,9007199254740992,0/2,9007199254740993,1",
        "parallel arcs | 0 1 7/0 1 3/0 1 5 | 0,0,/1,3,0",
        "a tie of weight zero | 0 1 3/0 2 3/1 2 0/2 1 0 | 0,0,/1,3,0/2,3,0"
      })
  void theEngineGetsTheDistancesAndParents(String kind, String lines, String rows)
      throws IOException {
    String apart =
        IntStream.range(10, 10 + EngineChecks.ENOUGH_VERTICES)
            .mapToObj(v -> "/" + v + " " + (v + 1) + " 2")
            .collect(Collectors.joining());
    Run run = solve("g.wel", lines + apart, "--source 0 --verify");
    assertThat(run.exit()).as(run.err()).isZero();
    assertThat(run.out().lines().skip(1)).startsWith(rows.split("/", -1));
    EngineChecks.assertRanAlone(ShortestPaths.in(Graphs.read(folder.resolve("g.wel"))).from(0));
  }

  @Test
  void aTieOfWeightZeroMakesNoCycleOfParents() throws IOException {
    for (String algorithm : weightedAlgorithms()) {
      Run run =
          solve("g.wel", "2 0 3/2 1 3/0 1 0", "--source 2 --undirected --algorithm " + algorithm);
      assertThat(run.out().replace("vertex,distance,parent\n", ""))
          .as(algorithm)
          .isIn("0,3,2\n1,3,2\n2,0,\n", "0,3,1\n1,3,2\n2,0,\n", "0,3,2\n1,3,0\n2,0,\n");
    }
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      value = {
        "a negative arc for Dijkstra | g.wel | 0 1 2/0 2 5/2 1 -4/1 3 1 | --source 0 --algorithm dijkstra | 2 | negative/-4",
        "a negative cycle | g.wel | 10 11 4/11 12 1/12 13 1/13 11 -3/13 14 1/12 10 -4 | --source 10 | 3 | 11/12/13",
        "not a number | g.wel | 0 1 1/1 2 NaN | --source 0 | 2 | g.wel:2",
        "a file cut short | g.gr | p sp 3 3/a 1 2 6/a 2 3 1 | --source 1 | 2 | g.gr/3 arcs",
        "an unknown source | g.gr | p sp 2 1/a 1 2 6 | --source 0 | 2 | \"0\"/1 to 2"
      })
  void aRefusalSaysWhy(
      String kind, String name, String lines, String options, int exit, String words)
      throws IOException {
    Run run = solve(name, lines, options);
    assertThat(run.exit()).isEqualTo(exit);
    assertThat(run.err()).contains(words.split("/", -1)).doesNotContain("\tat ");
    assertThat(run.out()).isEmpty();
  }

  private static List<String> weightedAlgorithms() {
    List<String> names =
        Algorithm.all().stream().map(Algorithm::name).filter(name -> !name.equals("bfs")).toList();
    assertThat(names).contains("auto", "dijkstra", "delta");
    return names;
  }

  private Run solve(String name, String lines, String options) throws IOException {
    return Run.of(
        "solve", Files.writeString(folder.resolve(name), lines.replace('/', '\n')), options);
  }

  private static List<String> distances(Run run) {
    assertThat(run.exit()).as(run.err()).isZero();
    return run.out().lines().skip(1).map(row -> row.substring(0, row.lastIndexOf(','))).toList();
  }
}
