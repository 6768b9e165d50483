package org.stepwave.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A full disk, a closed pipe or a signal leaves no half-written file and no stack trace. */
class FailedOutputIT {
  private static final String EARLIER = "an earlier result\n";

  /** Starts a command, and signals it once its draft is there. */
  private static final String INTERRUPT =
      """
      python3 - <<'END'
      import glob, signal, subprocess, sys, time
      signal.signal(signal.SIGINT, signal.default_int_handler)  # A background job would ignore it.
      process = subprocess.Popen("stepwave %s".split())
      while process.poll() is None and not glob.glob(".*.part"):
          time.sleep(0.002)
      process.send_signal(signal.%s)
      sys.exit(process.wait())
      END
      """;

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "solve - --source a --output g.txt <g.txt",
        "solve /dev/stdin --source a --output g.txt <g.txt",
        "convert - g.txt <g.txt",
        "solve g.txt --source a >>g.txt",
        "solve g.txt --source a --output /dev/fd/3 3>>g.txt"
      })
  void aFileThatTheShellOpensIsSparedToo(String command) throws Exception {
    Path graph = Files.writeString(folder.resolve("g.txt"), "a b 3\n");
    assertThat(CliJar.run(folder, "stepwave " + command, 2)).contains("which the command reads");
    assertThat(graph).hasContent("a b 3\n");
  }

  static String[] printingCommands() {
    return new String[] {
      "solve random4:scale=12 --source 0",
      "solve random4:scale=12 --source 0 --ranks 2",
      "bench random4:n=9 --source 0 --trials 1",
      "info random4:n=9",
      "algorithms",
      "data list",
      "completion",
      "--help"
    };
  }

  @ParameterizedTest
  @MethodSource("printingCommands")
  void aFullStandardOutputIsAnError(String command) throws Exception {
    assumeTrue(Files.exists(Path.of("/dev/full")), "this system has no /dev/full");
    assertThat(CliJar.run(folder, "stepwave " + command + " >/dev/full", 2))
        .startsWith("Standard output cannot be written: ")
        .hasLineCount(1);
  }

  @ParameterizedTest
  @MethodSource("printingCommands")
  void aClosedPipeEndsQuietly(String command) throws Exception {
    String readerHasGone = "mkfifo pipe; exec 3<>pipe 4>pipe 3<&-; ";
    assertThat(CliJar.run(folder, readerHasGone + "stepwave " + command + " >&4", 0)).isEmpty();
  }

  @Test
  void aClosedPipeIsKnownInAnyLanguage() throws Exception {
    String command = "LC_ALL=C.UTF-8 LANGUAGE=de stepwave solve random4:scale=16 --source 0";
    assertThat(CliJar.run(folder, command + " | head -n 1", 0))
        .isEqualTo("vertex,distance,parent\n");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "solve random4:scale=16 --source 0 --output out.csv",
        "solve random4:scale=16 --source 0 --ranks 2 --output out.csv",
        "generate random4:scale=16 --output out.wsg",
        "convert random4:scale=16 out.gr.gz",
        "convert random4:scale=15 out.csv.bz2",
        "convert random4:scale=15 out.mtx.xz"
      })
  void aFileThatCannotGrowLeavesTheEarlierOne(String command) throws Exception {
    Path file = writeEarlierResult(command);
    assertThat(CliJar.run(folder, "ulimit -f 200; stepwave " + command, 2))
        .startsWith(file.getFileName() + ": it cannot be written: ")
        .hasLineCount(1);
    assertUntouched(file);
  }

  @ParameterizedTest
  @CsvSource({
    "SIGINT, 130, solve binary-tree:scale=23 --source 0 --output out.csv",
    "SIGTERM, 143, solve binary-tree:scale=22 --source 0 --ranks 2 --output out.csv",
    "SIGINT, 130, generate random4:scale=20 --output out.gr.gz",
    "SIGTERM, 143, convert random4:scale=20 out.wel.gz"
  })
  void aSignalLeavesTheEarlierFile(String signal, int exit, String command) throws Exception {
    Path file = writeEarlierResult(command);
    assertThat(CliJar.run(folder, INTERRUPT.formatted(command, signal), exit)).isEmpty();
    assertUntouched(file);
  }

  @Test
  void aFileThatTheShellAppendsToKeepsWhatItHad() throws Exception {
    Path file = writeEarlierResult("log");
    CliJar.run(
        folder, "stepwave solve long:n=2 --source 0 --target 0 --output /dev/stdout >>log", 0);
    assertThat(file).hasContent(EARLIER + "vertex,distance,parent\n0,0,\n");
  }

  /** Puts something in the file that a command names last. */
  private Path writeEarlierResult(String command) throws IOException {
    return Files.writeString(
        folder.resolve(command.substring(command.lastIndexOf(' ') + 1)), EARLIER);
  }

  private void assertUntouched(Path file) {
    assertThat(folder.toFile().listFiles()).containsExactly(file.toFile());
    assertThat(file).hasContent(EARLIER);
  }
}
