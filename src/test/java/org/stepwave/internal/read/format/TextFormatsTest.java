package org.stepwave.internal.read.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.stepwave.Graphs;
import org.stepwave.graph.InputException;
import org.stepwave.internal.store.Csr;
import org.stepwave.testing.Arc;

class TextFormatsTest {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "1 2 5\n2 3 7\n",
        "1\t2\t5\r\n\r\n2\t3\t7",
        "1,2,5\r2,3,7\r",
        "\uFEFF1 2 5\n2 3 7\n",
        "# a comment\n% another\n  1   2\t5 \n# more\n2 3 +7\n",
        "1, 2, 5,\n,,\n2, 3, 7,\n",
        "1 2 5 1389000000\n2 3 7 1389000001\n",
        "Source,Target,Weight\n1,2,5\n2,3,7\n",
        "1 2 5\n1 3 inf\n2 3 7\n",
        "c roads\np sp 3 2\na 1 2 5\nc between\na 2 3 7\n",
        "p sp 3 2\r\n\r\na\t1\t2\t5\r\na 02 3 7"
      })
  void untidyTextGivesTheCleanGraph(String text) throws IOException {
    assertThat(Arc.describeAll(read("g.txt", text))).containsExactly("1>2 5", "2>3 7");
  }

  @Test
  void tabsLetNamesHaveSpacesAndCommas() throws IOException {
    assertThat(Arc.describeAll(read("g.tsv", "New York\tKöln, Rhein\t.5\n")))
        .containsExactly("New York>Köln, Rhein 0.5");
    assertThat(Arc.describeAll(read("g.tsv", "1 2 Main St\tMill\t2\n")))
        .containsExactly("1 2 Main St>Mill 2");
  }

  @Test
  void konectHeadersSayHowToReadTheRows() throws IOException {
    assertThat(Arc.describeAll(read("out.a", "% sym unweighted\n1 2 9 1389000000\n")))
        .containsExactly("1>2 1", "2>1 1");
    assertThat(Arc.describeAll(read("out.b", "% bip weighted\n1 1 4\n")))
        .containsExactly("left:1>right:1 4", "right:1>left:1 4");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "coordinate real general/% note/2 2 2/1 2 0/2 2 -1.5 | 1>2 0.0, 2>2 -1.5",
        "coordinate pattern symmetric/2 2 2/2 1/1 1 | 1>1 1, 1>2 1, 2>1 1",
        "coordinate integer skew-symmetric/2 2 1/2 1 -12 | 1>2 12, 2>1 -12",
        "array integer general/2 2/1/2/3/4 | 1>1 1, 1>2 3, 2>1 2, 2>2 4",
        "array integer symmetric/2 2/1/2/3 | 1>1 1, 1>2 2, 2>1 2, 2>2 3",
        "array real skew-symmetric/2 2/0.5 | 1>2 -0.5, 2>1 0.5"
      })
  void matrixMarketIsToldByItsBanner(String lines, String arcs) throws IOException {
    assertThat(
            String.join(
                ", ",
                Arc.describeAll(
                    read("g.txt", "%%MatrixMarket matrix " + lines.replace('/', '\n')))))
        .isEqualTo(arcs);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "g.graph | 3 1/3//1// | 1>3 1, 3>1 1",
        "g.metis | % note/2 1 001/2 7/% note/1 7 | 1>2 7, 2>1 7",
        "g.graph | 2 1 111 2/9 8 8 2 7/9 8 8 1 7 | 1>2 7, 2>1 7",
        "g.graph | 2 2 10/9 1 2/9 1 | 1>1 1, 1>2 1, 2>1 1",
        "unnamed | 4 3/2 3 4/1/1/1 | 1>2 1, 1>3 1, 1>4 1, 2>1 1, 3>1 1, 4>1 1"
      })
  void metisHasALineForEachVertex(String name, String lines, String arcs) throws IOException {
    Csr graph = read(name, lines.replace('/', '\n'));
    assertThat(String.join(", ", Arc.describeAll(graph))).isEqualTo(arcs);
    assertThat(graph.isUndirected()).isTrue();
  }

  @Test
  void isolatedVerticesAreKept() throws IOException {
    Files.writeString(folder.resolve("g.v"), "1\n2\n9\n");
    assertThat(read("g.e", "1 2 0.5\n").vertexCount()).isEqualTo(3);
    assertThat(read("g.gr", "p sp 4 1\na 1 2 6\n").vertexCount()).isEqualTo(4);
  }

  @Test
  void linesAreCountedRightAcrossBufferEdges() {
    assertThatThrownBy(() -> read("g.el", "10 200\r\n".repeat(400_000) + "1\r\n"))
        .hasMessageContaining("g.el:400001:");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "g.wel | 0 1 1/1 2 NaN | g.wel:2: the weight is missing: column 3 is \"NaN\"",
        "g.wel | 0 1 -inf | g.wel:1: the weight \"-inf\"",
        "g.wel | 0 1 1d | not a number",
        "g.wel | 0 1 1e999 | does not fit in a double",
        "g.wel | 0 1 9223372036854775808 | does not fit in 64 bits",
        "g.wel | 0 1 4/1 2 | g.wel:2: this row has 2 fields, but the first has 3",
        "g.el | 0 1/1 2 5 | g.el:2: this row has 3 fields",
        "g.el | # nothing | no arcs",
        "g.csv | 1,,4 | column 2 is empty",
        "g.gr | p sp 3 3/a 1 2 6 | declares 3 arcs but has 1",
        "g.gr | p sp 3 2000000000 | declares 2000000000 arcs but has 0",
        "g.gr | p sp 3 1/a 1 2 6/a 2 3 1 | g.gr:3: there are more arcs",
        "g.gr | p sp 3 1/a 0 2 6 | g.gr:2: the vertex 0 is not between 1 and 3",
        "g.gr | a 1 2 6 | g.gr:1: expected \"p sp VERTICES ARCS\"",
        "g.gr | p max 2 1/a 1 2 6 | expected \"p sp",
        "g.gr | p sp 2 1/a 1 2 | g.gr:2: expected \"a TAIL",
        "g.gr | p sp 2000000000 0 | -Xmx",
        "g.ss | p aux sp ss 1/s 4 | expected \"p sp VERTICES ARCS\"",
        "g.gr | p sp 90000000 0 | 90000000 vertices for only 0 arcs",
        "g.gr | p sp 3000000000 0 | g.gr:1: the number of vertices 3000000000 is not between",
        "g.gr | p sp 3 3000000000 | 3,000,000,000 arcs are too many",
        "g.graph | 1 2 5/2 3 7 | give ReadOptions.format(\"edges\")",
        "g.graph | 3 1/2/1 | declares 3 vertices but has lines for 2",
        "g.graph | 2 1/2/1//1 | g.graph:5: this METIS file has more lines",
        "g.graph | 2 2/2/1 | declares 2 edges but has 1",
        "g.graph | 2 1 1/2 5/1 6 | with the same weight",
        "g.graph | 2 1 1/2/1 | g.graph:2: expected \"NEIGHBOUR WEIGHT",
        "g.graph | 2 1/1/0 | g.graph:3: the METIS neighbour 0 is not between 1 and 2",
        "g.txt | <!DOCTYPE html>/<html lang=en> | a web page",
        "g.mtx | 2 2 1/1 2 3 | g.mtx:1: expected \"%%MatrixMarket",
        "g.mtx | %%MatrixMarket matrix coordinate complex general | complex numbers",
        "g.mtx | %%MatrixMarket matrix coordinate real general/2 3 0 | g.mtx:2: a graph's matrix is square",
        "g.mtx | %%MatrixMarket matrix coordinate real symmetric/2 1 -215 | size line",
        "g.mtx | %%MatrixMarket matrix coordinate real general/2 2 2/1 2 3 | declares 2 entries but has 1",
        "g.mtx | %%MatrixMarket matrix array real general/1 1/5/6 | g.mtx:4: there are more entries",
        "g.csv | source,target,departure,weight/a,b,0,1 | Graphs.readProfiles",
        "g.csv | source,target,departure,weight/a,b,0,1/a,b,0,2 | g.csv:3: The arc from a to b has two weights",
        "g.csv | source,target,departure,weight/a,b,8:30,1 | g.csv:2: the departure \"8:30\" is not a number",
        "g.csv | source,target,departure/a,b,0 | g.csv:1: expected \"source,target,departure,weight\""
      })
  void aBadFileIsRefusedWithItsPlaceAndCause(String name, String lines, String message) {
    assertThatThrownBy(() -> read(name, lines.replace('/', '\n')))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll(name, message);
  }

  @Test
  void sourceListsAndCoordinatesAreInTheGraphsIds() throws IOException {
    Csr graph = read("g.gr", "p sp 2 0\n");
    Path sources = Files.writeString(folder.resolve("g.ss"), "c list\np aux sp ss 2\ns 2\ns 1\n");
    assertThat(DimacsLists.sources(sources, graph::vertex)).containsExactly(1, 0);
    Path places = Files.writeString(folder.resolve("g.co"), "p aux sp co 2\nv 2 -5 6\nv 1 3 4\n");
    assertThat(DimacsLists.coordinates(places, graph))
        .isDeepEqualTo(new double[][] {{3, -5}, {4, 6}});
    Files.writeString(sources, "p aux sp ss 1\ns 3\n");
    assertThatThrownBy(() -> DimacsLists.sources(sources, graph::vertex))
        .hasMessageContaining("g.ss:2: No vertex has the id \"3\"");
  }

  private Csr read(String name, String text) throws IOException {
    return Csr.of(Graphs.read(Files.writeString(folder.resolve(name), text)));
  }
}
