package org.stepwave.io;

import java.io.OutputStream;
import java.nio.file.Path;
import java.util.Locale;
import java.util.zip.GZIPOutputStream;
import org.jspecify.annotations.Nullable;
import org.stepwave.graph.Graph;
import org.stepwave.graph.InputException;
import org.stepwave.graph.Internal;
import org.stepwave.graph.Profiles;

/**
 * What was read from a file.
 *
 * @param format the name of the format that it was understood as
 * @param profiles its travel times, if they depend on the time
 */
@Internal
public record GraphFile(Graph graph, String format, @Nullable Profiles profiles) {
  public GraphFile(Graph graph, String format) {
    this(graph, format, null);
  }

  /** Reads a file, or standard input for "-". A null format is detected. */
  public static GraphFile read(Path path, @Nullable String format, boolean undirected) {
    Format given = format == null ? null : Format.named(format);
    return Input.read(
        path, input -> (given == null ? Format.detect(input) : given).read(input, undirected));
  }

  /** Writes a graph, whole or not at all, in the format that the file's name asks for. */
  public static void write(Graph graph, Path path) {
    Format.Writing writing = writingFor(path);
    WholeFile.write(
        path,
        out -> {
          if (path.toString().toLowerCase(Locale.ROOT).endsWith(".gz")) {
            try (OutputStream packed = new GZIPOutputStream(out, Input.BUFFER_SIZE)) {
              writing.write(graph, packed);
            }
          } else {
            writing.write(graph, out);
          }
        });
  }

  /** Refuses a name or place that {@link #write} would refuse. */
  public static void checkWritable(Path path) {
    writingFor(path);
    WholeFile.checkPlace(path);
  }

  private static Format.Writing writingFor(Path path) {
    return Format.ofName(path)
        .flatMap(Format::writing)
        .orElseThrow(
            () ->
                new InputException(
                    path + ": the name must end in .gr, .wel or .wsg, which .gz may follow."));
  }
}
