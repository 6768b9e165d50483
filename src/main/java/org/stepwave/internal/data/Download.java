package org.stepwave.internal.data;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.ConnectException;
import java.net.HttpURLConnection;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpClient.Redirect;
import java.net.http.HttpClient.Version;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandlers;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.stepwave.graph.InputException;
import org.stepwave.internal.file.FileErrors;
import org.stepwave.internal.file.WholeFile;
import org.stepwave.internal.parallel.Interruption;
import org.stepwave.internal.parallel.Task;

/** Fetches a dataset from its publisher or, failing that, from its archived copy. */
public final class Download {
  /** How long a server may be silent, before it answers or in the middle of a file. */
  private static final Duration PATIENCE = Duration.ofSeconds(60);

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
        WholeFile.Content body = out -> receive(URI.create(url), out, listener, PATIENCE);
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
  static void receive(URI address, OutputStream out, Listener listener, Duration patience)
      throws IOException {
    HttpClient client =
        HttpClient.newBuilder().version(Version.HTTP_1_1).followRedirects(Redirect.NORMAL).build();
    HttpRequest request = HttpRequest.newBuilder(address).build();
    HttpResponse<InputStream> response =
        await(() -> client.send(request, BodyHandlers.ofInputStream()), patience);
    try (InputStream in = response.body()) {
      if (response.statusCode() != HttpURLConnection.HTTP_OK) {
        throw new BadSource("the server answered " + response.statusCode());
      }
      long total = response.headers().firstValueAsLong("Content-Length").orElse(-1);
      byte[] buffer = new byte[1 << 16];
      long received = 0;
      for (int count; (count = await(() -> in.read(buffer), patience)) > 0; ) {
        out.write(buffer, 0, count);
        received += count;
        listener.progress(received, total);
      }
    }
  }

  /** Waits for one step of the server's. HttpClient has no time limit for a file's body. */
  private static <T> T await(Callable<T> step, Duration patience) {
    Task<T> task = Task.start(() -> blamingTheSource(step));
    try {
      if (!Interruption.await(() -> task.awaitEnd(patience.toMillis()))) {
        throw new BadSource("it was silent for " + patience.toSeconds() + " s");
      }
      return task.result();
    } finally {
      task.cancel();
    }
  }

  private static <T> T blamingTheSource(Callable<T> step) throws Exception {
    try {
      return step.call();
    } catch (ConnectException e) {
      throw new BadSource("the host cannot be found or reached");
    } catch (IOException e) {
      throw new BadSource(FileErrors.describe(e));
    } catch (IllegalArgumentException e) {
      throw new BadSource("it redirects to what is not a web address");
    }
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
