package org.stepwave.internal.read.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.apache.commons.io.input.BoundedInputStream;
import org.apache.commons.io.input.ChecksumInputStream;
import org.stepwave.graph.InputException;
import org.stepwave.internal.advice.Message;
import org.stepwave.internal.read.table.Place;

/** A zip file: of one graph, or a workbook. One that would swell beyond all reason is refused. */
final class Archive implements Closeable {
  static final String START = "(?s)PK(\3\4|\5\6).*";

  private static final int MOST_FILES = 10_000;
  private static final int MOST_SWELLING = 100;
  private static final long ALWAYS_AFFORDED = 32 << 20;

  /** Folders, and what people and their systems pack beside a table. */
  private static final String BYSTANDERS =
      "(?is).*([/\\\\]|\\.(md|pdf|html?|docx?))|(.*[/\\\\])?"
          + "(__MACOSX/.*|\\.[^/\\\\]*|thumbs.db|desktop.ini|(read_?me|licen[cs]e)(\\.\\w+)?)";

  private final ZipFile zip;
  private final Place place;

  /** The most bytes that it may come to. */
  final long limit;

  Archive(Path file, Place place) throws IOException {
    this.place = place;
    limit = Math.max(ALWAYS_AFFORDED, MOST_SWELLING * Files.size(file));
    zip = new ZipFile(file.toFile(), ISO_8859_1);
  }

  boolean has(String name) {
    return zip.getEntry(name) != null;
  }

  List<? extends ZipEntry> files() {
    if (zip.size() > MOST_FILES) {
      throw place.error("this archive has more than %s files. Unpack it.", MOST_FILES);
    }
    if (zip.stream().mapToDouble(ZipEntry::getSize).sum() > limit) {
      throw tooLarge();
    }
    return zip.stream().toList();
  }

  ZipEntry onlyFile() {
    if (has("mimetype") || has("[Content_Types].xml")) {
      throw place.error("this is a document such as .ods or .xlsb. Save it as .xlsx or CSV.");
    }
    var files = files().stream().filter(file -> !file.getName().matches(BYSTANDERS)).toList();
    if (files.size() != 1) {
      var names = files.stream().limit(5).map(file -> Message.quote(file.getName())).toList();
      String form = "this zip archive has %s files that may be the graph: %s. Unpack it.";
      throw place.error(form, files.size(), names);
    }
    return files.get(0);
  }

  /** A file's bytes, of which no more come than it declares, and which must have its checksum. */
  InputStream open(ZipEntry entry) throws IOException {
    var declared = BoundedInputStream.builder().setMaxCount(entry.getSize());
    return ChecksumInputStream.builder()
        .setInputStream(declared.setInputStream(zip.getInputStream(entry)).get())
        .setChecksum(new CRC32())
        .setExpectedChecksumValue(entry.getCrc())
        .get();
  }

  InputException tooLarge() {
    String form = "it would unpack to more than %s times its size. Unpack it, or save it as CSV.";
    return place.error(form, MOST_SWELLING);
  }

  @Override
  public void close() throws IOException {
    zip.close();
  }
}
