package org.stepwave.internal.measure.program;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.stepwave.graph.InputException;
import org.stepwave.internal.file.Checkout;
import org.stepwave.internal.file.Cleanup;
import org.stepwave.internal.file.FileErrors;
import org.stepwave.internal.parallel.Interruption;

/** Finds and runs other programs. */
public final class Commands {
  private static final long WATCH_MS = 100;

  private Commands() {}

  /** A file of the checkout. */
  public static String inCheckout(String path) {
    return Checkout.resolve(path).toAbsolutePath().toString();
  }

  /** The words of an environment variable, split at blanks. */
  public static List<String> words(String variable) {
    return Arrays.stream(System.getenv().getOrDefault(variable, "").split("\\s+", -1))
        .filter(word -> !word.isEmpty())
        .toList();
  }

  /** Returns what a command prints, or throws with its standard error. */
  public static String run(List<String> command, Path scratch) {
    Path errors = scratch.resolve("errors.txt");
    Path printed = scratch.resolve("printed.txt");
    try {
      ProcessBuilder builder = new ProcessBuilder(command).redirectOutput(printed.toFile());
      // A launcher that was killed outright could not end its ranks on other machines.
      if (await(builder.redirectError(errors.toFile()), ProcessHandle::destroy) != 0) {
        throw new IllegalStateException(command.get(0) + " failed: " + text(errors).strip());
      }
      return text(printed);
    } catch (IOException e) {
      throw new InputException(
          command.get(0) + " cannot be run: " + FileErrors.describe(e) + ".", e);
    }
  }

  /**
   * Runs a command, and returns its exit code. If this thread is interrupted or the JVM ends,
   * {@code end} gets the process and all that it started.
   */
  public static int await(ProcessBuilder command, Consumer<ProcessHandle> end) throws IOException {
    return await(command, end, () -> {});
  }

  /** The same, with a watch that runs now and then meanwhile, and ends the command by throwing. */
  public static int await(ProcessBuilder command, Consumer<ProcessHandle> end, Runnable watch)
      throws IOException {
    Process process = command.start();
    Cleanup ending = new Cleanup(() -> end(process, end));
    try (ending) {
      process.getOutputStream().close();
      while (!Interruption.await(() -> process.waitFor(WATCH_MS, TimeUnit.MILLISECONDS))) {
        watch.run();
      }
      return process.exitValue();
    }
  }

  private static void end(Process process, Consumer<ProcessHandle> end) {
    if (process.isAlive()) {
      List<ProcessHandle> descendants = process.descendants().toList();
      end.accept(process.toHandle());
      descendants.forEach(end);
    }
  }

  /** Unlike {@link Files#readString}, it takes any bytes. */
  public static String text(Path file) throws IOException {
    return new String(Files.readAllBytes(file), UTF_8);
  }
}
