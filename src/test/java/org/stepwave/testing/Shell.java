package org.stepwave.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;

/** Runs commands as a user would, with $ROOT for the checkout. */
public final class Shell {
  public static final Path ROOT = Path.of("").toAbsolutePath();

  private Shell() {}

  /** Runs a command in a folder, checks its exit code, and returns all that it printed. */
  public static String run(Path folder, String command, int exit)
      throws IOException, InterruptedException {
    ProcessBuilder builder =
        new ProcessBuilder("bash", "-c", command)
            .directory(folder.toFile())
            .redirectErrorStream(true);
    builder.environment().put("ROOT", ROOT.toString());
    builder
        .environment()
        .computeIfPresent("STEPWAVE_DATA", (name, path) -> ROOT.resolve(path).toString());
    Process process = builder.start();
    process.getOutputStream().close();
    String printed = new String(process.getInputStream().readAllBytes(), UTF_8);
    assertThat(process.waitFor()).as(printed).isEqualTo(exit);
    return printed;
  }
}
