package org.stepwave.internal.read.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.EOFException;
import java.io.FileInputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import org.stepwave.graph.InputException;
import org.stepwave.internal.file.ArrayFile;
import org.stepwave.internal.file.CommandFiles;
import org.stepwave.internal.file.FileErrors;
import org.stepwave.internal.tuning.LoadTuning;

/**
 * The bytes of a file or of standard input: decompressed, and as UTF-8 if they are UTF-16 or
 * UTF-32.
 */
public final class Input {

  private final Path path;
  private final long storedSize;
  private final ReadProgress progress;
  private long storedRead;
  private Compression compression = Compression.NONE;
  private Charset charset = UTF_8;
  private InputStream bytes = InputStream.nullInputStream();
  private String start = "";

  private Input(Path path, ReadProgress progress) {
    this.path = path;
    this.progress = progress;
    storedSize = isPipe(path) ? -1 : path.toFile().length();
  }

  public static <T> T read(Path path, Parser<T> parser) {
    return read(path, ReadProgress.SILENT, parser);
  }

  /**
   * Opens a file, or standard input for "-", and turns any failure to read it into an input error.
   */
  public static <T> T read(Path path, ReadProgress progress, Parser<T> parser) {
    if (!isDash(path) && Files.isDirectory(path)) {
      throw FileErrors.reading(path, "this is a folder. Name a file in it.");
    }
    CommandFiles.willRead(path);
    Input input = new Input(path, progress);
    try (InputStream file = isDash(path) ? null : open(path)) {
      input.decode(file == null ? System.in : file);
      try {
        return parser.parse(input);
      } finally {
        input.bytes.close();
      }
    } catch (InputException e) {
      boolean ofSize =
          e.kind() == InputException.Kind.TOO_LARGE
              || e.kind() == InputException.Kind.OUT_OF_MEMORY;
      throw ofSize && e.file().isEmpty() ? e.inFile(input.name(), 0) : e;
    } catch (IOException e) {
      throw new InputException(input.explain(e), e).inFile(input.name(), 0);
    }
  }

  /** Whether a path's bytes can be read only once. */
  public static boolean isPipe(Path path) {
    return isDash(path)
        || (Files.exists(path) && !Files.isRegularFile(path) && !Files.isDirectory(path));
  }

  /**
   * Whether it starts as only a .wsg file would: a flag, and two 64-bit counts whose upper bytes
   * are zero.
   */
  public boolean startsAsWsg() {
    return start.length() > 2 * Long.BYTES
        && start.charAt(0) <= 1
        && start.startsWith("\0\0\0", 6)
        && start.startsWith("\0\0\0", 14);
  }

  /** Whether it starts as a .stepwave file does. */
  public boolean startsAsSaved() {
    return start.startsWith(ArrayFile.MAGIC);
  }

  public InputStream bytes() {
    return bytes;
  }

  /** The first bytes, with a character for each. They stay to be read. */
  public String start() {
    return start;
  }

  /** Whether the bytes are those of a file as it is stored, so that skipping costs nothing. */
  public boolean isSeekable() {
    return storedSize >= 0 && compression == Compression.NONE && charset.equals(UTF_8);
  }

  /** The size of the file as it is stored, or -1 for a pipe. */
  public long storedSize() {
    return storedSize;
  }

  /** The share of the file that has been read. A pipe is taken to be half read. */
  public double shareRead() {
    return storedSize <= 0 ? 0.5 : (double) storedRead / storedSize;
  }

  public Compression compression() {
    return compression;
  }

  public Charset charset() {
    return charset;
  }

  public Path path() {
    return path;
  }

  public String name() {
    return nameOf(path);
  }

  /** What a message calls a file. */
  public static String nameOf(Path path) {
    return isDash(path) ? "standard input" : path.toString();
  }

  public InputException error(String message) {
    return FileErrors.reading(name(), message);
  }

  private void decode(InputStream stored) throws IOException {
    use(new Metered(stored));
    compression = Compression.ofContent(start);
    if (compression != Compression.NONE) {
      use(compression.decompress(bytes));
    }
    charset = startsAsWsg() || startsAsSaved() ? UTF_8 : Encoding.of(start);
    if (!charset.equals(UTF_8)) {
      use(Encoding.toUtf8(bytes, charset));
    }
  }

  private void use(InputStream stream) throws IOException {
    byte[] first = stream.readNBytes(LoadTuning.BUFFER_BYTES);
    PushbackInputStream again = new PushbackInputStream(stream, first.length + 1);
    again.unread(first);
    bytes = again;
    start = new String(first, ISO_8859_1);
  }

  private String explain(IOException e) {
    if (e instanceof EOFException) {
      return "the file is cut short. Copy or download it again.";
    }
    if (e instanceof CharacterCodingException) {
      return "this starts as " + charset + " text, and does not go on so. Save it as UTF-8.";
    }
    String reason = FileErrors.describe(e);
    return compression == Compression.NONE || e instanceof Compression.MissingLibrary
        ? reason + "."
        : "the "
            + compression.title
            + " data is damaged ("
            + reason
            + "). Copy or download it again.";
  }

  private static InputStream open(Path path) throws IOException {
    // A channel's stream asks for its position, which a pipe does not have.
    return isPipe(path) ? new FileInputStream(path.toFile()) : Files.newInputStream(path);
  }

  /** Whether a path is "-", which stands for standard input or standard output. */
  public static boolean isDash(Path path) {
    return path.toString().equals("-");
  }

  /** Reports the progress through the stored bytes. */
  private final class Metered extends FilterInputStream {
    Metered(InputStream stored) {
      super(stored);
    }

    @Override
    public int read(byte[] into, int offset, int length) throws IOException {
      int count = in.read(into, offset, length);
      storedRead += Math.max(0, count);
      progress.progress(storedRead, storedSize);
      return count;
    }

    @Override
    public long skip(long count) throws IOException {
      long skipped = in.skip(count);
      storedRead += skipped;
      progress.progress(storedRead, storedSize);
      return skipped;
    }

    /**
     * Always 1. Java's gzip stream stops after a member if this is 0, as it is for a slow pipe, and
     * would drop the rest.
     */
    @Override
    public int available() {
      return 1;
    }

    /** Standard input stays open, and a file is closed where it was opened. */
    @Override
    public void close() {}
  }

  public interface Parser<T> {
    T parse(Input input) throws IOException;
  }
}
