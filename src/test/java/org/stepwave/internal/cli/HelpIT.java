package org.stepwave.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.stepwave.Graphs;
import org.stepwave.internal.data.Dataset;
import picocli.CommandLine;

/** What the command line says of itself is true: its examples, its version and its completions. */
class HelpIT {
  private static final String FETCH = "stepwave data fetch ";

  @TempDir static Path folder;

  @BeforeAll
  static void provideWhatTheExamplesName() throws Exception {
    Graphs.write(Graphs.generate("road:n=10000"), folder.resolve("roads.gr.gz"));
    Files.writeString(folder.resolve("towns.tsv"), "Koblenz\tBonn\t62\nKoblenz\tMainz\t91\n");
    CliJar.run(folder, "\"$ROOT/bin/setup-mpi\"", 0);
  }

  static Stream<String> commands() {
    return namesUnder(Main.parser());
  }

  private static Stream<String> namesUnder(CommandLine command) {
    return Stream.concat(
        Stream.of(command.getCommandSpec().qualifiedName()),
        command.getSubcommands().values().stream().flatMap(HelpIT::namesUnder));
  }

  @ParameterizedTest
  @MethodSource("commands")
  void everyCommandsHelpEndsInExamplesThatWork(String command) throws Exception {
    List<String> examples =
        CliJar.run(folder, command + " --help", 0)
            .lines()
            .dropWhile(line -> !line.equals("Examples:"))
            .skip(1)
            .map(String::strip)
            .filter(line -> !line.startsWith("#"))
            .toList();
    assertThat(examples).anyMatch(line -> line.contains(command));
    for (String example : examples) {
      if (example.startsWith(FETCH)) {
        // A test must not use the network, so only the names are checked.
        assertThat(Dataset.catalogue())
            .extracting(Dataset::name)
            .contains(example.substring(FETCH.length()).split(" ", -1));
      } else {
        CliJar.run(folder, "export UCX_TLS=sm,self; " + example, 0);
      }
    }
  }

  @Test
  void theVersionIsTheBuilds() throws Exception {
    assertThat(CliJar.run(folder, "stepwave --version", 0))
        .isEqualToIgnoringNewLines("stepwave " + System.getProperty("project.version"));
  }

  @ParameterizedTest
  @CsvSource({
    "conv, convert",
    "solve g.gr --veri, --verify",
    "bench g.gr --algorithm crau, crauser",
    "generate kron, kronecker",
    "data fetch wiki, wiki-Vote"
  })
  void bashCompletes(String typed, String expected) throws Exception {
    String press =
        """
        source <(stepwave completion)
        COMP_LINE='stepwave %s'
        read -r -a COMP_WORDS <<<"$COMP_LINE"
        COMP_CWORD=$((${#COMP_WORDS[@]} - 1))
        _complete_stepwave 2>/dev/null
        printf %%s "${COMPREPLY[*]}"
        """;
    assertThat(CliJar.run(folder, press.formatted(typed), 0)).isEqualTo(expected);
  }
}
