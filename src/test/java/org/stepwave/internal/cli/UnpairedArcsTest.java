package org.stepwave.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Random;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.stepwave.Graphs;
import org.stepwave.graph.Graph;
import org.stepwave.graph.GraphBuilder;
import org.stepwave.internal.store.Csr;
import org.stepwave.testing.Seed;

/** A .wsg file may call itself undirected and have another weight for each direction. */
class UnpairedArcsTest {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"", "--threads 1", "--ranks 3"})
  void itsArcsAreTakenAsTheyStand(String options) throws IOException {
    Csr paired =
        Csr.of(
            Graphs.generate("random:scale=12,m=70000,undirected=true,min-weight=1,max-weight=255"));
    Path file = folder.resolve("g.wsg");
    Graphs.write(paired, file);
    assertThat(Run.of("solve", file, "--source 0 " + options).err()).doesNotContain("warning");

    ByteBuffer bytes = ByteBuffer.wrap(Files.readAllBytes(file)).order(ByteOrder.LITTLE_ENDIAN);
    Random random = new Random(Seed.VALUE);
    GraphBuilder oneWay = Graph.builder();
    for (int arc = 0; arc < paired.arcCount(); arc++) {
      int weight = 1 + random.nextInt(255);
      bytes.putInt(bytes.limit() - Long.BYTES * (paired.arcCount() - arc) + Integer.BYTES, weight);
      oneWay.arc(paired.tail(arc), paired.head(arc), weight);
    }
    try (SeekableByteChannel out = Files.newByteChannel(file, StandardOpenOption.WRITE)) {
      out.write(bytes);
    }
    Path directed = folder.resolve("directed.wsg");
    Graphs.write(oneWay.build(), directed);

    Run run = Run.of("solve", file, "--source 0 " + options);
    assertThat(run.err()).contains("arcs, directed");
    assertThat(run.out()).isEqualTo(Run.of("solve", directed, "--source 0 " + options).out());
  }
}
