package org.stepwave.internal.cli.terminal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.Console;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * Where a command writes.
 *
 * @param interactive whether a person reads {@code out}, so that a long table should be cut short
 */
@SuppressWarnings("AnnotateFormatMethod") // The annotation is not worth a dependency.
public record Terminal(OutputStream out, PrintWriter err, boolean interactive) {
  /** The standard streams. */
  public static Terminal ofProcess() {
    // Java knows only whether input and output are both a terminal.
    // A launcher can tell of output alone.
    return new Terminal(
        new FileOutputStream(FileDescriptor.out),
        new PrintWriter(new OutputStreamWriter(System.err, UTF_8), true),
        Boolean.getBoolean("stepwave.terminal") || isTerminal(System.console()));
  }

  /** Only Linux tells of standard error itself. Elsewhere it is taken to go where output does. */
  public static boolean standardErrorIsWatched() {
    try {
      String device = Files.readSymbolicLink(Path.of("/proc/self/fd/2")).toString();
      return device.startsWith("/dev/pts/") || device.startsWith("/dev/tty");
    } catch (IOException e) {
      return ofProcess().interactive();
    }
  }

  private static boolean isTerminal(@Nullable Console console) {
    try {
      return console != null && (Boolean) Console.class.getMethod("isTerminal").invoke(console);
    } catch (ReflectiveOperationException beforeJava22) {
      return true; // Until then, only a terminal had a console.
    }
  }

  public void print(String text) throws IOException {
    out.write(text.getBytes(UTF_8));
  }

  public void note(String format, Object... values) {
    err.println(format(format, values));
  }

  public void warn(String format, Object... values) {
    note("warning: " + format, values);
  }

  /** Formats in the same way everywhere. Of all locales, only this one needs no data loaded. */
  public static String format(String format, Object... values) {
    return String.format(Locale.US, format, values);
  }
}
