package org.stepwave.io;

import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.Map;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;
import org.stepwave.graph.Capacity;
import org.stepwave.graph.InputException;

/** The bytes of a file or of standard input, unpacked if they are gzip. */
final class Input {
  static final int BUFFER_SIZE = 1 << 16;

  private static final int GREATEST_GZIP_RATIO = 1032;
  private static final String GZIP = "1f8b";
  private static final Map<String, String> OTHER_PACKINGS =
      Map.of(
          "425a68.{2}314159", "bzip2", "fd377a585a", "xz", "504b0304", "zip", "28b52ffd", "zstd");

  private final Path path;
  private final long sizeLimit;
  private final BufferedInputStream bytes;

  private Input(Path path, InputStream raw) throws IOException {
    this.path = path;
    BufferedInputStream packed = new BufferedInputStream(raw, BUFFER_SIZE);
    String magic = HexFormat.of().formatHex(peek(packed, 8));
    for (Map.Entry<String, String> packing : OTHER_PACKINGS.entrySet()) {
      if (magic.matches(packing.getKey() + ".*")) {
        throw error(
            "this is packed with " + packing.getValue() + ". Unpack it, or pack it with gzip.");
      }
    }
    boolean gzip = magic.startsWith(GZIP);
    sizeLimit =
        Files.isRegularFile(path)
            ? Files.size(path) * (gzip ? GREATEST_GZIP_RATIO : 1)
            : Long.MAX_VALUE;
    bytes =
        gzip
            ? new BufferedInputStream(new GZIPInputStream(packed, BUFFER_SIZE), BUFFER_SIZE)
            : packed;
  }

  /**
   * Opens a file, or standard input for "-", and turns any failure to read it into an input error.
   */
  static <T> T read(Path path, Parser<T> parser) {
    if (Files.isDirectory(path)) {
      throw new InputException(path + ": this is a folder. Name a file in it.");
    }
    try (InputStream file = isStandardInput(path) ? null : open(path)) {
      return parser.parse(new Input(path, file == null ? System.in : file));
    } catch (Capacity.Exceeded e) {
      throw new InputException(name(path) + ": " + e.getMessage(), e);
    } catch (EOFException e) {
      throw new InputException(
          name(path) + ": the file is cut short. Copy or download it again.", e);
    } catch (ZipException e) {
      throw new InputException(
          name(path)
              + ": the gzip data is damaged ("
              + e.getMessage()
              + "). Copy or download it again.",
          e);
    } catch (IOException e) {
      throw new InputException(name(path) + ": " + FileErrors.describe(e) + ".", e);
    }
  }

  InputStream bytes() {
    return bytes;
  }

  /** The first bytes, which stay to be read. */
  byte[] peek(int count) throws IOException {
    return peek(bytes, count);
  }

  /** A number of bytes that the content cannot exceed. */
  long sizeLimit() {
    return sizeLimit;
  }

  Path path() {
    return path;
  }

  String name() {
    return name(path);
  }

  InputException error(String message) {
    return new InputException(name() + ": " + message);
  }

  private static InputStream open(Path path) throws IOException {
    // A channel's stream asks for its position, which a pipe does not have.
    return Files.exists(path) && !Files.isRegularFile(path)
        ? new FileInputStream(path.toFile())
        : Files.newInputStream(path);
  }

  private static boolean isStandardInput(Path path) {
    return path.toString().equals("-");
  }

  private static String name(Path path) {
    return isStandardInput(path) ? "standard input" : path.toString();
  }

  private static byte[] peek(BufferedInputStream stream, int count) throws IOException {
    stream.mark(count);
    byte[] start = stream.readNBytes(count);
    stream.reset();
    return start;
  }

  interface Parser<T> {
    T parse(Input input) throws IOException;
  }
}
