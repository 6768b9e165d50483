package org.stepwave.internal.measure.program;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.file.Path;
import java.util.Map;
import java.util.function.Consumer;
import org.stepwave.graph.InputException;
import org.stepwave.internal.file.FileErrors;
import org.stepwave.internal.measure.ContestantFault;
import org.stepwave.internal.store.Csr;

/**
 * Runs a contestant's process, and ends it if it takes too long or prints without end.
 *
 * @param folder where its output is kept
 * @param end what to do to a process that must go
 */
public record LimitedProcess(
    Path folder, double seconds, long mostBytes, Consumer<ProcessHandle> end) {
  private static final int QUOTED_BYTES = 400;
  private static final Map<Integer, String> SIGNALS =
      Map.of(
          132, "SIGILL", 134, "SIGABRT", 135, "SIGBUS", 136, "SIGFPE", 137, "SIGKILL", 139,
          "SIGSEGV");

  /** Limits that leave room for a line about each vertex and arc of a graph. */
  public static LimitedProcess on(
      Csr graph, Path folder, double seconds, Consumer<ProcessHandle> end) {
    return new LimitedProcess(
        folder, seconds, (64L << 20) + 64L * graph.vertexCount() + 64L * graph.arcCount(), end);
  }

  /** Runs a command, and then gives {@code reader} each line of its standard output. */
  public void run(ProcessBuilder command, Consumer<String> reader) {
    File printed = folder.resolve("printed.txt").toFile();
    File errors = folder.resolve("errors.txt").toFile();
    long start = System.nanoTime();
    Runnable watch =
        () -> {
          if (printed.length() + errors.length() > mostBytes) {
            throw ContestantFault.broken(
                "It printed more than " + (mostBytes >> 20) + " MiB, and was ended.");
          }
          if ((System.nanoTime() - start) / 1e9 > seconds) {
            throw ContestantFault.stopped(seconds);
          }
        };
    try {
      int exit = Commands.await(command.redirectOutput(printed).redirectError(errors), end, watch);
      if (exit != 0) {
        String signal = SIGNALS.containsKey(exit) ? " (" + SIGNALS.get(exit) + ")" : "";
        String words = lastWords(errors.length() > 0 ? errors : printed);
        throw ContestantFault.broken(
            "It ended with exit code " + exit + signal + (words.isEmpty() ? "." : ": " + words));
      }
      try (BufferedReader lines =
          new BufferedReader(new InputStreamReader(new FileInputStream(printed), UTF_8))) {
        lines.lines().forEach(reader);
      }
    } catch (IOException e) {
      throw new InputException(
          command.command().get(0) + " cannot be run: " + FileErrors.describe(e) + ".", e);
    }
  }

  /** The end of a file as one line, without the characters that would command a terminal. */
  private static String lastWords(File file) throws IOException {
    try (InputStream in = new FileInputStream(file)) {
      long skipped = Math.max(0, file.length() - QUOTED_BYTES);
      in.skipNBytes(skipped);
      String text = new String(in.readNBytes(QUOTED_BYTES), UTF_8);
      return (skipped > 0 ? "…" : "")
          + text.replaceAll("\\e\\[[\\d;]*m", "").replaceAll("[\\p{Cc}\\s]+", " ").strip();
    }
  }
}
