package org.stepwave.internal.read.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.Optional;
import org.apache.commons.io.input.ProxyInputStream;
import org.stepwave.internal.read.table.Place;

/**
 * The table in a Parquet or Feather file, as CSV. pyarrow reads it, in the Python that the system
 * property {@code stepwave.python} names, which the command that pip installs sets.
 */
final class ParquetText extends ProxyInputStream {
  static final String START = "(?s)(PAR1\u0015|ARROW1\0\0).*";
  private static final String PYTHON = "stepwave.python";

  private final Process process;
  private final Place place;

  ParquetText(Path file, Place place) throws IOException {
    super(InputStream.nullInputStream());
    // A path such as /dev/stdin would mean another file in the child.
    String real = file.toRealPath().toString();
    String program = "from stepwave._arrow import main; main()";
    process = new ProcessBuilder(System.getProperty(PYTHON), "-P", "-c", program, real).start();
    in = process.getInputStream();
    this.place = place;
  }

  static boolean hasPython() {
    return System.getProperty(PYTHON) != null;
  }

  @Override
  protected void afterRead(int count) throws IOException {
    if (count < 0 && process.onExit().join().exitValue() != 0) {
      Optional<String> last = process.errorReader(UTF_8).lines().reduce((earlier, later) -> later);
      throw place.error("%s", last.orElse("pyarrow was stopped, perhaps for want of memory."));
    }
  }

  @Override
  public void close() {
    process.destroy();
  }
}
