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
    Path printed = scratch.resolve("printed.txt");
    try {
      Process process =
          new ProcessBuilder(command)
              .redirectOutput(printed.toFile())
              .redirectError(errors.toFile())
              .start();
      if (await(process) != 0) {
        throw new IllegalStateException(command.get(0) + " failed: " + text(errors).strip());
      }
      return text(printed);
    } catch (IOException e) {
      throw new InputException(
          command.get(0) + " cannot be run: " + FileErrors.describe(e) + ".", e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException("The experiment was interrupted.");
    }
  }

  /** The exit code. An interruption ends the process, and those that it started. */
  private static int await(Process process) throws IOException, InterruptedException {
    try {
      process.getOutputStream().close();
      return process.waitFor();
    } finally {
      if (process.isAlive()) {
        process.descendants().forEach(ProcessHandle::destroy);
        process.destroy();
      }
    }
  }

  private static String text(Path file) throws IOException {
    return new String(Files.readAllBytes(file), UTF_8);
  }
}
