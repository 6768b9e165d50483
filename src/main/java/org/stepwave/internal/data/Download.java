package org.stepwave.internal.data;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.net.HttpURLConnection;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.UnknownHostException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.stepwave.graph.InputException;
import org.stepwave.internal.file.FileErrors;
import org.stepwave.internal.file.WholeFile;

/** Fetches a dataset from its publisher or, failing that, from its archived copy. */
public final class Download {
  private static final Duration PATIENCE = Duration.ofSeconds(60);
  private static final int MOST_REDIRECTS = 5;

  private Download() {}

  /** Returns the checked file. Whatever fails, no part of it is left in the folder. */
  static Path fetch(Dataset dataset, Path folder, Listener listener) {
    List<String> urls =
        Stream.of(dataset.url(), dataset.archivedUrl()).filter(Objects::nonNull).toList();
    if (urls.isEmpty()) {
      throw new InputException(
          "The catalogue has no address for %s. Put %s in %s."
              .formatted(dataset.name(), dataset.file(), folder));
    }
    Path file = folder.resolve(dataset.file());
    WholeFile.makeFolder(folder);
    for (String url : urls) {
      try {
        WholeFile.Content body = out -> receive(URI.create(url), out, listener);
        WholeFile.write(
            file, body, place -> WholeFile.replace(place, body, got -> check(dataset, got)));
        if (!Checksums.areKnown(dataset)) {
          listener.note(
              "The catalogue has no checksum for "
                  + dataset.name()
                  + ": it was only checked to unpack whole, and to start as a graph.");
        }
        return file;
      } catch (BadSource e) {
        listener.note(url + ": " + e.getMessage() + ".");
      }
    }
    throw new InputException(
        "%s could not be downloaded. Try again later, or put %s in %s."
            .formatted(dataset.name(), dataset.file(), folder));
  }

  private static void check(Dataset dataset, Path received) {
    if (!Checksums.accept(dataset, received)) {
      throw new BadSource(
          Checksums.areKnown(dataset)
              ? "what it sent does not have the catalogue's checksum"
              : "what it sent is not a whole file of a graph");
    }
  }

  /**
   * Throws {@link BadSource} if the address fails, so that the next can be tried. A failure of the
   * disk stays an {@link IOException}.
   */
  private static void receive(URI address, OutputStream out, Listener listener) throws IOException {
    try {
      copy(address, out, listener);
    } catch (UncheckedIOException e) {
      throw e.getCause();
    } catch (UnknownHostException e) {
      throw new BadSource("the host cannot be found");
    } catch (IOException e) {
      throw new BadSource(FileErrors.describe(e));
    }
  }

  private static void store(byte[] buffer, int count, OutputStream out) {
    try {
      out.write(buffer, 0, count);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static void copy(URI address, OutputStream out, Listener listener) throws IOException {
    HttpURLConnection connection = connect(address);
    long total = connection.getContentLengthLong();
    long received = 0;
    try (InputStream in = connection.getInputStream()) {
      byte[] buffer = new byte[1 << 16];
      for (int count; (count = in.read(buffer)) > 0; ) {
        store(buffer, count, out);
        received += count;
        listener.progress(received, total);
      }
    }
    if (received < total) {
      throw new IOException("it stopped after " + received + " of " + total + " bytes");
    }
  }

  /** Follows redirects itself, since the JDK will not follow one from http to https. */
  private static HttpURLConnection connect(URI first) throws IOException {
    URI address = first;
    for (int redirects = 0; redirects <= MOST_REDIRECTS; redirects++) {
      if (!(address.toURL().openConnection() instanceof HttpURLConnection connection)) {
        throw new IOException("it redirects to " + address + ", which is not a web address");
      }
      connection.setConnectTimeout((int) PATIENCE.toMillis());
      connection.setReadTimeout((int) PATIENCE.toMillis());
      connection.setInstanceFollowRedirects(false);
      int status = connection.getResponseCode();
      if (status == HttpURLConnection.HTTP_OK) {
        return connection;
      }
      String location = connection.getHeaderField("Location");
      connection.disconnect();
      if (status / 100 != 3 || location == null) {
        throw new IOException("the server answered " + status);
      }
      try {
        address = address.resolve(new URI(location));
      } catch (URISyntaxException e) {
        throw new IOException("it redirects to " + location + ", which is not an address", e);
      }
    }
    throw new IOException("it redirects more than " + MOST_REDIRECTS + " times");
  }

  /** An address that does not give the dataset. */
  private static final class BadSource extends RuntimeException {
    private static final long serialVersionUID = 1;

    BadSource(String reason) {
      super(reason);
    }
  }

  /** Is told how a download goes. */
  public interface Listener {
    /** Tells how many bytes have come of a {@code total}, which is -1 if unknown. */
    default void progress(long bytes, long total) {}

    void note(String message);
  }
}
