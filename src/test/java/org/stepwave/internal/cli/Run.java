package org.stepwave.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.stepwave.internal.cli.terminal.Terminal;

/** What came of a command on a file, run in this JVM. */
record Run(int exit, String out, String err) {
  static Run of(String command, Path file, String options) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    StringWriter err = new StringWriter();
    String[] arguments =
        Stream.concat(Stream.of(command, file.toString()), Stream.of(options.split(" ", -1)))
            .filter(word -> !word.isEmpty())
            .toArray(String[]::new);
    int exit = Main.run(new Terminal(out, new PrintWriter(err, true), false), arguments);
    return new Run(exit, out.toString(UTF_8), err.toString());
  }
}
