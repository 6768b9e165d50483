package org.stepwave.internal.data;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.regex.Pattern;
import java.util.zip.GZIPInputStream;

/** Checks a file against the catalogue's SHA-256 sums. */
public final class Checksums {
  private static final int START_BYTES = 1 << 16;
  private static final Pattern COMMENT = Pattern.compile("(?s)\\s*|c(\\s.*)?|[#%].*");

  /** DIMACS's problem line, or an edge of SNAP's. */
  private static final Pattern FIRST_ROW = Pattern.compile("(p[a-z ]+|\\d+\\s+)\\d[\\d\\s.]*");

  private Checksums() {}

  /** The SHA-256 of all that is left in a stream, in hexadecimal. */
  public static String sha256(InputStream in) throws IOException {
    MessageDigest digest = newDigest();
    new DigestInputStream(in, digest).transferTo(OutputStream.nullOutputStream());
    return HexFormat.of().formatHex(digest.digest());
  }

  public static String sha256(byte[] bytes) {
    return HexFormat.of().formatHex(newDigest().digest(bytes));
  }

  private static MessageDigest newDigest() {
    try {
      return MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException e) {
      throw new AssertionError("Every JDK has SHA-256.", e);
    }
  }

  static boolean areKnown(Dataset dataset) {
    return dataset.sha256() != null || dataset.unpackedSha256() != null;
  }

  /**
   * Whether a file has either of the dataset's sums. If none is known, it must unpack to its end,
   * and start as the catalogue's files do, which no server's page of excuses does.
   */
  static boolean accept(Dataset dataset, Path file) {
    boolean isPacked =
        dataset.file().endsWith(".gz") && !dataset.file().equals(file.getFileName() + ".gz");
    try (InputStream stored = Files.newInputStream(file);
        InputStream again = Files.newInputStream(file)) {
      String sum = sha256(stored);
      if (sum.equals(dataset.sha256()) || sum.equals(dataset.unpackedSha256())) {
        return true;
      }
      try (InputStream content = isPacked ? new GZIPInputStream(again) : again) {
        if (areKnown(dataset)) {
          return sha256(content).equals(dataset.unpackedSha256());
        }
        String start = new String(content.readNBytes(START_BYTES), ISO_8859_1);
        content.transferTo(OutputStream.nullOutputStream());
        return start
            .lines()
            .filter(COMMENT.asMatchPredicate().negate())
            .findFirst()
            .filter(FIRST_ROW.asMatchPredicate())
            .isPresent();
      }
    } catch (IOException e) {
      return false;
    }
  }
}
