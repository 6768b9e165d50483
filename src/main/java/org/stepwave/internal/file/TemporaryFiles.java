package org.stepwave.internal.file;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.HashSet;
import java.util.Set;

/**
 * The temporary files of {@link WholeFile}, which are deleted if the process ends before they are
 * finished.
 */
public final class TemporaryFiles {
  private static final Set<Path> OPEN = new HashSet<>();
  private static volatile boolean ending;

  static {
    try {
      Runtime.getRuntime().addShutdownHook(new Thread(TemporaryFiles::end));
    } catch (IllegalStateException alreadySignalled) {
      ending = true;
    }
  }

  private TemporaryFiles() {}

  /** Whether a signal such as Ctrl-C is ending the process, so that a failure is only its doing. */
  public static boolean isProcessEnding() {
    return ending;
  }

  /** Makes a file and records it in one step, so that a signal cannot fall between the two. */
  static synchronized OutputStream open(Path file) throws IOException {
    // Outside a command the caller may be a shutdown hook, for which the process waits.
    if (ending && CommandFiles.isInCommand()) {
      throw new IOException("the process is ending");
    }
    OPEN.add(file);
    return Files.newOutputStream(file, StandardOpenOption.CREATE_NEW);
  }

  /** Deletes a file, if it is still there. */
  static synchronized void discard(Path file) {
    file.toFile().delete();
    OPEN.remove(file);
  }

  private static synchronized void end() {
    ending = true;
    Set.copyOf(OPEN).forEach(TemporaryFiles::discard);
  }
}
