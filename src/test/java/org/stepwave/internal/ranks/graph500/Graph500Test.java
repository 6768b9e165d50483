package org.stepwave.internal.ranks.graph500;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jgrapht.Graphs;
import org.jgrapht.alg.connectivity.ConnectivityInspector;
import org.jgrapht.graph.DefaultEdge;
import org.jgrapht.graph.Pseudograph;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.stepwave.internal.generate.Generator;
import org.stepwave.internal.ranks.RankAlgorithm;
import org.stepwave.internal.ranks.RankSettings;
import org.stepwave.internal.ranks.comm.ThreadRanks;
import org.stepwave.internal.ranks.load.GraphPart;
import org.stepwave.internal.ranks.partition.Partition;

class Graph500Test {
  @Test
  void theStatisticsAreThoseOfTheSpecification() {
    ResultLines lines = new ResultLines();
    lines.addKernel("sssp", new double[] {4, 1, 3, 2}, new double[] {12, 12, 12, 12});
    Map<String, String> printed = parse(lines.toString());
    // The rates are 3, 4, 6 and 12. Their inverses differ from their mean by ±1/24 and ±3/24.
    Map.of(
            "min_time", 1.0,
            "firstquartile_time", 1.5,
            "median_time", 2.5,
            "thirdquartile_time", 3.5,
            "max_time", 4.0,
            "stddev_time", Math.sqrt(5.0 / 3),
            "mean_nedge", 12.0,
            "median_TEPS", 5.0,
            "harmonic_mean_TEPS", 4.8,
            "harmonic_stddev_TEPS", Math.sqrt(20.0) / 24 / 3 * 4.8 * 4.8)
        .forEach(
            (name, value) ->
                assertThat(Double.parseDouble(printed.get("sssp_" + name)))
                    .as(name)
                    .isCloseTo(value, withinPercentage(1e-6)));
  }

  @ParameterizedTest
  @CsvSource({"3, AUTO", "2, DELTA", "2, CRAUSER", "4, BELLMAN_FORD"})
  void theRootsAndTheirEdgesDoNotDependOnTheRanksOrTheAlgorithm(
      int ranks, RankAlgorithm algorithm) {
    Map<String, String> alone = run(1, RankAlgorithm.DIJKSTRA, 8);
    Map<String, String> together = run(ranks, algorithm, 8);
    assertThat(together)
        .containsEntry("SCALE", "8")
        .containsEntry("NBFS", "64")
        .containsEntry("num_mpi_processes", "" + ranks)
        .containsEntry("bfs_harmonic_mean_TEPS", "0")
        .containsEntry("sssp_mean_nedge", alone.get("sssp_mean_nedge"));
  }

  @Test
  void theKernelThatIsNotRunHasEveryLineOfTheOther() {
    Map<String, String> lines = run(1, RankAlgorithm.AUTO, 4);
    assertThat(lines.keySet().stream().filter(name -> name.startsWith("sssp_")))
        .hasSize(21)
        .allSatisfy(name -> assertThat(lines).containsEntry(name.replace("sssp", "bfs"), "0"));
  }

  @Test
  void selfLoopsAreNotCountedAndParallelEdgesAre() {
    Pseudograph<Long, DefaultEdge> edges = new Pseudograph<>(DefaultEdge.class);
    Tuples tuples = ThreadRanks.run(1, world -> new Tuples(world, Generator.graph500(8, 16, 1)));
    for (int i = 0; i < tuples.size(); i++) {
      if (tuples.starts.getLong(i) != tuples.ends.getLong(i)) {
        Graphs.addEdgeWithVertices(edges, tuples.starts.getLong(i), tuples.ends.getLong(i));
      }
    }
    int most =
        new ConnectivityInspector<>(edges)
            .connectedSets().stream()
                .mapToInt(component -> component.stream().mapToInt(edges::degreeOf).sum() / 2)
                .max()
                .orElseThrow();
    assertThat(Double.parseDouble(run(3, RankAlgorithm.AUTO, 8).get("sssp_max_nedge")))
        .isEqualTo(most);
  }

  @Test
  void aTinyGraphHasAsManyRootsAsItCan() {
    assertThat(Integer.parseInt(run(3, RankAlgorithm.AUTO, 2).get("NBFS"))).isBetween(2, 4);
  }

  @Test
  void theTuplesAndTheRootsAreAsSpecified() {
    ThreadRanks.run(
        1,
        world -> {
          Tuples tuples = new Tuples(world, Generator.graph500(10, 16, 1));
          assertThat(tuples.size()).isEqualTo(16 << 10);
          double[] weights =
              IntStream.range(0, tuples.size()).mapToDouble(tuples::weight).toArray();
          assertThat(Arrays.stream(weights)).allMatch(weight -> weight >= 0 && weight < 1);
          assertThat(Arrays.stream(weights).average().orElseThrow()).isBetween(0.49, 0.51);
          int[] degrees = new int[1 << 10];
          for (int i = 0; i < tuples.size(); i++) {
            if (tuples.starts.getLong(i) != tuples.ends.getLong(i)) {
              degrees[(int) tuples.starts.getLong(i)]++;
              degrees[(int) tuples.ends.getLong(i)]++;
            }
          }
          // A tuple is a loop with the probability (0.57 + 0.05)^10, so about 137 are.
          assertThat(tuples.size() - Arrays.stream(degrees).sum() / 2).isBetween(100, 175);
          int[] roots =
              Graph500.drawRoots(new GraphPart(world, tuples.asGraph(), Partition::block, 1), 1);
          assertThat(roots).hasSize(64).doesNotHaveDuplicates();
          assertThat(Arrays.stream(roots)).allMatch(root -> degrees[root] > 0);
          return true;
        });
  }

  private static Map<String, String> run(int ranks, RankAlgorithm algorithm, int scale) {
    RankSettings settings = new RankSettings(algorithm);
    return parse(
        ThreadRanks.run(
            ranks,
            world -> new Graph500(world, Partition::block, settings).run(scale, 1, done -> {})));
  }

  private static Map<String, String> parse(String lines) {
    return lines
        .lines()
        .map(line -> line.split(": +", -1))
        .collect(Collectors.toMap(pair -> pair[0], pair -> pair[1]));
  }
}
