package org.stepwave.internal.read.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.CancellationException;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.stepwave.Graphs;
import org.stepwave.internal.read.GraphFile;
import org.stepwave.internal.read.table.ReadSettings;
import org.stepwave.internal.store.Csr;
import org.stepwave.io.ReadOptions;

/** Texts of several megabytes, which threads parse in parts. */
class LargeTextTest {
  private static final int ROWS = 200_000;

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({"1, 5, 9", "3, 5, 9", "9000, 5, 0.5", "-40000000000000, 5, 9000000000", "3, late, 9"})
  void theLastRowCanChangeTheKindOfIdsAndWeights(long spacing, String lastHead, String lastWeight)
      throws IOException {
    IntFunction<String> row =
        i ->
            i < ROWS
                ? i * spacing + " " + (i + 1) * spacing + " " + i
                : "0 " + lastHead + " " + lastWeight;
    Csr graph = Csr.of(Graphs.read(write("g.wel", ROWS + 1, row)));
    assertThat(graph.arcCount()).isEqualTo(ROWS + 1);
    for (int i = 0; i < ROWS; i++) {
      int arc = graph.firstArc(graph.vertex(i * spacing));
      if (graph.head(arc) != graph.vertex((i + 1) * spacing) || graph.weight(arc) != i) {
        throw new AssertionError("row " + i);
      }
    }
    int last = graph.endArc(graph.vertex(0)) - 1;
    assertThat(graph.id(graph.head(last))).isEqualTo(lastHead);
    assertThat(graph.weight(last)).isEqualTo(Double.parseDouble(lastWeight));
    int position = graph.vertex(lastHead);
    assertThat(position == graph.vertexCount() - 1)
        .isEqualTo(lastHead.equals("late") || spacing < 0);
  }

  @Test
  void theFirstOfSeveralFaultsIsReportedWithAnyLineEnds() throws IOException {
    List<String> ends = List.of("\n", "\r", "\r\n");
    Path file =
        Files.writeString(
            folder.resolve("g.wel"),
            IntStream.range(0, 3 * ROWS)
                .mapToObj(
                    i ->
                        (i >= ROWS && i % 50_000 == 0 ? "1 2 x" : i + " 200 300") + ends.get(i % 3))
                .collect(Collectors.joining()));
    assertThatThrownBy(() -> Graphs.read(file)).hasMessageContaining("g.wel:200001:");
  }

  @Test
  void aLateDecimalCommaCastsDoubtOnThePoints() throws IOException {
    Path file = write("g.tsv", ROWS, i -> i < ROWS - 1 ? "100\t200\t1.250" : "1\t2\t28,5");
    assertThatThrownBy(() -> Graphs.read(file))
        .hasMessageContaining("g.tsv:1: the weight \"1.250\" is ambiguous");
  }

  @Test
  void metisVerticesAreCountedAcrossParts() throws IOException {
    IntFunction<String> ring =
        v -> v == 0 ? ROWS + " " + ROWS : (v % ROWS + 1) + " " + ((v + ROWS - 2) % ROWS + 1);
    Csr graph = Csr.of(Graphs.read(write("g.graph", ROWS + 1, ring)));
    int v = graph.vertex(190_000);
    assertThat(
            IntStream.range(graph.firstArc(v), graph.endArc(v))
                .mapToObj(arc -> graph.id(graph.head(arc))))
        .containsExactly("189999", "190001");
  }

  @Test
  void aHubsLineMayBeLongerThanAPart() throws IOException {
    int n = 2 * ROWS;
    String hub =
        IntStream.rangeClosed(2, n).mapToObj(Integer::toString).collect(Collectors.joining(" "));
    Csr graph =
        Csr.of(
            Graphs.read(
                write("g.graph", n + 1, v -> v == 0 ? n + " " + (n - 1) : v == 1 ? hub : "1")));
    assertThat(graph.outDegree(0)).isEqualTo(n - 1);
  }

  @Test
  void aLineBeyondTheLimitIsRefused() throws IOException {
    Path file = write("g.gr", 2, i -> i == 0 ? "p sp 1 0" : "c".repeat(Lines.LONGEST_LINE + 1));
    assertThatThrownBy(() -> Graphs.read(file)).hasMessageContaining("g.gr:2: this line is longer");
  }

  @Test
  void quotedLineBreaksAreKeptTogetherAcrossParts() throws IOException {
    Csr graph =
        Csr.of(
            Graphs.read(
                write("g.csv", ROWS, i -> i == 0 ? "from,to,cost,note" : "1,2,3,\"x\n4,5,6,y\"")));
    assertThat(graph).matches(read -> read.vertexCount() == 2 && read.arcCount() == ROWS - 1);
  }

  @Test
  void realWeightsAreThoseThatJavaParses() throws IOException {
    SplittableRandom random = new SplittableRandom(1);
    List<String> weights =
        IntStream.range(0, 20_000)
            .mapToObj(
                i ->
                    random.nextLong(-1L << i % 40, 1L << i % 40)
                        + "."
                        + random.nextLong(1L << i % 37)
                        + (i % 9 == 0 ? "e-" + i % 320 : ""))
            .toList();
    Csr graph = Csr.of(Graphs.read(write("g.wel", weights.size(), i -> "0 1 " + weights.get(i))));
    assertThat(IntStream.range(0, graph.arcCount()).mapToDouble(graph::weight).toArray())
        .isEqualTo(
            weights.stream().mapToDouble(weight -> Double.parseDouble(weight) + 0.0).toArray());
  }

  @Test
  void anInterruptStopsTheReading() throws IOException {
    Path file = write("g.wel", 3 * ROWS, i -> "100 200 300");
    ReadProgress interrupter = (bytes, total) -> Thread.currentThread().interrupt();
    assertThatThrownBy(
            () -> GraphFile.read(file, ReadSettings.of(ReadOptions.defaults()), interrupter))
        .isInstanceOf(CancellationException.class);
    assertThat(Thread.interrupted()).isTrue();
  }

  private Path write(String name, int count, IntFunction<String> line) throws IOException {
    return Files.write(folder.resolve(name), IntStream.range(0, count).mapToObj(line).toList());
  }
}
