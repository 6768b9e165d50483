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
  private static boolean abandoned;

  static {
    try {
      Runtime.getRuntime().addShutdownHook(new Thread(TemporaryFiles::discardAll));
    } catch (IllegalStateException ending) {
      // The caller is itself a shutdown hook. The process waits for it, so its file will be
      // finished.
    }
  }

  private TemporaryFiles() {}

  /** Makes a file and records it in one step, so that a signal cannot fall between the two. */
  static synchronized OutputStream open(Path file) throws IOException {
    if (abandoned) {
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

  /** Deletes every file, and lets no other begin. */
  public static synchronized void abandon() {
    abandoned = true;
    discardAll();
  }

  private static synchronized void discardAll() {
    Set.copyOf(OPEN).forEach(TemporaryFiles::discard);
  }
}
