package org.stepwave.io;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.stepwave.graph.ArcList;
import org.stepwave.graph.ArcSink;
import org.stepwave.graph.ArcStream;
import org.stepwave.graph.IdIndex;
import org.stepwave.graph.InputException;
import org.stepwave.graph.Internal;
import org.stepwave.graph.VertexIds;
import org.stepwave.graph.WeightType;

/**
 * A graph file as a stream. Opening it reads it through once, which finds its ids and any fault in
 * it.
 */
@Internal
public final class FileArcs implements ArcStream {
  private final Path path;
  private final Format format;
  private final IdIndex index = new IdIndex();
  private final VertexIds ids;
  private final boolean undirected;
  private final boolean ofDepartures;
  private WeightType weightType = WeightType.INTEGER;

  /** A null format is detected. */
  public FileArcs(Path path, @Nullable String format, boolean undirected) {
    this(path, format, undirected, false);
  }

  private FileArcs(Path path, @Nullable String format, boolean undirected, boolean ofDepartures) {
    this.ofDepartures = ofDepartures;
    if (path.toString().equals("-")
        || (Files.exists(path) && !Files.isRegularFile(path) && !Files.isDirectory(path))) {
      throw new InputException(
          path + ": ranks read a graph several times, so it must be in a file. Save it first.");
    }
    this.path = path;
    this.format = format == null ? Input.read(path, Format::detect) : Format.named(format);
    Outline outline =
        scan(
            new ArcSink() {
              @Override
              public void add(int tail, int head, long weight) {}

              @Override
              public void add(int tail, int head, double weight) {
                weightType = WeightType.REAL;
              }
            });
    ids = outline.ids().apply(new ArcList());
    this.undirected = undirected || outline.undirected();
    if (undirected && this.format == Format.PROFILES) {
      throw new InputException(
          path
              + ": on ranks, time-dependent costs must be directed. List both directions in the file.");
    }
  }

  @Override
  public VertexIds ids() {
    return ids;
  }

  @Override
  public WeightType weightType() {
    return weightType;
  }

  @Override
  public boolean isUndirected() {
    return undirected;
  }

  @Override
  public int pieces() {
    return 1;
  }

  @Override
  public void replay(int piece, Visitor visitor) {
    scan(
        new ArcSink() {
          @Override
          public void add(int tail, int head, long weight) {
            visitor.arc(
                tail,
                head,
                weightType == WeightType.REAL ? weightType.floor((double) weight) : weight);
          }

          @Override
          public void add(int tail, int head, double weight) {
            visitor.arc(tail, head, weightType.floor(weight));
          }
        });
  }

  @Override
  public Optional<ArcStream> departures() {
    return format == Format.PROFILES
        ? Optional.of(new FileArcs(path, format.title, false, true))
        : Optional.empty();
  }

  private Outline scan(ArcSink sink) {
    return Input.read(
        path,
        input ->
            ofDepartures
                ? ProfileCsv.scan(input, index, sink, true)
                : format.scan(input, index, sink));
  }
}
