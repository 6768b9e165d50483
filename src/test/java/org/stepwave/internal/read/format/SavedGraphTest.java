package org.stepwave.internal.read.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.stepwave.Graphs;
import org.stepwave.ShortestPaths;
import org.stepwave.graph.Graph;
import org.stepwave.graph.InputException;
import org.stepwave.graph.SearchCache.State;
import org.stepwave.internal.file.ArrayFile;
import org.stepwave.internal.file.ArrayQueue;
import org.stepwave.internal.generate.Reweighting;
import org.stepwave.internal.store.Csr;
import org.stepwave.internal.store.GraphArrays;
import org.stepwave.solver.PathTree;
import org.stepwave.testing.Arc;

class SavedGraphTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "road:n=110000, 0",
    "'road:n=110000', 5000",
    "'road:n=5000', 5000",
    "'kronecker:scale=14', 0",
    "'kronecker:scale=14,weights=real', 0"
  })
  void whatWasPreparedIsThereAtOnceAndAnswersTheSame(String specification, int shift) {
    Csr generated = Csr.of(Graphs.generate(specification));
    Csr graph = shift > 0 ? Reweighting.shift(generated, shift, 1) : generated;
    ShortestPaths before = ShortestPaths.in(graph).threads(1).prepare();
    Csr loaded = savedAndLoaded(graph);
    assertThat(loaded.cache().state()).isEqualTo(State.PREPARED);
    assertThat(loaded.cache().routeState() == State.PREPARED)
        .isEqualTo(graph.cache().routeState() == State.PREPARED);
    ShortestPaths after = ShortestPaths.in(loaded).threads(1);
    int source = graph.tail(0);
    PathTree tree = after.from(source).verify();
    assertThat(tree.distances()).isEqualTo(before.from(source).distances());
    assertThat(tree.counts().totals()).isEqualTo(before.from(source).counts().totals());
    int[] some = new Random(1).ints(8, 0, graph.vertexCount()).toArray();
    assertThat(after.routes().matrix(some, some).toString())
        .isEqualTo(before.routes().matrix(some, some).toString());
    assertThat(after.routes().between(some[0], some[1]).arcIds())
        .isEqualTo(before.routes().between(some[0], some[1]).arcIds());
  }

  @Test
  void itKeepsIdsArcIdsColumnsAndClosedArcs() {
    Csr graph = small().withWeights(new double[] {1.5, Double.POSITIVE_INFINITY, 3});
    Csr loaded = savedAndLoaded(graph);
    assertThat(Arc.describeAll(loaded)).isEqualTo(Arc.describeAll(graph));
    assertThat(loaded.id(loaded.vertex("alone"))).isEqualTo("alone");
    assertThat(loaded.isUndirected()).isTrue();
    assertThat(loaded.weightsById()).isEqualTo(graph.weightsById());
    assertThat(loaded.withWeights("metres").weightsById()).containsExactly(10, 20, 30);
  }

  @Test
  void everyCutAndEveryChangedByteIsRefused() throws IOException {
    Path file = folder.resolve("a.stepwave");
    Csr graph = small();
    ShortestPaths.in(graph).prepare();
    Graphs.write(graph, file);
    byte[] whole = Files.readAllBytes(file);
    for (int at = 0; at < whole.length; at++) {
      Files.write(file, Arrays.copyOf(whole, at));
      assertThatThrownBy(() -> Graphs.read(file))
          .isInstanceOf(InputException.class)
          .hasMessageContaining("cut short");
      byte[] changed = whole.clone();
      changed[at] ^= (byte) (1 << (at % 8));
      Files.write(file, changed);
      assertThatThrownBy(() -> Graphs.read(file))
          .isInstanceOf(InputException.class)
          .hasMessageMatching(".*(damaged|cut short|version).*");
    }
    Files.write(file, Arrays.copyOf(whole, whole.length + 1));
    assertThatThrownBy(() -> Graphs.read(file)).hasMessageContaining("goes on after its end");
  }

  @Test
  void aNewerVersionIsRefusedByName() throws IOException {
    Path file = folder.resolve("a.stepwave");
    Graphs.write(small(), file);
    byte[] bytes = Files.readAllBytes(file);
    bytes[ArrayFile.MAGIC.length()] = 2;
    Files.write(file, bytes);
    assertThatThrownBy(() -> Graphs.read(file))
        .hasMessageContaining("version 2")
        .hasMessageContaining("Upgrade Stepwave");
  }

  @Test
  void aPreparationOfAnUnknownLayoutIsPassedOver() throws IOException {
    Path file = folder.resolve("any name");
    try (OutputStream out = Files.newOutputStream(file)) {
      List<Object> arrays = ArrayQueue.collect(queue -> GraphArrays.put(small(), queue));
      ArrayFile.write(Map.of("graph", arrays, "routes 9", List.of(new int[3])), out);
    }
    Csr loaded = Csr.of(Graphs.read(file));
    assertThat(loaded.cache().routeState()).isEqualTo(State.NOT_PREPARED);
    assertThat(ShortestPaths.in(loaded).routes().between(0, 2).distance()).isEqualTo(11);
  }

  private Csr savedAndLoaded(Csr graph) {
    Graphs.write(graph, folder.resolve("graph.stepwave"));
    return Csr.of(Graphs.read(folder.resolve("graph.stepwave")));
  }

  private static Csr small() {
    return Csr.of(
        Graph.builder()
            .arc("Köln", "=A1", 5)
            .arc("=A1", "a,\nb", 6)
            .arc("Köln", "=A1", 7)
            .vertex("alone")
            .undirected()
            .build()
            .withColumn("metres", new double[] {10, 20, 30}));
  }
}
