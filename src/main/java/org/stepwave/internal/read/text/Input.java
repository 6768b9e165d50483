package org.stepwave.internal.read.text;

import static java.nio.charset.CodingErrorAction.REPLACE;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.apache.commons.io.ByteOrderMark.UTF_16BE;
import static org.apache.commons.io.ByteOrderMark.UTF_16LE;
import static org.apache.commons.io.ByteOrderMark.UTF_32BE;
import static org.apache.commons.io.ByteOrderMark.UTF_32LE;
import static org.stepwave.internal.advice.Setting.ENCODING;
import static org.stepwave.internal.advice.Setting.SHEET;

import java.io.Closeable;
import java.io.EOFException;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PushbackInputStream;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Locale;
import java.util.zip.ZipEntry;
import org.apache.commons.io.ByteOrderMark;
import org.apache.commons.io.IOUtils;
import org.apache.commons.io.input.BOMInputStream;
import org.apache.commons.io.input.BoundedInputStream;
import org.apache.commons.io.input.CloseShieldInputStream;
import org.apache.commons.io.input.ReaderInputStream;
import org.stepwave.graph.InputException;
import org.stepwave.graph.InputException.Kind;
import org.stepwave.internal.advice.Capacity;
import org.stepwave.internal.advice.Refusal;
import org.stepwave.internal.advice.Setting;
import org.stepwave.internal.file.ArrayFile;
import org.stepwave.internal.file.CommandFiles;
import org.stepwave.internal.file.FileErrors;
import org.stepwave.internal.file.Scratch;
import org.stepwave.internal.file.WholeFile;
import org.stepwave.internal.read.table.Place;
import org.stepwave.internal.read.table.ReadSettings;

/**
 * The bytes of a file or of standard input: unpacked, and as UTF-8 if they are text. A workbook or
 * a Parquet file gives the CSV of its table.
 */
public final class Input implements AutoCloseable {
  private static final String PARQUET = "Parquet or Feather";
  private static final InputStream NOTHING = InputStream.nullInputStream();

  private final Path path;
  private final long storedSize;
  private final Deque<Closeable> opened = new ArrayDeque<>();
  private long storedRead;
  private String packing = "";
  private Path innerName;
  private Charset charset = UTF_8;
  private InputStream bytes = NOTHING;
  private String start = "";

  private Input(Path path) {
    this.path = path;
    innerName = path;
    storedSize = isPipe(path) ? -1 : path.toFile().length();
  }

  public static <T> T read(Path path, Parser<T> parser) {
    return read(path, ReadSettings.DEFAULTS, parser);
  }

  public static <T> T read(Path path, ReadSettings settings, Parser<T> parser) {
    return read(path, settings, ReadProgress.SILENT, parser);
  }

  /** Opens a file, or standard input for "-", and turns any failure into an input error. */
  public static <T> T read(
      Path path, ReadSettings settings, ReadProgress progress, Parser<T> parser) {
    CommandFiles.willRead(path);
    Input input = new Input(path);
    try (input) {
      input.open(settings, progress);
      return parser.parse(input);
    } catch (InputException e) {
      boolean ofSize = e.kind() == Kind.TOO_LARGE || e.kind() == Kind.OUT_OF_MEMORY;
      throw ofSize && e.file().isEmpty() ? Refusal.of(e).inFile(input.name(), 0) : e;
    } catch (IOException e) {
      throw FileErrors.reading(input.name(), input.explain(e), e);
    } catch (OutOfMemoryError e) {
      throw new Refusal(Kind.OUT_OF_MEMORY, Capacity.outOfMemory()).inFile(input.name(), 0);
    }
  }

