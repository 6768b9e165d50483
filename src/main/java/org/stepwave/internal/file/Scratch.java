package org.stepwave.internal.file;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.commons.io.FileUtils;
import org.stepwave.graph.InputException;

/** A temporary folder, which is removed on closing or when a signal ends the JVM. */
public final class Scratch implements Closeable {
  public final Path folder;
  private final Cleanup removal;

  public Scratch() {
    this(usualParent());
  }

  public Scratch(Path parent) {
    try {
      folder = Files.createTempDirectory(parent, "stepwave-");
    } catch (IOException e) {
      throw new InputException(
          "No temporary folder can be made in %s: %s. Name another in TMPDIR."
              .formatted(parent, FileErrors.describe(e)),
          e);
    }
    removal = new Cleanup(() -> FileUtils.deleteQuietly(folder.toFile()));
  }

  @Override
  public void close() {
    removal.close();
  }

  /** Java ignores TMPDIR. Here it counts, unless java.io.tmpdir has been set. */
  public static Path usualParent() {
    String javas = System.getProperty("java.io.tmpdir");
    String users = System.getenv().getOrDefault("TMPDIR", "");
    boolean isDefault = javas.equals("/tmp") || javas.startsWith("/var/folders/"); // On macOS.
    return Path.of(isDefault && !users.isEmpty() ? users : javas).toAbsolutePath();
  }
}
