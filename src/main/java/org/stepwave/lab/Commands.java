package org.stepwave.lab;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.stepwave.graph.InputException;
import org.stepwave.io.FileErrors;

/** Runs other programs for the lab. */
final class Commands {
  private Commands() {}

  /** A file of the checkout. */
  static String inCheckout(String path) {
    return Path.of(System.getenv().getOrDefault("STEPWAVE_HOME", ""), path)
        .toAbsolutePath()
        .toString();
  }

  /** Returns what a command prints, or throws with the end of what it complains. */
  static String run(List<String> command, Path scratch) {
    Path errors = scratch.resolve("errors.txt");
    try {
      Process process = new ProcessBuilder(command).redirectError(errors.toFile()).start();
      process.getOutputStream().close();
      String printed = new String(process.getInputStream().readAllBytes(), UTF_8);
      if (process.waitFor() != 0) {
        throw new IllegalStateException(
            command.get(0) + " failed: " + new String(Files.readAllBytes(errors), UTF_8).strip());
      }
      return printed;
    } catch (IOException e) {
      throw new InputException(
          command.get(0) + " cannot be run: " + FileErrors.describe(e) + ".", e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException("The experiment was interrupted.");
    }
  }
}
