package org.stepwave;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.stream.IntStream;
import org.assertj.core.data.Percentage;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.stepwave.graph.Graph;
import org.stepwave.graph.GraphBuilder;
import org.stepwave.internal.store.Csr;
import org.stepwave.solver.PathTree;
import org.stepwave.testing.SharedFiles;
import org.stepwave.testing.Solvers;

/** Answers that other people computed, on their own files. */
class PublishedAnswersTest {
  @Test
  void everySolverGetsNewYorkRight() {
    Graph roads = Graphs.read(SharedFiles.dataset("USA-road-d.NY.gr.gz"));
    for (Algorithm algorithm : Solvers.weighted()) {
      PathTree tree = ShortestPaths.in(roads).using(algorithm).from(roads.vertex(1)).verify();
      assertThat(tree.reachedCount()).isEqualTo(264_346);
      assertThat(tree.checksum()).as(algorithm.name()).isEqualTo(186_686_642_878L);
      assertThat(tree.exactDistanceTo(roads.vertex(264_346))).isEqualTo(495_306);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "sssp-dir-input.e, sssp-dir-output, 1, false",
    "sssp-undir-input.e, sssp-undir-output, 1, true",
    "example-directed.e, example-directed-SSSP, 1, false",
    "example-undirected.e, example-undirected-SSSP, 2, true",
    "example-directed.e, example-directed-BFS, 1, false",
    "example-undirected.e, example-undirected-BFS, 2, true"
  })
  void everySolverGivesTheGraphalyticsAnswers(
      String edges, String answers, String source, boolean undirected) throws IOException {
    Graph read = Graphs.read(SharedFiles.specimen("graphalytics/" + edges));
    Graph graph = undirected ? read.toUndirected() : read;
    List<String> expected = Files.readAllLines(SharedFiles.specimen("graphalytics/" + answers));
    assertThat(expected).hasSize(graph.vertexCount());
    for (Algorithm algorithm : Algorithm.all()) {
      if (Solvers.countsHops(algorithm) != answers.endsWith("BFS")) {
        continue;
      }
      // The weights have two decimals, so a solver for integers gets them in hundredths.
      int scale =
          Solvers.thatTake(Csr.of(graph)).stream()
                  .anyMatch(taker -> taker.name().equals(algorithm.name()))
              ? 1
              : 100;
      PathTree tree =
          ShortestPaths.in(scale == 1 ? graph : inHundredths(graph))
              .using(algorithm)
              .from(graph.vertex(source));
      for (String line : expected) {
        String[] fields = line.replace("" + Long.MAX_VALUE, "Infinity").split(" ", -1);
        assertThat(tree.distanceTo(graph.vertex(fields[0])) / scale)
            .as("%s, vertex %s", algorithm, fields[0])
            .isCloseTo(Double.parseDouble(fields[1]), Percentage.withPercentage(0.01));
      }
    }
  }

  @ParameterizedTest
  @CsvSource({
    "gapbs/4.el, 13, 256",
    "gapbs/4.wel, 13, 256",
    "gapbs/4.gr, 14, 256",
    "konect/foodweb-baydry.konect, 128, 2137",
    "konect/out.moreno_taro_taro, 22, 78",
    "networkrepository/fb-pages-food.edges, 620, 2102",
    "snap/email-Eu-core.txt, 1005, 25571",
    "snap/soc-sign-bitcoinotc.csv.gz, 5881, 35592",
    "csv/got-edges.csv, 107, 352"
  })
  void filesAsPublishedHaveTheirPublishersSizes(String name, int vertices, int arcs) {
    Graph graph = Graphs.read(SharedFiles.specimen(name));
    assertThat(List.of(graph.vertexCount(), graph.arcCount())).containsExactly(vertices, arcs);
  }

  private static Graph inHundredths(Graph graph) {
    GraphBuilder builder = Graph.builder();
    IntStream.range(0, graph.vertexCount()).mapToObj(graph::id).forEach(builder::vertex);
    IntStream.range(0, graph.arcCount())
        .forEach(
            arc ->
                builder.arc(
                    graph.id(Csr.of(graph).tail(arc)),
                    graph.id(graph.head(arc)),
                    Math.round(100 * graph.weight(arc))));
    return builder.build();
  }
}
