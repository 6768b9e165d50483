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
  private static final int MOST_FILES = 10_000;
  private static final int MOST_SWELLING = 100;
  private static final long ALWAYS_AFFORDED = 32 << 20;

  /** Folders, and what people and their systems pack beside a table. */
  private static final String BYSTANDERS =
      "(?is).*/|(.*/)?(__MACOSX/.*|\\.[^/]*|(read_?me|licen[cs]e)[^/]*)";

  private final ZipFile zip;
  private final Place place;

  /** The most bytes that it may come to. */
  final long limit;

  Archive(Path file, Place place) throws IOException {
    this.place = place;
    limit = Math.max(ALWAYS_AFFORDED, MOST_SWELLING * Files.size(file));
    zip = new ZipFile(file.toFile(), ISO_8859_1);
  }

  boolean isWorkbook() {
    return zip.getEntry("[Content_Types].xml") != null;
  }

  List<? extends ZipEntry> files() {
    if (zip.size() > MOST_FILES) {
      throw place.error(
          0, "this archive has more than %s files. Unpack the one with the graph.", MOST_FILES);
    }
    if (zip.stream().mapToDouble(ZipEntry::getSize).sum() > limit) {
      throw tooLarge();
    }
    return zip.stream().toList();
  }

  ZipEntry onlyFile() {
    List<? extends ZipEntry> files =
        files().stream().filter(entry -> !entry.getName().matches(BYSTANDERS)).toList();
    if (files.size() != 1) {
      throw place.error(
          0,
          "this zip archive has %s files, and not one: %s. Unpack it, and name the graph's.",
          files.size(),
          files.stream().limit(5).map(entry -> Message.quote(entry.getName())).toList());
    }
    return files.get(0);
  }

  /** A file's bytes, of which no more come than it declares, and which must have its checksum. */
  InputStream open(ZipEntry entry) throws IOException {
    return ChecksumInputStream.builder()
        .setInputStream(
            BoundedInputStream.builder()
                .setInputStream(zip.getInputStream(entry))
                .setMaxCount(entry.getSize())
                .get())
        .setChecksum(new CRC32())
        .setExpectedChecksumValue(entry.getCrc())
        .get();
  }

  InputException tooLarge() {
    return place.error(
        0,
        "it would unpack to more than %s times its size, which is too large for a table. If it is one, unpack it or save it as CSV.",
        MOST_SWELLING);
  }

  @Override
  public void close() throws IOException {
    zip.close();
  }
}
