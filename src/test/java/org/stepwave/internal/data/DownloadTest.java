package org.stepwave.internal.data;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.sun.net.httpserver.HttpServer;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.stepwave.Graphs;
import org.stepwave.graph.InputException;
import org.stepwave.internal.store.Csr;
import org.stepwave.testing.SharedFiles;

/** Downloads from a server of its own, on the loopback address. */
class DownloadTest {
  private static final byte[] CONTENT = "1 2\n".repeat(1000).getBytes(UTF_8);

  @TempDir Path folder;
  private final List<String> notes = new ArrayList<>();
  private final AtomicInteger requests = new AtomicInteger();
  private HttpServer server;
  private byte[] packed;

  @BeforeEach
  void serve() throws IOException {
    packed = gzip(CONTENT);
    byte[] repacked = packed.clone();
    repacked[4] = 42; // The time stamp in the header.
    server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    answer("/good", packed, packed.length);
    answer("/repacked", repacked, repacked.length);
    answer("/other", gzip(new byte[9]), 0);
    answer("/page", "<html>".getBytes(UTF_8), 0);
    answer("/packed-page", gzip("\n<!DOCTYPE html>\n1 2\n".getBytes(UTF_8)), 0);
    answer("/packed-excuse", gzip("404 Not Found".getBytes(UTF_8)), 0);
    answer("/packed-nothing", gzip(new byte[0]), 0);
    answer("/cut", Arrays.copyOf(packed, 10), packed.length);
    redirect("/moved", "/good");
    redirect("/circle", "/circle");
    redirect("/nonsense", "/not an address");
    redirect("/no-web", address("/good").replace("http", "unknown"));
    server.start();
  }

  @AfterEach
  void stop() {
    server.stop(0);
  }

  @ParameterizedTest
  @ValueSource(strings = {"/good", "/repacked", "/moved"})
  void aSoundFileIsKeptAndNotFetchedAgain(String path) {
    assertThat(Graphs.read(fetch(dataset(path, null, true))).arcCount()).isEqualTo(1000);
    int made = requests.get();
    fetch(dataset(path, null, true));
    assertThat(requests).hasValue(made);
    assertThat(notes).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"/absent", "/other", "/cut", "/page", "/circle", "/nonsense", "/no-web"})
  void theArchivedCopyMakesUpForAFailure(String path) {
    assertThat(fetch(dataset(path, "/good", true))).hasBinaryContent(packed);
    assertThat(notes).singleElement().asString().contains(path);
    assertThat(folder.toFile().list()).containsExactly("g.txt.gz");
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aServerThatFallsSilentIsGivenUp(boolean begins) {
    server.createContext(
        "/silent",
        exchange -> {
          if (begins) {
            exchange.sendResponseHeaders(200, packed.length);
            exchange.getResponseBody().write(packed, 0, 10);
            exchange.getResponseBody().flush();
          }
        });
    URI silent = URI.create(address("/silent"));
    assertThatThrownBy(
            () ->
                Download.receive(
                    silent, OutputStream.nullOutputStream(), notes::add, Duration.ofSeconds(1)))
        .hasMessage("it was silent for 1 s");
  }

  @Test
  void whenBothFailNothingIsLeft() {
    assertThatThrownBy(() -> fetch(dataset("/cut", "/other", true)))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("could not be downloaded");
    assertThat(notes.get(1)).contains("checksum");
    assertThat(folder).isEmptyDirectory();
  }

  @ParameterizedTest
  @ValueSource(strings = {"/page", "/packed-page", "/packed-excuse", "/packed-nothing", "/cut"})
  void withoutAChecksumAFileMustBeAWholeGraphAndTheUserIsTold(String path) {
    assertThat(fetch(dataset(path, "/good", false))).hasBinaryContent(packed);
    assertThat(String.join("\n", notes)).contains(path, "no checksum");
  }

  @Test
  void withoutAChecksumAPageIsNoUnpackedGraphEither() throws IOException {
    Dataset plain = new Dataset("g", "g.txt", 2, 1000, false, null, null, null, null, null);
    assertThat(Checksums.accept(plain, Files.writeString(folder.resolve("g.txt"), "<html>")))
        .isFalse();
    assertThat(fetch(dataset("/good", null, false))).hasBinaryContent(packed);
  }

  @Test
  void aPlaceThatCannotBeWrittenIsNotBlamedOnTheAddress() throws IOException {
    assumeTrue(Files.exists(Path.of("/dev/full")), "this system has no /dev/full");
    Files.createSymbolicLink(folder.resolve("g.txt.gz"), Path.of("/dev/full"));
    assertThatThrownBy(() -> fetch(dataset("/good", "/repacked", true)))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("g.txt.gz: it cannot be written");
    assertThat(requests).hasValue(1);
  }

  @Test
  void aDamagedCopyIsReplaced() throws IOException {
    Files.write(folder.resolve("g.txt.gz"), Arrays.copyOf(packed, 20));
    assertThat(fetch(dataset("/good", null, true))).hasBinaryContent(packed);
  }

  @Test
  void progressReachesTheTotal() {
    List<List<Long>> reports = new ArrayList<>();
    new DataFolders(folder, List.of())
        .fetch(
            dataset("/good", null, true),
            new Download.Listener() {
              @Override
              public void progress(long bytes, long total) {
                reports.add(List.of(bytes, total));
              }

              @Override
              public void note(String message) {}
            });
    assertThat(reports).last().isEqualTo(List.of((long) packed.length, (long) packed.length));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "USA-road-d.NY",
        "USA-road-t.NY",
        "wiki-Vote",
        "p2p-Gnutella31",
        "email-Enron",
        "soc-Slashdot0902"
      })
  void theCatalogueDescribesTheRealFiles(String name) {
    Dataset dataset = Dataset.named(name);
    Path file = SharedFiles.dataset(dataset.file());
    assertThat(Checksums.accept(dataset, file)).isTrue();
    Dataset unsummed = new Dataset(name, dataset.file(), 0, 0, false, null, null, null, null, null);
    assertThat(Checksums.accept(unsummed, file)).isTrue();
    Csr graph = Csr.of(Graphs.read(file));
    assertThat(List.of((long) graph.vertexCount(), (long) graph.arcCount()))
        .containsExactly(dataset.vertices(), dataset.edges());
  }

  private Path fetch(Dataset dataset) {
    return new DataFolders(folder, List.of()).fetch(dataset, notes::add);
  }

  private Dataset dataset(String path, String archivedPath, boolean withSums) {
    return new Dataset(
        "g",
        "g.txt.gz",
        2,
        1000,
        false,
        null,
        address(path),
        archivedPath == null ? null : address(archivedPath),
        withSums ? Checksums.sha256(packed) : null,
        withSums ? Checksums.sha256(CONTENT) : null);
  }

  private String address(String path) {
    InetSocketAddress own = server.getAddress();
    return "http://" + own.getAddress().getHostAddress() + ":" + own.getPort() + path;
  }

  private void redirect(String path, String location) {
    server.createContext(
        path,
        exchange -> {
          exchange.getResponseHeaders().add("Location", location);
          exchange.sendResponseHeaders(302, -1);
          exchange.close();
        });
  }

  private void answer(String path, byte[] body, int declaredLength) {
    server.createContext(
        path,
        exchange -> {
          requests.incrementAndGet();
          exchange.sendResponseHeaders(200, declaredLength);
          try (OutputStream out = exchange.getResponseBody()) {
            out.write(body);
            out.flush();
          }
        });
  }

  private static byte[] gzip(byte[] content) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(bytes)) {
      out.write(content);
    }
    return bytes.toByteArray();
  }
}
