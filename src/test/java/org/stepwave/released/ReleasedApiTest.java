package org.stepwave.released;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.stepwave.internal.cli.ShellApi;
import org.stepwave.internal.data.Checksums;

/**
 * The first promise: a program that was written against a release keeps working. The lines of
 * api.txt that start with "python" or "script" are checked by test_released_api.py.
 */
class ReleasedApiTest {
  private static List<String> listed;
  private static List<String> offered;

  @BeforeAll
  static void describeTheProduct() throws IOException {
    listed = Files.readAllLines(Path.of("src/test/released/api.txt"));
    offered =
        Stream.concat(
                JavaApi.lines(new ClassFileImporter().importPath("target/classes")),
                ShellApi.lines())
            .sorted()
            .toList();
    Files.write(Path.of("target/api.txt"), offered);
  }

  @Test
  void allThatIsListedIsStillOffered() {
    assertThat(listed.stream().filter(line -> line.matches("(java|shell) .*")))
        .filteredOn(line -> !offered.contains(line))
        .as("Programs rely on these, so bring them back")
        .isEmpty();
  }

  @Test
  void allThatIsOfferedIsListed() {
    assertThat(offered)
        .filteredOn(line -> !listed.contains(line))
        .as("These would become promises. Hide them, or add them to api.txt under [unreleased]")
        .isEmpty();
  }

  /** Without this, a break would pass once its line was deleted. */
  @ParameterizedTest
  @CsvSource({
    "143c6f3, 77aac13771ca810eefe9a4139d1bb66d7cd9edf938258d473344925e2609428a",
    "dbf523f, 1d3f12ff436b7de684dcf98f5071595f04c4d7eb4d9edef2e68cbb836a5fb6d1"
  })
  void theLinesOfAReleaseNeverChange(String release, String sha256) {
    List<String> section =
        listed.stream()
            .dropWhile(line -> !line.equals("[" + release + "]"))
            .takeWhile(line -> !line.isEmpty())
            .toList();
    assertThat(Checksums.sha256(String.join("\n", section).getBytes(UTF_8))).isEqualTo(sha256);
  }
}
