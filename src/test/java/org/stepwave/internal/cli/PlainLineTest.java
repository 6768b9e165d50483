package org.stepwave.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.stepwave.internal.cli.query.SolveCommand;

/** A command line that is understood without picocli must mean what picocli takes it for. */
class PlainLineTest {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "--source a --weight-column km",
        "--weight-column minutes --source a,c --undirected",
        "--source c --source-column to --target-column from --weight-column km",
        "--source a --target c --weight-column km --output -",
        "--source a --max-distance 1.5 --weight-column km",
        "--source a --max-distance far",
        "--source nowhere --weight-column km",
        "--source a --weight-column absent",
        "--source a --output absent/out.csv"
      })
  void bothWaysGiveTheSameOutputAndErrors(String options) throws IOException {
    Path table =
        Files.writeString(
            folder.resolve("t.csv"), "from,to,km,minutes\na,b,1.5,9\nb,c,2,1\n=d,a,1,1\n");
    assertThat(SolveCommand.ofPlainLine(("solve t.csv " + options).split(" ", -1))).isNotNull();
    Run plain = Run.of("solve", table, options);
    Run parsed = Run.of("solve", table, options + " --algorithm auto");
    assertThat(plain.exit()).isEqualTo(parsed.exit());
    assertThat(plain.out()).isEqualTo(parsed.out());
    assertThat(withoutTime(plain.err())).isEqualTo(withoutTime(parsed.err()));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "solve",
        "solve g",
        "solve g --source",
        "solve g --source -1",
        "solve g --source=a",
        "solve g --source a --source b",
        "solve g --source a --help",
        "solve g --source a --verify extra",
        "solve g --source a --threads 2",
        "solve g --source --target",
        "solve --source a g",
        "info g --source a"
      })
  void anythingElseIsLeftToPicocli(String line) {
    assertThat(SolveCommand.ofPlainLine(line.split(" ", -1))).isNull();
  }

  private static String withoutTime(String notes) {
    return notes.replaceAll("[\\d.]+ ms", "");
  }
}
