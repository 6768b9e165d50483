package org.stepwave.internal.read.text;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.stepwave.Graphs;
import org.stepwave.internal.store.Csr;
import org.stepwave.testing.Arc;

class CompressionTest {
  @TempDir Path folder;

  @ParameterizedTest
  @EnumSource
  void joinedStreamsAreToldByContentAndReadToTheEnd(Compression compression) throws IOException {
    ByteArrayOutputStream joined = new ByteArrayOutputStream();
    joined.write(compress(compression, "1 2 5\n"));
    joined.write(compress(compression, "2 3 7\n"));
    Path file = Files.write(folder.resolve("g.txt"), joined.toByteArray());
    assertThat(Arc.describeAll(Csr.of(Graphs.read(file)))).containsExactly("1>2 5", "2>3 7");
  }

  @ParameterizedTest
  @EnumSource(names = {"GZIP", "BZIP2", "XZ"})
  void aStreamCutShortIsRefused(Compression compression) throws IOException {
    byte[] compressed = compress(compression, "1 2 5\n2 3 7\n");
    Path file =
        Files.write(folder.resolve("g.txt"), Arrays.copyOf(compressed, compressed.length - 5));
    assertThatThrownBy(() -> Graphs.read(file)).hasMessageContaining("download it again");
  }

  private static byte[] compress(Compression compression, String text) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (OutputStream out = compression.compress(bytes)) {
      out.write(text.getBytes(UTF_8));
    }
    return bytes.toByteArray();
  }
}
