package org.stepwave.internal.file;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Set;
import java.util.function.IntSupplier;

/**
 * The files that the running command reads and writes, so that it never writes one that it reads.
 *
 * <p>Each file is noted where it is opened, or where {@link WholeFile} checks its place, and so no
 * command needs a check of its own. Whichever use comes second is refused. Files are compared by
 * identity, whatever the path or link. Outside a command nothing is noted: a program may well load
 * a graph, and save it again under that name.
 */
public final class CommandFiles {
  private static final Set<Path> READ = new HashSet<>();
  private static final Set<Path> WRITTEN = new HashSet<>();
  private static volatile boolean inCommand;

  private CommandFiles() {}

  /** Runs a command, which may have many threads, and returns its exit code. */
  public static int watch(IntSupplier command) {
    inCommand = true;
    try {
      willWrite(Path.of("/dev/stdout"));
      return command.getAsInt();
    } finally {
      forget();
    }
  }

  /** Notes a file that the command, or a program that it starts, reads. "-" is standard input. */
  public static synchronized void willRead(Path path) {
    Path input = path.toString().equals("-") ? Path.of("/dev/stdin") : path;
    if (isAtStake(input)) {
      READ.add(input);
      for (Path output : WRITTEN) {
        requireDistinct(input, output);
      }
    }
  }

  /** Notes a file that the command replaces, adds to or removes. */
  public static synchronized void willWrite(Path output) {
    if (isAtStake(output)) {
      WRITTEN.add(output);
      for (Path input : READ) {
        requireDistinct(input, output);
      }
    }
  }

  static boolean isInCommand() {
    return inCommand;
  }

  /** A terminal or another device may be both read and written. */
  private static boolean isAtStake(Path path) {
    return inCommand && Files.isRegularFile(path);
  }

  private static void requireDistinct(Path input, Path output) {
    try {
      if (Files.isSameFile(input, output)) {
        throw FileErrors.writing(
            output,
            "this is the same file as %s, which the command reads. Write to another file."
                .formatted(input));
      }
    } catch (IOException e) {
      throw FileErrors.writing(output, "it cannot be told apart from " + input, e);
    }
  }

  private static synchronized void forget() {
    inCommand = false;
    READ.clear();
    WRITTEN.clear();
  }
}
