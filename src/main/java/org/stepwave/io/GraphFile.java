package org.stepwave.io;

import java.io.OutputStream;
import java.nio.file.Path;
import java.util.Locale;
import java.util.zip.GZIPOutputStream;
import org.jspecify.annotations.Nullable;
import org.stepwave.graph.Graph;
import org.stepwave.graph.InputException;
import org.stepwave.graph.Internal;

/** A graph that was read from a file, and the name of the format it was understood as. */
@Internal
public record GraphFile(Graph graph, String format) {
  /** Reads a file, or standard input for "-". A null format is detected. */
  public static GraphFile read(Path path, @Nullable String format, boolean undirected) {
    Format given = format == null ? null : Format.named(format);
    return Input.read(
        path,
        input -> {
          Format chosen = given == null ? Format.detect(input) : given;
          return new GraphFile(chosen.reading.read(input, undirected), chosen.title);
        });
  }

  /** Writes a graph, whole or not at all, in the format that the file's name asks for. */
  public static void write(Graph graph, Path path) {
    Format format = formatToWrite(path);
    WholeFile.write(
        path,
        out -> {
          if (path.toString().toLowerCase(Locale.ROOT).endsWith(".gz")) {
            try (OutputStream packed = new GZIPOutputStream(out, Input.BUFFER_SIZE)) {
              format.writing.write(graph, packed);
            }
          } else {
            format.writing.write(graph, out);
          }
        });
  }

  /** Refuses a name or place that {@link #write} would refuse. */
  public static void checkWritable(Path path) {
    formatToWrite(path);
    WholeFile.checkPlace(path);
  }

  private static Format formatToWrite(Path path) {
    return Format.ofName(path)
        .orElseThrow(
            () ->
                new InputException(
                    path + ": the name must end in .gr, .wel or .wsg, which .gz may follow."));
  }
}
