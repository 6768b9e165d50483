package org.stepwave.lab;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.stepwave.Graphs;
import org.stepwave.Routes;
import org.stepwave.ShortestPaths;
import org.stepwave.graph.Graph;
import org.stepwave.graph.InputException;
import org.stepwave.internal.store.Csr;
import org.stepwave.io.ReadOptions;
import tech.tablesaw.api.DoubleColumn;
import tech.tablesaw.api.IntColumn;
import tech.tablesaw.api.StringColumn;
import tech.tablesaw.api.Table;
import tech.tablesaw.io.csv.CsvReadOptions;

/** Frames to graphs, and graphs and trees to frames. */
class GraphFramesTest {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "from,to,length/Köln,Bonn,28.5/Bonn,Mainz,1.234",
        "id,source,target,cost,reverse_cost/1,10,20,1.5,-1/2,20,30,-1,2/3,30,10,4,5",
        "u,v,key,osmid,oneway,length/12345678901,2,0,7,False,0.00001/2,12345678901,0,8,False,1e20",
        "Source,Target,Type,Weight/a,b,Undirected,3/b,c,Directed,9007199254740993",
        "weight,target,source/4,1,2/5,2,3"
      })
  void aFrameGivesTheGraphThatItsFileGives(String lines) throws IOException {
    Path file = Files.writeString(folder.resolve("arcs.csv"), lines.replace('/', '\n'));
    Table frame =
        Table.read().csv(CsvReadOptions.builder(new StringReader(lines.replace('/', '\n'))));

    assertThat(arcs(Frames.toGraph(frame))).isNotEmpty().isEqualTo(arcs(Graphs.read(file)));
  }

  @Test
  void routesAndMatricesAreFramesWhoseArcsAreTheInputsRows() {
    Table streets =
        Table.read().csv(new StringReader("from,to,cost,metres\nb,c,2,30\na,b,9,5\na,b,1,10\n"));
    Graph graph = Frames.toGraph(streets);
    Routes routes = ShortestPaths.in(graph).routes().summing("metres");
    int[] ends = {graph.vertex("a"), graph.vertex("c")};

    assertThat(Frames.of(routes.between(ends[0], ends[1])).write().toString("csv").lines())
        .containsExactly("step,from,to,arc,weight,distance", "1,a,b,2,1,1", "2,b,c,0,2,3");
    assertThat(Frames.matrix(routes, ends, ends).write().toString("csv").lines())
        .containsExactly(
            "source,target,distance,metres", "a,a,0,0.0", "a,c,3,40.0", "c,a,,", "c,c,0,0.0");
    assertThat(Frames.distances(routes, ends, new int[] {ends[1], ends[1]}).longColumn("distance"))
        .containsExactly(3L, 0L);
    assertThat(Frames.of(routes.between(ends[1], ends[0])).rowCount()).isZero();
  }

  @Test
  void namesStayAsTheyAre() {
    ReadOptions literal = ReadOptions.defaults().literalIds(true);
    String[] names = {"#1", "NA", "007", "7", "a;b\t\"c\", d", "=A1", "% x", "7.0"};
    Table frame =
        Table.create(
            "",
            StringColumn.create("from", names),
            StringColumn.create("to", Collections.nCopies(names.length, "hub")));
    Graph graph = Frames.toGraph(frame, literal);

    assertThat(Frames.of(graph).stringColumn("source").asList()).containsExactly(names);
    assertThat(arcs(Frames.toGraph(Frames.of(graph), literal))).isEqualTo(arcs(graph));
  }

  @Test
  void aGapIsRefusedByItsRowUnlessItIsToBeSkipped() {
    Table frame =
        Table.create(
            "",
            DoubleColumn.create("from", 1, 2, 3e7),
            IntColumn.create("to", 2, 3, 1),
            DoubleColumn.create("cost", 1, Double.NaN, 2));

    assertThatThrownBy(() -> Frames.toGraph(frame))
        .isInstanceOf(InputException.class)
        .hasMessageStartingWith("Row 1 of the frame: ")
        .hasMessageContaining("ReadOptions.skipMissing");
    assertThat(arcs(Frames.toGraph(frame, ReadOptions.defaults().skipMissing())))
        .containsExactly("1 2 1.0", "30000000 1 2.0");
  }

  @Test
  void aColumnInDoubtIsRefusedUntilItIsChosen() {
    Table frame =
        Table.create(
            "",
            IntColumn.create("from", new int[] {1}),
            IntColumn.create("to", new int[] {2}),
            IntColumn.create("lanes", new int[] {3}),
            IntColumn.create("toll", new int[] {4}));

    assertThatThrownBy(() -> Frames.toGraph(frame))
        .hasMessageStartingWith("The frame: ")
        .hasMessageContaining("ReadOptions.weightColumn");
    assertThat(arcs(Frames.toGraph(frame, ReadOptions.defaults().weightColumn("toll"))))
        .containsExactly("1 2 4");
  }

  @Test
  void aTreeHasARowForEachVertexWithExactIntegers() {
    long big = (1L << 60) + 1;
    Graph graph = Graph.builder().arc(10, 20, big).arc(30, 10, 1).build();
    Table tree = Frames.of(ShortestPaths.in(graph).from(0));

    assertThat(tree.longColumn("vertex").asList()).containsExactly(10L, 20L, 30L);
    assertThat(tree.longColumn("distance").asList()).containsExactly(0L, big, null);
    assertThat(tree.longColumn("parent").asList()).containsExactly(null, 10L, null);
  }

  private static List<String> arcs(Graph graph) {
    return IntStream.range(0, graph.arcCount())
        .mapToObj(
            arc ->
                graph.id(Csr.of(graph).tail(arc))
                    + " "
                    + graph.id(graph.head(arc))
                    + " "
                    + Csr.of(graph).weightType().format(Csr.of(graph).weightLabel(arc)))
        .toList();
  }
}
