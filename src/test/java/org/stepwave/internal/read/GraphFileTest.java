package org.stepwave.internal.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.stepwave.Graphs;
import org.stepwave.graph.Graph;
import org.stepwave.internal.store.Csr;
import org.stepwave.testing.Arc;

class GraphFileTest {
  /** One arc, 0 → 1 of weight 7, laid out by hand from the format's description. */
  private static final byte[] WSG =
      HexFormat.of()
          .parseHex(
              "01"
                  + "0100000000000000"
                  + "0200000000000000"
                  + "0000000000000000"
                  + "0100000000000000"
                  + "0100000000000000"
                  + "0100000007000000"
                  + "0000000000000000"
                  + "0000000000000000"
                  + "0100000000000000"
                  + "0000000007000000");

  @TempDir Path folder;

  @Test
  void wsgIsReadAndWrittenByteForByte() throws IOException {
    Csr graph = Csr.of(Graphs.read(Files.write(folder.resolve("no-extension"), WSG)));
    assertThat(Arc.describeAll(graph)).containsExactly("0>1 7");
    Graphs.write(graph, folder.resolve("g.wsg"));
    assertThat(folder.resolve("g.wsg")).hasBinaryContent(WSG);
  }

  @ParameterizedTest
  @CsvSource({
    "g.wsg, rmat:scale=12",
    "g.wsg.gz, road:scale=10",
    "g.wsg.bz2, rmat:scale=8",
    "g.mtx.xz, 'square:scale=8,weights=real'",
    "g.csv, 'rmat:scale=8,m=100,undirected=true'",
    "g.gr, rmat:scale=8",
    "g.gr.gz, 'random4:scale=8,weights=real'",
    "g.wel, 'rmat:scale=8,m=100'",
    "g.wel.gz, 'rmat:scale=8,undirected=true,max-weight=9000000000'"
  })
  void whatIsWrittenReadsBackTheSame(String name, String specification) {
    Csr graph = Csr.of(Graphs.generate(specification));
    Graphs.write(graph, folder.resolve(name));
    Csr read = Csr.of(Graphs.read(folder.resolve(name)));
    assertThat(read.vertexCount()).isEqualTo(graph.vertexCount());
    assertThat(numberedArcs(read)).isEqualTo(numberedArcs(graph));
  }

  @Test
  void csvKeepsNamesAndDirectionAndRunsNoFormula() throws IOException {
    Csr graph =
        Csr.of(
            Graph.builder()
                .arc("=SUM(A1)", "#a, \"b\"", 2.5)
                .arc("-7", "c;d", 1)
                .vertex("%")
                .undirected()
                .build());
    Path file = folder.resolve("g.csv");
    Graphs.write(graph, file);
    assertThat(Files.readString(file))
        .startsWith("source,target,weight,type\n'=SUM(A1),\"#a, \"\"b\"\"\",2.5,Undirected\n");
    Csr read = Csr.of(Graphs.read(file));
    assertThat(read).hasToString(graph.toString());
    assertThat(Arc.describeAll(read)).isEqualTo(Arc.describeAll(graph));
  }

  @Test
  void aMatrixHasOneEntryForACellAndOneTriangleIfSymmetric() {
    Csr graph =
        Csr.of(
            Graph.builder().arc(1, 2, 7).arc(1, 2, 3).arc(1, 2, 3).arc(2, 2, 0).vertex(3).build());
    Path file = folder.resolve("g.mtx");
    Graphs.write(graph, file);
    assertThat(file)
        .hasContent("%%MatrixMarket matrix coordinate integer general\n3 3 2\n1 2 3\n2 2 0");
    Graphs.write(graph.toUndirected(), file);
    assertThat(file)
        .hasContent("%%MatrixMarket matrix coordinate integer symmetric\n3 3 2\n2 1 3\n2 2 0");
  }

  @Test
  void aHeaderIsNotTrustedWithMemory() throws IOException {
    byte[] boastful = WSG.clone();
    boastful[4] = 0x77;
    assertThatThrownBy(() -> Graphs.read(Files.write(folder.resolve("g.wsg"), boastful)))
        .hasMessageContaining("it is shorter");
  }

  @Test
  void aFileThatCannotBeOpenedIsNamed() {
    assertThatThrownBy(() -> Graphs.read(folder.resolve("absent.gr")))
        .hasMessageEndingWith("absent.gr: there is no such file or folder.");
    assertThatThrownBy(() -> Graphs.read(folder)).hasMessageContaining("this is a folder");
  }

  @Test
  void aFailedWriteLeavesTheOldFileAndNothingElse() throws IOException {
    Path file = Files.write(folder.resolve("g.wsg"), WSG);
    assertThatThrownBy(() -> Graphs.write(Graphs.generate("random4:n=5,weights=real"), file))
        .hasMessageContaining("Write .gr or .wel");
    assertThat(file).hasBinaryContent(WSG);
    assertThat(folder.toFile().list()).containsExactly("g.wsg");
  }

  private static List<String> numberedArcs(Csr graph) {
    return IntStream.range(0, graph.arcCount())
        .mapToObj(arc -> graph.tail(arc) + " " + graph.head(arc) + " " + graph.weight(arc))
        .sorted()
        .toList();
  }
}
