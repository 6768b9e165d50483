package org.stepwave.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.Console;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * Where a command writes.
 *
 * @param interactive whether a person reads {@code out}, so that a long table should be cut short
 */
@SuppressWarnings("AnnotateFormatMethod") // The annotation is not worth a dependency.
record Terminal(OutputStream out, PrintWriter err, boolean interactive) {
  static final String WARNING = "warning: ";

  /** The standard streams. */
  static Terminal ofProcess() {
    // Java knows only whether input and output are both a terminal.
    // A launcher can tell of output alone.
    return new Terminal(
        new FileOutputStream(FileDescriptor.out),
        new PrintWriter(new OutputStreamWriter(System.err, UTF_8), true),
        Boolean.getBoolean("stepwave.terminal") || isTerminal(System.console()));
  }

  private static boolean isTerminal(@Nullable Console console) {
    try {
      return console != null && (Boolean) Console.class.getMethod("isTerminal").invoke(console);
    } catch (ReflectiveOperationException beforeJava22) {
      return true; // Until then, only a terminal had a console.
    }
  }

  void print(String text) throws IOException {
    out.write(text.getBytes(UTF_8));
  }

  void note(String format, Object... values) {
    err.println(format(format, values));
  }

  void warn(String format, Object... values) {
    note(WARNING + format, values);
  }

  /** Formats in the same way everywhere. Of all locales, only this one needs no data loaded. */
  static String format(String format, Object... values) {
    return String.format(Locale.US, format, values);
  }
}
