package org.stepwave.internal.file;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedOutputStream;
import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.UUID;
import java.util.concurrent.ThreadLocalRandom;
import java.util.regex.Pattern;
import org.stepwave.graph.InputException;
import org.stepwave.internal.parallel.Interruption;

/**
 * Writes a file whole or not at all: to a temporary file in the same folder, which is then renamed.
 */
public final class WholeFile {
  /**
   * The buffer of a stream, and how much of a file's start is used to tell its format. More means
   * fewer system calls, and a slower start.
   */
  public static final int BUFFER_BYTES = 1 << 16;

  private static final Pattern DESCRIPTOR =
      Pattern.compile("/dev/std(out|err)|/(dev|proc/[^/]+)/fd/\\d+");

  private WholeFile() {}

  /** Writes text as UTF-8. */
  public static void write(Path path, String text) {
    write(path, out -> out.write(text.getBytes(UTF_8)));
  }

  /** Writes the content. If anything fails, a file that was there before is left as it was. */
  public static void write(Path path, Content content) {
    write(path, content, place -> replace(place, content, temporary -> {}));
  }

  /**
   * As {@link #write(Path, Content)}, for a caller with its own way to put the content in a regular
   * file's place.
   */
  public static void write(Path path, Content content, PathAction replacing) {
    checkPlace(path);
    try {
      if (isStream(path)) {
        fill(Files.newOutputStream(path, StandardOpenOption.APPEND), content);
      } else {
        replacing.accept(Files.exists(path) ? path.toRealPath() : path.toAbsolutePath());
      }
    } catch (IOException e) {
      throw FileErrors.writing(path, "it cannot be written", e);
    }
  }

  /** Makes a folder, and those above it. */
  public static void makeFolder(Path folder) {
    try {
      Files.createDirectories(folder);
    } catch (IOException e) {
      throw FileErrors.writing(folder, "this folder cannot be made", e);
    }
  }

  /**
   * Refuses a place where no file can go, so that a caller can find out before a long computation.
   */
  public static void checkPlace(Path path) {
    CommandFiles.willWrite(path);
    Path folder = path.toAbsolutePath().getParent();
    if (folder == null || Files.isDirectory(path)) {
      throw FileErrors.writing(path, "this is a folder. Name a file in it.");
    }
    if (!Files.isDirectory(folder)) {
      throw FileErrors.writing(path, "the folder " + folder + " does not exist. Make it first.");
    }
    if (!Files.exists(path) && !Files.isWritable(folder)) {
      throw FileErrors.writing(
          path, "the folder " + folder + " cannot be written. Choose another.");
    }
  }

  /**
   * Writes the content to a temporary file, which takes the place of {@code path} unless {@code
   * check} throws.
   */
  public static void replace(Path path, Content content, PathAction check) throws IOException {
    // A secure generator takes long to start, and is not needed: the file is opened only if new.
    UUID name = new UUID(System.nanoTime(), ThreadLocalRandom.current().nextLong());
    Path temporary = path.resolveSibling(".stepwave-" + name + ".part");
    try {
      fill(TemporaryFiles.open(temporary), content);
      check.accept(temporary);
      if (Files.exists(path)
          && Files.getFileAttributeView(path, PosixFileAttributeView.class) != null) {
        Files.setPosixFilePermissions(temporary, Files.getPosixFilePermissions(path));
      }
      Files.move(temporary, path, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      TemporaryFiles.discard(temporary);
    }
  }

  /** A device, a pipe, or a file that the shell holds open, none of which may be replaced. */
  private static boolean isStream(Path path) {
    return Files.exists(path)
        && (!Files.isRegularFile(path) || DESCRIPTOR.matcher(path.toString()).matches());
  }

  private static void fill(OutputStream file, Content content) throws IOException {
    try (OutputStream out = new BufferedOutputStream(interruptible(file), BUFFER_BYTES)) {
      content.writeTo(out);
    } catch (IllegalArgumentException e) {
      // Xz's stream throws its failure again as it closes, and no exception may suppress itself.
      if (!(e instanceof InputException) && e.getCause() instanceof IOException failure) {
        throw failure;
      }
      throw e;
    }
  }

  /** An interruption ends the writing. One that came before does not, so results can be saved. */
  private static OutputStream interruptible(OutputStream file) {
    if (Thread.currentThread().isInterrupted()) {
      return file;
    }
    return new FilterOutputStream(file) {
      @Override
      public void write(byte[] bytes, int offset, int length) throws IOException {
        Interruption.check();
        file.write(bytes, offset, length);
      }
    };
  }

  /** Does something with a file. */
  public interface PathAction {
    void accept(Path file) throws IOException;
  }

  /** What goes into a file. */
  public interface Content {
    void writeTo(OutputStream out) throws IOException;
  }
}
