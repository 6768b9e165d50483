package org.stepwave.internal.read.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.stepwave.internal.advice.Setting.ENCODING;
import static org.stepwave.internal.advice.Setting.SHEET;

import java.io.Closeable;
import java.io.EOFException;
import java.io.FileInputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PushbackInputStream;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CodingErrorAction;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.zip.ZipEntry;
import org.apache.commons.io.ByteOrderMark;
import org.apache.commons.io.IOUtils;
import org.apache.commons.io.input.BOMInputStream;
import org.apache.commons.io.input.ReaderInputStream;
import org.stepwave.graph.InputException;
import org.stepwave.internal.file.ArrayFile;
import org.stepwave.internal.file.CommandFiles;
import org.stepwave.internal.file.FileErrors;
import org.stepwave.internal.file.Scratch;
import org.stepwave.internal.read.table.Place;
import org.stepwave.internal.read.table.ReadSettings;
import org.stepwave.internal.tuning.LoadTuning;

/**
 * The bytes of a file or of standard input: unpacked, and as UTF-8 if they are text. A workbook or
 * a Parquet file gives the CSV of its table.
 */
public final class Input {
  private final Path path;
  private final long storedSize;
  private final ReadProgress progress;
  private final Deque<Closeable> opened = new ArrayDeque<>();
  private long storedRead;
  private String packing = "";
  private Path innerName;
  private Charset charset = UTF_8;
  private InputStream bytes = InputStream.nullInputStream();
  private String start = "";

  private Input(Path path, ReadProgress progress) {
    this.path = path;
    this.progress = progress;
    innerName = path;
    storedSize = isPipe(path) ? -1 : path.toFile().length();
  }

  public static <T> T read(Path path, Parser<T> parser) {
    return read(path, ReadSettings.DEFAULTS, ReadProgress.SILENT, parser);
  }

  /**
   * Opens a file, or standard input for "-", and turns any failure to read it into an input error.
   */
  public static <T> T read(
      Path path, ReadSettings settings, ReadProgress progress, Parser<T> parser) {
    if (!isDash(path) && Files.isDirectory(path)) {
      throw FileErrors.reading(path, "this is a folder. Name a file in it.");
    }
    CommandFiles.willRead(path);
    Input input = new Input(path, progress);
    try {
      input.open(settings);
      return parser.parse(input);
    } catch (InputException e) {
      boolean ofSize =
          e.kind() == InputException.Kind.TOO_LARGE
              || e.kind() == InputException.Kind.OUT_OF_MEMORY;
      throw ofSize && e.file().isEmpty() ? e.inFile(input.name(), 0) : e;
    } catch (IOException e) {
      throw new InputException(input.explain(e), e).inFile(input.name(), 0);
    } finally {
      input.opened.forEach(IOUtils::closeQuietly);
    }
  }

  /** Whether a path is "-", which stands for standard input or standard output. */
  public static boolean isDash(Path path) {
    return path.toString().equals("-");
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
    return storedSize >= 0 && packing.isEmpty() && charset.equals(UTF_8);
  }

  /** The size of the file as it is stored, or -1 for a pipe. */
  public long storedSize() {
    return storedSize;
  }

  /** The share of the file that has been read. Where that is not known, it is taken for half. */
  public double shareRead() {
    return storedSize <= 0 || !innerName.equals(path) ? 0.5 : (double) storedRead / storedSize;
  }

  /** What the bytes were packed in, or the empty text. */
  public String packing() {
    return packing;
  }

  public Charset charset() {
    return charset;
  }

  /** The name that tells of the format: in an archive, that of the file inside. */
  public Path innerName() {
    return innerName;
  }

  /** What a message calls the file. */
  public String name() {
    return isDash(path) ? "standard input" : path.toString();
  }

  public Place place() {
    return Place.ofFile(name());
  }

  public InputException error(String form, Object... parts) {
    return place().error(0, form, parts);
  }

  /** Text in which a zero stands for each byte that is invalid, so that its line can be named. */
  static Reader decode(InputStream bytes, Charset charset) {
    CharsetDecoder decoder = charset.newDecoder().replaceWith("\0");
    return new InputStreamReader(
        bytes,
        decoder
            .onMalformedInput(CodingErrorAction.REPLACE)
            .onUnmappableCharacter(CodingErrorAction.REPLACE));
  }

