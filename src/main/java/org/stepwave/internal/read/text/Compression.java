package org.stepwave.internal.read.text;

import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.Locale;
import java.util.stream.Stream;
import org.apache.commons.compress.compressors.CompressorException;
import org.apache.commons.compress.compressors.CompressorStreamFactory;
import org.stepwave.internal.file.WholeFile;

/** The kinds of compression, under the names that Commons Compress has for them. */
public enum Compression {
  NONE("", ""),
  GZIP("gz", ".gz"),
  BZIP2("bzip2", ".bz2"),
  XZ("xz", ".xz");

  /** Four times what {@code xz -9} needs. A header could ask for gigabytes. */
  private static final int MOST_KILOBYTES = 260 << 10;

  public final String suffix;
  private final String key;

  Compression(String key, String suffix) {
    this.key = key;
    this.suffix = suffix;
  }

  public static Compression ofName(Path path) {
    String name = path.toString().toLowerCase(Locale.ROOT);
    return Stream.of(GZIP, BZIP2, XZ)
        .filter(kind -> name.endsWith(kind.suffix))
        .findFirst()
        .orElse(NONE);
  }

  static Compression ofContent(byte[] start) {
    try {
      String found = CompressorStreamFactory.detect(new ByteArrayInputStream(start));
      return Stream.of(values()).filter(kind -> kind.key.equals(found)).findFirst().orElse(NONE);
    } catch (CompressorException unknown) {
      return NONE;
    }
  }

  InputStream decompress(InputStream in) throws IOException {
    return new CompressorStreamFactory(/* decompressUntilEOF= */ true, MOST_KILOBYTES)
        .createCompressorInputStream(key, new BufferedInputStream(in, WholeFile.BUFFER_BYTES));
  }

  public OutputStream compress(OutputStream out) throws IOException {
    return this == NONE
        ? out
        : new CompressorStreamFactory().createCompressorOutputStream(key, out);
  }
}
