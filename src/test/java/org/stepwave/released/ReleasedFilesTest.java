package org.stepwave.released;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.stepwave.Graphs;
import org.stepwave.ShortestPaths;
import org.stepwave.graph.Graph;
import org.stepwave.internal.store.Csr;
import org.stepwave.solver.Route;
import org.stepwave.testing.Arc;

/**
 * The second promise: what users stored with a release opens whole. The files are as that release
 * wrote them, and are never written again.
 */
class ReleasedFilesTest {
  private static final Path RELEASE = Path.of("src/test/released/143c6f3");
  private static final Path SAVED_1 = Path.of("src/test/released/stepwave-1");

  /**
   * The expected arcs are those that the release was given to write. Only .wel and .csv keep the
   * ids, .gr has no mark for an undirected graph, and .mtx keeps the lightest of parallel arcs.
   */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          integers.csv integers.wel integers.csv.xz | INTEGER | false | 10 20 30 40 50 | 10>20=7 10>20=9 20>30=0 30>30=2 30>10=-3 30>40=2147483647
          integers.gr integers.gr.gz                | INTEGER | false | 1 2 3 4 5 | 1>2=7 1>2=9 2>3=0 3>3=2 3>1=-3 3>4=2147483647
          integers.mtx integers.mtx.bz2             | INTEGER | false | 1 2 3 4 5 | 1>2=7 2>3=0 3>3=2 3>1=-3 3>4=2147483647
          integers.wsg integers.wsg.gz              | INTEGER | false | 0 1 2 3 4 | 0>1=7 0>1=9 1>2=0 2>2=2 2>0=-3 2>3=2147483647
          undirected.csv undirected.wel             | INTEGER | true  | 1 2 3 | 1>2=4 2>1=4 2>3=5 3>2=5 3>3=1
          undirected.mtx                            | INTEGER | true  | 1 2 3 | 1>2=4 2>1=4 2>3=5 3>2=5 3>3=1
          undirected.gr                             | INTEGER | false | 1 2 3 | 1>2=4 2>1=4 2>3=5 3>2=5 3>3=1
          undirected.wsg                            | INTEGER | true  | 0 1 2 | 0>1=4 1>0=4 1>2=5 2>1=5 2>2=1
          wide.csv wide.wel wide.gr wide.mtx        | INTEGER | false | 1 2 | 1>2=9007199254740993
          names.csv names.wel                       | REAL    | false | Köln =A1 a,b NA 007 1e+05 | Köln>=A1=28.5 =A1>a,b=1.0E-7 a,b>NA=3.0 NA>007=0.1 007>1e+05=1.0E300
          names.gr names.mtx                        | REAL    | false | 1 2 3 4 5 6 | 1>2=28.5 2>3=1.0E-7 3>4=3.0 4>5=0.1 5>6=1.0E300
          """)
  void aGraphFileOpensWhole(
      String names, String type, boolean undirected, String ids, String arcs) {
    for (String name : names.split(" ", -1)) {
      Graph graph = Graphs.read(RELEASE.resolve("graphs").resolve(name));
      assertThat(Csr.of(graph).weightType()).as(name).hasToString(type);
      assertThat(graph.isUndirected()).as(name).isEqualTo(undirected);
      assertThat(IntStream.range(0, graph.vertexCount()).mapToObj(graph::id))
          .as(name)
          .containsExactly(ids.split(" ", -1));
      assertThat(Arc.describeAll(Csr.of(graph)))
          .map(arc -> arc.replace(' ', '='))
          .as(name)
          .containsExactlyInAnyOrder(arcs.split(" ", -1));
    }
  }

  /** It was a table with two costs a row, and new weights then closed its third row. */
  @Test
  void aSavedGraphOfVersion1OpensWhole() {
    Graph graph = Graphs.read(SAVED_1.resolve("names.stepwave"));
    double none = Double.POSITIVE_INFINITY;
    assertThat(IntStream.range(0, graph.vertexCount()).mapToObj(graph::id))
        .containsExactly("Köln", "=A1", "a,b", "far", "away");
    assertThat(Arc.describeAll(Csr.of(graph)))
        .containsExactly("=A1>Köln 30.0", "Köln>=A1 28.5", "a,b>=A1 4.0");
    assertThat(graph.reverseWeightsById()).containsExactly(30, 4, none, none);
    assertThat(graph.columns()).containsExactly("cost_s", "reverse_cost_s", "metres", "cost");
    assertThat(graph.withWeights("cost").weightsById()).containsExactly(28.5, 4, 7, none);
    Route route = ShortestPaths.in(graph).routes().between(2, 0);
    assertThat(route.arcIds()).containsExactly(1, 0);
    assertThat(route.sum("cost_s")).isEqualTo(5);
    assertThat(route.sum("metres")).isNaN();
    long[] ones = {1, 1, 1, 1};
    assertThat(graph.withWeights(ones, ones).arcCount()).isEqualTo(4);
  }

  /**
   * Each is a path through 0, 10, … 1990, whose nth arc weighs n forward and 2n back, but for a
   * first of −1.
   */
  @ParameterizedTest
  @CsvSource({"path.stepwave.gz, 19900", "negative.stepwave.gz, 19898"})
  void soDoesWhatWasPreparedInIt(String name, int length) {
    Graph graph = Graphs.read(SAVED_1.resolve(name));
    int last = graph.vertex(1990);
    assertThat(ShortestPaths.in(graph).from(0).verify().exactDistanceTo(last)).isEqualTo(length);
    assertThat(graph.cache().parts()).containsKey("contraction");
    assertThat(
            ShortestPaths.in(graph)
                .routes()
                .distances(new int[] {0, last}, new int[] {last, 0})
                .toArray())
        .containsExactly(length, 39800);
    assertThat(ShortestPaths.in(graph).routes().between(last, 0).arcIds())
        .hasSize(199)
        .startsWith(397, 395);
  }
}
