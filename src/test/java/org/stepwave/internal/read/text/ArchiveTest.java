package org.stepwave.internal.read.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.stream.Collectors.toMap;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.stepwave.Graphs;
import org.stepwave.graph.InputException;
import org.stepwave.internal.store.Csr;
import org.stepwave.testing.Arc;
import org.stepwave.testing.Books;

class ArchiveTest {
  private static final String ROADS = "from,to,length\na,b,5\n";

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "d/",
        "d/.DS_Store",
        "__MACOSX/d/._roads.csv",
        "d\\Thumbs.db",
        "README.txt",
        "LICENSE",
        "about.pdf"
      })
  void whatIsPackedBesideATableIsSetAside(String name) throws IOException {
    assertThat(Arc.describeAll(Csr.of(Graphs.read(zip(Map.of("d/Straßen.csv", ROADS, name, ""))))))
        .containsExactly("a>b 5");
  }

  @Test
  void theNameInsideTellsTheFormat() throws IOException {
    assertThat(Arc.describeAll(Csr.of(Graphs.read(zip(Map.of("g.graph", "2 1\n2\n1\n"))))))
        .containsExactly("1>2 1", "2>1 1");
  }

  @Test
  void anythingButOneTableIsRefused() throws IOException {
    assertRefused(zip(Map.of("licensed.csv", ROADS, "other.csv", ROADS)), "2 files");
    assertRefused(zip(Map.of()), "0 files");
    assertRefused(zip(Map.of("mimetype", "", "content.xml", "")), "Save it as .xlsx");
  }

  /** The places are those of the flags, the method and the checksum in the central directory. */
  @ParameterizedTest
  @CsvSource({"8,password", "10,method of compression", "16,damaged"})
  void aFileThatCannotBeUnpackedSaysWhy(int place, String words) throws IOException {
    Path file = zip(Map.of("roads.csv", ROADS));
    byte[] bytes = Files.readAllBytes(file);
    bytes[new String(bytes, ISO_8859_1).indexOf("PK\1\2") + place] ^= 1;
    assertRefused(Files.write(file, bytes), words);
  }

  @Test
  void oneThatIsCutShortIsRefused() throws IOException {
    Path file = zip(Map.of("roads.csv", ROADS));
    assertRefused(Files.write(file, Arrays.copyOf(Files.readAllBytes(file), 70)), "download it");
  }

  @Test
  void nothingIsUnpackedWithoutBounds() throws IOException {
    assertRefused(zip(Map.of("roads.csv", "1,2,3\n".repeat(6_000_000))), "100 times");
    assertRefused(
        zip(IntStream.range(0, 10_001).boxed().collect(toMap(String::valueOf, n -> ""))),
        "10000 files");
    assertRefused(zip(Map.of("inner.zip", "PK\3\4")), "packed twice");
    Path twice = folder.resolve("g.zip.gz");
    try (OutputStream out = Compression.GZIP.compress(Files.newOutputStream(twice))) {
      Files.copy(zip(Map.of("roads.csv", ROADS)), out);
    }
    assertRefused(twice, "packed twice");
  }

  private Path zip(Map<String, String> texts) throws IOException {
    return Books.zip(folder.resolve("g.zip"), texts);
  }

  private static void assertRefused(Path file, String words) {
    assertThatThrownBy(() -> Graphs.read(file))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(words);
  }
}