  /** It lets go of all that it holds, so that a full heap has room for a message. */
  @Override
  public void close() {
    bytes = NOTHING;
    while (!opened.isEmpty()) {
      IOUtils.closeQuietly(opened.pop());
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

  /** Whether it starts as a .wsg file: a flag, and two 64-bit counts with zeros at the top. */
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

  /** Whether the first line is known to hold titles, whatever it looks like. */
  public boolean hasTitles() {
    return packing.equals(PARQUET);
  }

  /** Some settings, which say that there is a header if that is known. */
  public ReadSettings withTitles(ReadSettings settings) {
    return hasTitles() ? settings.withDefault(Setting.HEADER, true) : settings;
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
    return place().error(form, parts);
  }

  /** Text in which a zero stands for each byte that is invalid, so that its line can be named. */
  static Reader decode(InputStream bytes, Charset charset) {
    CharsetDecoder decoder = charset.newDecoder().replaceWith("\0");
    return new InputStreamReader(
        bytes, decoder.onMalformedInput(REPLACE).onUnmappableCharacter(REPLACE));
  }

  private void open(ReadSettings settings, ReadProgress progress) throws IOException {
    boolean isFolder = !isDash(path) && Files.isDirectory(path);
    if (!isFolder) {
      // A channel's stream asks for its position, which a pipe does not have.
      InputStream stored =
          isDash(path)
              ? CloseShieldInputStream.wrap(System.in)
              : isPipe(path) ? new FileInputStream(path.toFile()) : Files.newInputStream(path);
      var metered = BoundedInputStream.builder().setInputStream(kept(stored));
      metered.setAfterRead(read -> progress.progress(storedRead += Math.max(0, read), storedSize));
      use(metered.get());
    } else if (!ParquetText.hasPython()) {
      throw error("this is a folder. Name a file in it.");
    }
    Compression compression = Compression.ofContent(start.getBytes(ISO_8859_1));
    if (compression != Compression.NONE) {
      packing = compression.name().toLowerCase(Locale.ROOT);
      use(kept(compression.decompress(bytes)));
    } else if (start.matches(Archive.START)) {
      use(openArchive(settings));
    } else if (isFolder || (start.matches(ParquetText.START) && ParquetText.hasPython())) {
      use(kept(new ParquetText(asFile(), place())));
      packing = PARQUET;
      innerName = Path.of("table.csv");
    }
    if (!packing.isEmpty() && start.matches(Archive.START + "|\37\213.*|" + ParquetText.START)) {
      throw error("this is packed twice. Unpack it once.");
    }
    if (settings.has(SHEET) && !packing.equals("workbook")) {
      throw error("%s applies only to a workbook. Leave it out.", SHEET);
    }
    if (!startsAsWsg() && !startsAsSaved() && !hasTitles() && !packing.equals("workbook")) {
      charset = charsetOf(settings);
    }
    if (!charset.equals(UTF_8)) {
      use(ReaderInputStream.builder().setReader(decode(bytes, charset)).setCharset(UTF_8).get());
    }
  }

  private InputStream openArchive(ReadSettings settings) throws IOException {
    Path file = asFile();
    packing = "zip";
    Archive archive = kept(new Archive(file, place()));
    if (!archive.has("xl/workbook.xml")) {
      ZipEntry entry = archive.onlyFile();
      innerName = Path.of(entry.getName().replaceAll("[^\\w.]", "_"));
      return archive.open(entry);
    }
    packing = "workbook";
    innerName = Path.of("sheet.csv");
    try {
      return kept(new Workbook(archive, file, place())).asCsv(settings);
    } catch (NoClassDefFoundError e) {
      throw error("a workbook needs org.dhatim:fastexcel-reader. Add it to your dependencies.");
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

  private Charset charsetOf(ReadSettings settings) throws IOException {
    String marked =
        BOMInputStream.builder()
            .setByteArray(start.getBytes(ISO_8859_1))
            .setByteOrderMarks(ByteOrderMark.UTF_8, UTF_16LE, UTF_16BE, UTF_32LE, UTF_32BE)
            .get()
            .getBOMCharsetName();
    return Charset.forName(
        marked != null ? marked : settings.withDefault(ENCODING, "UTF-8").text(ENCODING));
  }

  private <T extends Closeable> T kept(T resource) {
    opened.push(resource);
    return resource;
  }

  private void use(InputStream stream) throws IOException {
    byte[] first = stream.readNBytes(WholeFile.BUFFER_BYTES);
    PushbackInputStream again = new PushbackInputStream(stream, first.length + 1);
    again.unread(first);
    bytes = again;
    start = new String(first, ISO_8859_1);
  }

  private String explain(IOException e) {
    if (e instanceof EOFException || e.getCause() instanceof EOFException) {
      return "the file is cut short. Copy or download it again.";
    }
    String reason = FileErrors.describe(e);
    if (packing.equals("zip") && reason.matches(".*(encrypted entry|compression method).*")) {
      return "this zip archive has a password, or a rare method of compression. Unpack it.";
    }
    return packing.isEmpty()
        ? reason + "."
        : "the " + packing + " data is damaged (" + reason + "). Copy or download it again.";
  }

  /** Reads an input that is open. */
  public interface Parser<T> {
    T parse(Input input) throws IOException;
  }
}
