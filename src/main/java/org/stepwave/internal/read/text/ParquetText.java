package org.stepwave.internal.read.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Path;
import org.apache.commons.io.input.ProxyInputStream;
import org.stepwave.internal.read.table.Place;

/**
 * The table in a Parquet or Feather file, as CSV. pyarrow reads it, in the Python that the system
 * property {@code stepwave.python} names, which the command that pip installs sets.
 */
final class ParquetText extends ProxyInputStream {
  private static final String PYTHON = "stepwave.python";

  private final Process process;
  private final Place place;

  ParquetText(Path file, Place place) throws IOException {
    this(
        new ProcessBuilder(
                System.getProperty(PYTHON), "-P", "-m", "stepwave._arrow", file.toString())
            .start(),
        place);
  }

  private ParquetText(Process process, Place place) {
    super(process.getInputStream());
    this.process = process;
    this.place = place;
  }

  /** Whether a file with this start is one of those, and there is a Python to read it. */
  static boolean isReadable(String start) {
    return (start.startsWith("PAR1\u0015") || start.startsWith("ARROW1\0\0"))
        && System.getProperty(PYTHON) != null;
  }

  @Override
  protected void afterRead(int count) throws IOException {
    if (count < 0) {
      String complaint = new String(process.getErrorStream().readAllBytes(), UTF_8).strip();
      if (process.onExit().join().exitValue() != 0) {
        throw place.error(0, complaint.substring(complaint.lastIndexOf('\n') + 1));
      }
    }
  }

  @Override
  public void close() {
    process.destroy();
  }
}
