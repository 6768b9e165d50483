package org.stepwave.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.stepwave.Algorithm;
import org.stepwave.Graphs;
import org.stepwave.ShortestPaths;
import org.stepwave.internal.read.Reading;
import org.stepwave.internal.store.Csr;
import org.stepwave.semiring.BestPaths;
import org.stepwave.semiring.Semiring;
import org.stepwave.testing.LightestPath;

/** No path passes through a TNTP network's zones, whatever finds the paths. */
@Timeout(120)
class ZonesTest {
  @TempDir Path folder;

  /** The short way from 1 to 4 leads through the zone 2. No link touches 5. */
  private static final String NETWORK =
      """
    <NUMBER OF ZONES> 2
    <NUMBER OF NODES> 5
    <FIRST THRU NODE> 3
    <NUMBER OF LINKS> 5
    <END OF METADATA>

    ~ init_node term_node capacity length free_flow_time ;
    1 3 900 1 10 ;
    3 2 900 1 10 ;
    2 4 900 1 10 ;
    3 4 900 9 10 ;
    4 1 900 1 10;
    """;

  private Path file;

  @BeforeEach
  void writeNetwork() throws IOException {
    file = Files.writeString(folder.resolve("town_net.tntp"), NETWORK);
  }

  static Stream<String> solvers() {
    return Stream.concat(
        Algorithm.all().stream()
            .map(Algorithm::name)
            .filter(name -> !name.equals("bfs"))
            .map(name -> "--algorithm " + name),
        Stream.of("--ranks 2", "--ranks 4 --grid 2x2 --algorithm semiring-sparse"));
  }

  @ParameterizedTest
  @MethodSource("solvers")
  void aPathStartsOrEndsInAZone(String solver) {
    assertThat(solve("--source 1 " + solver)).isEqualTo("1,0, 2,2,3 3,1,1 4,10,3 5,inf,");
    assertThat(solve("--source 2 " + solver)).isEqualTo("1,2,4 2,0, 3,inf, 4,1,2 5,inf,");
    assertThat(solve("--source 1,2 " + solver)).isEqualTo("1,0, 2,0, 3,1,1 4,1,2 5,inf,");
  }

  @Test
  void routesAndMatricesKeepTheRuleInASavedGraphToo() {
    Path saved = folder.resolve("town.stepwave");
    Run.of("prepare", file, "--output " + saved);
    for (Path graph : List.of(file, saved)) {
      assertThat(Run.of("matrix", graph, "--sources 1,2 --targets 4 --sum capacity").out())
          .endsWith("1,4,10,1800\n2,4,1,900\n");
    }
  }

  @Test
  void theLibraryKeepsTheRuleForEachSourceAndForAnySemiring() {
    Csr graph = Csr.of(Graphs.read(file));
    int far = graph.vertex(4);
    assertThat(
            ShortestPaths.in(graph)
                .prepareTrees()
                .fromEach(new int[] {0, 1}, tree -> tree.verify().distanceTo(far)))
        .containsExactly(10.0, 1.0);
    Semiring minPlus = new LightestPath(graph);
    assertThat(BestPaths.bySparseProducts(graph, minPlus, 0).valueOf(far)).isEqualTo(10);
    assertThat(BestPaths.byDenseProducts(graph, minPlus, 0).pathTo(far)).containsExactly(0, 2, 3);
  }

  @Test
  void theSummarySaysWhenTheRuleIsOff() {
    assertThat(Run.of("solve", file, "--source 1").err())
        .contains("weight is \"length\"", "no path passes through the zones 1 to 2");
    Run run = Run.of("solve", file, "--source 1 --through-zones");
    assertThat(run.out()).contains("4,3,2");
    assertThat(run.err()).contains("paths may pass through every node");
  }

  @Test
  void aFormatThatWouldLoseTheRuleIsNotWritten() {
    Path copy = folder.resolve("copy.gr");
    assertThat(Run.of("convert", file, copy.toString()).err()).contains("--through-zones");
    assertThat(copy).doesNotExist();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "LINKS> 5 | LINKS> 6 | declares 6 links but has 5",
        "NODES> 5 | NODES> 2000000000 | town_net.tntp",
        "3 4 900 9 10 | 3 4 9 10 | town_net.tntp:11: this link has 4 fields",
        "<NUMBER OF LINKS> 5 | ~ | no <NUMBER OF LINKS>"
      })
  void aBrokenNetworkIsRefused(String right, String wrong, String message) throws IOException {
    Reading.of(file, NETWORK.replace(right, wrong), "").assertIsRefused(message);
  }

  @Test
  void anEmptyFieldBetweenTabsMattersOnlyIfItIsUsed() throws IOException {
    String text = NETWORK.replace("3 4 900 9 10 ;", "\t3\t4\t\t9\t10\t;");
    Reading.of(file, text, "").assertGives("1>3 1, 2>4 1, 3>2 1, 3>4 9, 4>1 1");
    Reading.of(file, text, "--weight-column capacity")
        .assertIsRefused("town_net.tntp:11: the weight is missing");
  }

  private String solve(String options) {
    Run run = Run.of("solve", file, options + " --verify");
    assertThat(run.exit()).as(run.err()).isZero();
    return run.out().lines().skip(1).collect(Collectors.joining(" "));
  }
}
