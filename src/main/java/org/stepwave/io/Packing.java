package org.stepwave.io;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.Locale;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorInputStream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorOutputStream;
import org.tukaani.xz.LZMA2Options;
import org.tukaani.xz.XZInputStream;
import org.tukaani.xz.XZOutputStream;

/** The kinds of compression. Two need an optional library, which is loaded only when used. */
enum Packing {
  NONE("", "", ""),
  GZIP("gzip", ".gz", ""),
  BZIP2("bzip2", ".bz2", "org.apache.commons:commons-compress"),
  XZ("xz", ".xz", "org.tukaani:xz");

  final String title;
  final String suffix;
  private final String library;

  Packing(String title, String suffix, String library) {
    this.title = title;
    this.suffix = suffix;
    this.library = library;
  }

  /** Judges a file's first bytes, given with a character for each. */
  static Packing ofContent(String start) {
    if (start.startsWith("\u001f\u008b")) {
      return GZIP;
    }
    if (start.startsWith("BZh") && start.startsWith("1AY&SY", 4)) {
      return BZIP2;
    }
    return start.startsWith("\u00fd7zXZ\0") ? XZ : NONE;
  }

  static Packing ofName(Path path) {
    for (Packing packing : values()) {
      if (packing != NONE && path.toString().toLowerCase(Locale.ROOT).endsWith(packing.suffix)) {
        return packing;
      }
    }
    return NONE;
  }

  InputStream unpack(InputStream packed) throws IOException {
    try {
      return switch (this) {
        case NONE -> packed;
        case GZIP -> new GZIPInputStream(packed, Input.BUFFER_SIZE);
        case BZIP2 -> Bzip2.unpack(packed);
        case XZ -> Xz.unpack(packed);
      };
    } catch (NoClassDefFoundError e) {
      throw new MissingLibrary(this, e);
    }
  }

  OutputStream pack(OutputStream out) throws IOException {
    try {
      return switch (this) {
        case NONE -> out;
        case GZIP -> new GZIPOutputStream(out, Input.BUFFER_SIZE);
        case BZIP2 -> Bzip2.pack(out);
        case XZ -> Xz.pack(out);
      };
    } catch (NoClassDefFoundError e) {
      throw new MissingLibrary(this, e);
    }
  }

  /** The class path lacks what a packing needs. */
  static final class MissingLibrary extends IOException {
    private static final long serialVersionUID = 1;

    MissingLibrary(Packing packing, Throwable cause) {
      super(
          packing.title
              + " needs the library "
              + packing.library
              + ". Add it to your dependencies, or use gzip",
          cause);
    }
  }

  private static final class Bzip2 {
    static InputStream unpack(InputStream packed) throws IOException {
      return new BZip2CompressorInputStream(
          new BufferedInputStream(packed, Input.BUFFER_SIZE), true);
    }

    static OutputStream pack(OutputStream out) throws IOException {
      return new BZip2CompressorOutputStream(out);
    }
  }

  private static final class Xz {
    /** Four times what {@code xz -9} needs. A header could ask for gigabytes. */
    private static final int MOST_KILOBYTES = 260 << 10;

    static InputStream unpack(InputStream packed) throws IOException {
      return new XZInputStream(packed, MOST_KILOBYTES);
    }

    static OutputStream pack(OutputStream out) throws IOException {
      return new XZOutputStream(out, new LZMA2Options());
    }
  }
}