  private void open(ReadSettings settings) throws IOException {
    // A channel's stream asks for its position, which a pipe does not have.
    InputStream stored =
        isDash(path)
            ? System.in
            : kept(isPipe(path) ? new FileInputStream(path.toFile()) : Files.newInputStream(path));
    byte[] first = use(new Metered(stored));
    Compression compression = Compression.ofContent(first);
    if (compression != Compression.NONE) {
      packing = compression.name().toLowerCase(Locale.ROOT);
      first = use(kept(compression.decompress(bytes)));
    }
    if (start.startsWith("PK\3\4")) {
      first = use(openArchive(settings));
    } else if (ParquetText.isReadable(start)) {
      first = use(kept(new ParquetText(asFile(), place())));
      packing = "Parquet or Feather";
    }
    if (settings.has(SHEET) && !packing.equals("workbook")) {
      throw error("%s applies only to a workbook. Leave it out.", SHEET);
    }
    if (!startsAsWsg()
        && !startsAsSaved()
        && !List.of("workbook", "Parquet or Feather").contains(packing)) {
      charset = charsetOf(first, settings);
    }
    if (!charset.equals(UTF_8)) {
      use(ReaderInputStream.builder().setReader(decode(bytes, charset)).setCharset(UTF_8).get());
    }
  }

  private InputStream openArchive(ReadSettings settings) throws IOException {
    Path file = asFile();
    packing = "zip";
    Archive archive = kept(new Archive(file, place()));
    if (!archive.isWorkbook()) {
      ZipEntry entry = archive.onlyFile();
      innerName = Path.of(entry.getName().replaceAll("[^\\w.]", "_"));
      return archive.open(entry);
    }
    packing = "workbook";
    innerName = Path.of("sheet.csv");
    try {
      return kept(new Workbook(archive, file, place())).asCsv(settings);
    } catch (NoClassDefFoundError e) {
      throw error(
          "a workbook needs the library org.dhatim:fastexcel-reader. Add it to your dependencies.");
    }
  }

  /** The bytes so far as a file, for a format that is read from its end. */
  private Path asFile() throws IOException {
    if (isSeekable()) {
      return path;
    }
    Path copy = kept(new Scratch()).folder.resolve("input");
    Files.copy(bytes, copy);
    return copy;
  }

  private static Charset charsetOf(byte[] first, ReadSettings settings) throws IOException {
    String marked =
        BOMInputStream.builder()
            .setByteArray(first)
            .setByteOrderMarks(
                ByteOrderMark.UTF_8,
                ByteOrderMark.UTF_16LE,
                ByteOrderMark.UTF_16BE,
                ByteOrderMark.UTF_32LE,
                ByteOrderMark.UTF_32BE)
            .get()
            .getBOMCharsetName();
    return Charset.forName(
        marked != null ? marked : settings.withDefault(ENCODING, "UTF-8").text(ENCODING));
  }

  private <T extends Closeable> T kept(T resource) {
    opened.push(resource);
    return resource;
  }

  private byte[] use(InputStream stream) throws IOException {
    byte[] first = stream.readNBytes(LoadTuning.BUFFER_BYTES);
    PushbackInputStream again = new PushbackInputStream(stream, first.length + 1);
    again.unread(first);
    bytes = again;
    start = new String(first, ISO_8859_1);
    return first;
  }

  private String explain(IOException e) {
    if (e instanceof EOFException || e.getCause() instanceof EOFException) {
      return "the file is cut short. Copy or download it again.";
    }
    String reason = FileErrors.describe(e);
    return packing.isEmpty()
        ? reason + "."
        : "the " + packing + " data is damaged (" + reason + "). Copy or download it again.";
  }

  /** Reports the progress through the stored bytes. */
  private final class Metered extends FilterInputStream {
    Metered(InputStream stored) {
      super(stored);
    }

    @Override
    public int read(byte[] into, int offset, int length) throws IOException {
      return (int) passed(in.read(into, offset, length));
    }

    @Override
    public long skip(long count) throws IOException {
      return passed(in.skip(count));
    }

    /** Standard input stays open, and a file is closed where it was opened. */
    @Override
    public void close() {}

    private long passed(long count) {
      storedRead += Math.max(0, count);
      progress.progress(storedRead, storedSize);
      return count;
    }
  }

  /** Reads an input that is open. */
  public interface Parser<T> {
    T parse(Input input) throws IOException;
  }
}
