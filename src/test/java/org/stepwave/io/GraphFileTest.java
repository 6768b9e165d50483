package org.stepwave.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.stepwave.Graphs;
import org.stepwave.graph.Graph;
import org.stepwave.graph.InputException;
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
    Graph graph = Graphs.read(Files.write(folder.resolve("no-extension"), WSG));
    assertThat(Arc.describeAll(graph)).containsExactly("0>1 7");
    Graphs.write(graph, folder.resolve("g.wsg"));
    assertThat(folder.resolve("g.wsg")).hasBinaryContent(WSG);
  }

  @ParameterizedTest
  @CsvSource({
    "g.wsg, rmat:scale=12",
    "g.wsg.gz, road:scale=10",
    "g.gr, rmat:scale=8",
    "g.gr.gz, 'random4:scale=8,weights=real'",
    "g.wel, 'rmat:scale=8,m=100'",
    "g.wel.gz, 'rmat:scale=8,undirected=true,max-weight=9000000000'"
  })
  void whatIsWrittenReadsBackTheSame(String name, String specification) {
    Graph graph = Graphs.generate(specification);
    Graphs.write(graph, folder.resolve(name));
    Graph read = Graphs.read(folder.resolve(name));
    assertThat(read.vertexCount()).isEqualTo(graph.vertexCount());
    assertThat(numberedArcs(read)).isEqualTo(numberedArcs(graph));
  }

  @ParameterizedTest
  @ValueSource(strings = {"g.wsg", "g.wsg.gz", "g.gr", "g.gr.gz", "g.wel"})
  void damagedBytesGiveAGraphOrAnInputError(String name) throws IOException {
    Path file = folder.resolve(name);
    Graphs.write(Graphs.generate("random4:n=5"), file);
    byte[] sound = Files.readAllBytes(file);
    int refused = 0;
    for (int seed = 0; seed < 200; seed++) {
      Random random = new Random(seed);
      byte[] damaged =
          Arrays.copyOf(sound, seed % 3 == 0 ? 1 + random.nextInt(sound.length + 9) : sound.length);
      damaged[random.nextInt(damaged.length)] = (byte) random.nextInt();
      Files.write(file, damaged);
      Throwable thrown = catchThrowable(() -> Graphs.read(file).reversed());
      if (thrown != null) {
        assertThat(thrown)
            .as("seed " + seed)
            .isInstanceOf(InputException.class)
            .hasMessageContaining(name);
        refused++;
      }
    }
    assertThat(refused).isGreaterThan(50);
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

  private static List<String> numberedArcs(Graph graph) {
    return IntStream.range(0, graph.arcCount())
        .mapToObj(arc -> graph.tail(arc) + " " + graph.head(arc) + " " + graph.weight(arc))
        .sorted()
        .toList();
  }
}
