package org.stepwave.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.util.Locale;

/**
 * Where a command writes.
 *
 * @param interactive whether a person reads {@code out}, so that a long table should be cut short
 */
record Terminal(OutputStream out, PrintWriter err, boolean interactive) {
  void print(String text) throws IOException {
    out.write(text.getBytes(UTF_8));
  }

  @SuppressWarnings("AnnotateFormatMethod") // The annotation is not worth a dependency.
  void note(String format, Object... values) {
    err.println(String.format(Locale.ROOT, format, values));
  }
}
