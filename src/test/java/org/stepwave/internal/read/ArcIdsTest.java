package org.stepwave.internal.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.stepwave.Graphs;
import org.stepwave.ShortestPaths;
import org.stepwave.graph.Graph;
import org.stepwave.internal.store.Csr;
import org.stepwave.io.ReadOptions;
import org.stepwave.solver.Route;

/** An arc's id is its place in the file, whatever the format makes of the rows. */
class ArcIdsTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          a.gr      | p sp 3 3/a 3 1 5/c note/a 1 2 6/a 1 2 4 | 3>1#0 1>2#1 1>2#2
          a.csv     | from,to,cost/b,a,1//# note/a,b,inf/,,/a,c,2 | b>a#0 a>c#3
          a.csv     | from,to,length/2,1,1/from,to,length/1,2,2 | 2>1#0 1>2#1
          a.csv     | from,to,length/1,NA,1/2,,1/1,2,/3.0,1,7 | 3>1#3
          a.csv     | id,source,target,cost,reverse_cost/9,1,2,5,6/8,2,3,-1,7/7,3,4,-1,-1/6,4,1,1,-1 | 1>2#0 2>1#0 3>2#1 4>1#3
          a.csv     | from,to,length,oneway/1,2,5,no/2,3,6,-1/3,1,7,yes | 1>2#0 2>1#0 3>2#1 3>1#2
          a.mtx     | %%MatrixMarket matrix coordinate real symmetric/3 3 2/3 2 1.5/2 1 2.5 | 3>2#0 2>3#0 2>1#1 1>2#1
          a.mtx     | %%MatrixMarket matrix coordinate integer skew-symmetric/2 2 1/2 1 4 | 2>1#0 1>2#0
          a.graph   | 3 2/2/1 3/2 | 1>2#0 2>1#0 2>3#1 3>2#1
          a.txt     | b a {'weight': 2}/a b {'weight': 3} | b>a#0 a>b#1
          a.graphml | <graphml><graph edgedefault="undirected"><node id="x"></node><edge source="y" target="x"></edge><edge source="x" target="z" directed="true"></edge></graph></graphml> | y>x#0 x>y#0 x>z#1
          """)
  void inEveryFormat(String name, String lines, String arcs) throws IOException {
    Path file =
        Files.writeString(
            folder.resolve(name), name.endsWith("ml") ? lines : lines.replace('/', '\n') + "\n");
    assertThat(
            describe(
                Csr.of(
                    Graphs.read(
                        file,
                        name.equals("a.csv")
                            ? ReadOptions.defaults().skipMissing()
                            : ReadOptions.defaults()))))
        .containsExactlyInAnyOrder(arcs.split(" ", -1));
  }

  /** It is parsed in several runs and on several threads, and its ids are settled afterwards. */
  @ParameterizedTest
  @ValueSource(strings = {"%d", "v%d", "%d.0"})
  void inALargeTableWithItsColumns(String spelling) throws IOException {
    int rows = 150_000;
    StringBuilder text = new StringBuilder("from,to,weight,oneway,row\n");
    for (int row = 0; row < rows; row++) {
      text.append(spelling.formatted(row * 7 % 1000))
          .append(',')
          .append(spelling.formatted(1000 + row % 31))
          .append(',');
      text.append(row % 11 == 0 ? "" : row)
          .append(row % 3 == 0 ? ",no," : ",yes,")
          .append(row)
          .append('\n');
    }
    Csr graph =
        Csr.of(
            Graphs.read(
                Files.writeString(folder.resolve("large.csv"), text),
                ReadOptions.defaults().skipMissing().keepColumns("row")));
    for (Csr each : List.of(graph, graph.reversed(), graph.toUndirected())) {
      IntToDoubleFunction column = each.column("row");
      assertThat(IntStream.range(0, each.arcCount()))
          .isNotEmpty()
          .allMatch(
              arc ->
                  each.arcId(arc) == each.weightLabel(arc)
                      && column.applyAsDouble(arc) == each.weight(arc));
    }
    assertThat(graph.weightsById()).hasSize(rows).startsWith(Double.POSITIVE_INFINITY, 1, 2);
  }

  @Test
  void theyLeaveTheArcNumbersAloneAndCanBeDeclined() throws IOException {
    Path file = Files.writeString(folder.resolve("a.txt"), "2 1 7\n1 3 8\n1 2 9\n");
    Csr graph = Csr.of(Graphs.read(file));
    Csr without = Csr.of(Graphs.read(file, ReadOptions.defaults().withoutArcIds()));
    assertThat(IntStream.range(0, 3).mapToDouble(graph::weight)).containsExactly(8.0, 9.0, 7.0);
    assertThat(IntStream.range(0, 3).mapToDouble(without::weight)).containsExactly(8.0, 9.0, 7.0);
    assertThat(graph.weightsById()).containsExactly(7, 8, 9);
    assertThat(without.hasArcIds()).isFalse();
    assertThatThrownBy(() -> without.arcId(0)).hasMessageContaining("without arc ids");
    assertThatThrownBy(without::weightsById).hasMessageContaining("without arc ids");
  }

  @Test
  void theWayBackHasItsOwnWeightAndItsOwnColumn() throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("a.csv"),
            "source,target,cost,reverse_cost,cost_s,reverse_cost_s,name\n1,2,5,6,50,60,High St\n2,3,-1,7,-1,70,\n");
    Csr graph = Csr.of(Graphs.read(file, ReadOptions.defaults().keepAllColumns()));
    assertThat(graph.columns()).containsExactly("cost", "cost_s", "reverse_cost_s");
    assertThat(graph.weightsById()).containsExactly(5, 7);
    assertThat(graph.reverseWeightsById()).containsExactly(6, 7);
    assertThat(ShortestPaths.in(graph).routes().between(2, 0).sum("cost_s")).isEqualTo(130);
    Route bySeconds = ShortestPaths.in(graph.withWeights("cost_s")).routes().between(2, 0);
    assertThat(bySeconds.exactDistance()).isEqualTo(130);
    assertThat(bySeconds.sum("cost")).isEqualTo(13);
    double closed = Double.POSITIVE_INFINITY;
    Csr oneWay = graph.withWeights(new double[] {1, 2}, new double[] {closed, 3});
    assertThat(describe(oneWay)).containsExactly("1>2#0", "3>2#1");
    assertThat(oneWay.reverseWeightsById()).containsExactly(closed, 3);
  }

  @Test
  void sumsToAVertexGoTheRightWayThoughTheWeightsAreTheSameBothWays() throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("a.csv"),
            "link_id,a_node,b_node,direction,distance,time_ab,time_ba\n1,1,2,0,5,10,90\n");
    Csr graph =
        Csr.of(
            Graphs.read(file, ReadOptions.defaults().weightColumn("distance").keepColumns("time")));
    assertThat(graph.isUndirected()).isTrue();
    assertThat(ShortestPaths.in(graph).from(0).sums("time")).containsExactly(0, 10);
    assertThat(ShortestPaths.in(graph.reversed()).from(0).sums("time")).containsExactly(0, 90);
  }

  @Test
  void anUndirectedGraphStaysSoUnlessItsDirectionsDiffer() {
    Csr graph = Csr.of(Graph.builder().arc(0, 1, 5).arc(1, 2, 6).undirected().build());
    assertThat(graph.withWeights(new long[] {1, 2}).isUndirected()).isTrue();
    Csr uphill = graph.withWeights(new double[] {1, 2}, new double[] {10, 20});
    assertThat(uphill.isUndirected()).isFalse();
    assertThat(
            ShortestPaths.in(uphill)
                .routes()
                .distances(new int[] {0, 2}, new int[] {2, 0})
                .toArray())
        .containsExactly(3, 30);
  }

  @Test
  void aTravelTimesIdIsItsFirstRow() throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("a.csv"),
            "source,target,departure,weight\nb,c,0,1\nb,c,5,2\na,b,0,3\nb,c,9,2\n");
    assertThat(describe(Csr.of(Graphs.readProfiles(file).graph())))
        .containsExactlyInAnyOrder("b>c#0", "a>b#2");
  }

  @Test
  void badWeightsAreRefused() {
    Csr graph = Csr.of(Graph.builder().arc(0, 1, 5).arc(1, 2, 6).undirected().build());
    assertThatThrownBy(() -> graph.withWeights(new double[4]))
        .hasMessageContaining("each of the 2 arc ids, and not 4");
    assertThatThrownBy(() -> graph.withWeights(new double[] {1, Double.NaN}))
        .hasMessageContaining("arc id 1 is NaN");
  }

  private static List<String> describe(Csr graph) {
    return IntStream.range(0, graph.arcCount())
        .mapToObj(
            arc ->
                graph.id(graph.tail(arc))
                    + ">"
                    + graph.id(graph.head(arc))
                    + "#"
                    + graph.arcId(arc))
        .toList();
  }
}
