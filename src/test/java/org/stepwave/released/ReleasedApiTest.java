package org.stepwave.released;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.stepwave.internal.cli.ShellApi;

/**
 * Keeps the API from changing unnoticed: api.txt is a snapshot of it. Its lines that start with
 * "python" or "script" are checked by test_released_api.py.
 */
class ReleasedApiTest {
  @Test
  void whatIsOfferedIsWhatIsListed() throws IOException {
    List<String> offered =
        Stream.concat(
                JavaApi.lines(new ClassFileImporter().importPath("target/classes")),
                ShellApi.lines())
            .sorted()
            .toList();
    Files.write(Path.of("target/api.txt"), offered);
    assertThat(offered)
        .as("The API names no internal type")
        .noneMatch(line -> line.contains(".internal."));
    assertThat(Files.readAllLines(Path.of("src/test/released/api.txt")))
        .filteredOn(line -> line.matches("(java|shell) .*"))
        .as(
            "If the change is meant, take the new lines from target/api.txt. A name that the manual showed needs an upgrade step in CHANGELOG.md")
        .hasSameElementsAs(offered);
  }
}
