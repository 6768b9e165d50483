package org.stepwave.io;

import java.nio.file.Path;
import java.util.Optional;
import org.stepwave.graph.ArcStream;
import org.stepwave.graph.InputException;
import org.stepwave.graph.Internal;
import org.stepwave.graph.VertexIds;
import org.stepwave.graph.WeightType;

/** A graph file as a stream of one piece. */
@Internal
public final class FileArcs implements ArcStream {
  private final FilePiece file;
  private final boolean ofDepartures;

  public FileArcs(Path path, ReadOptions options) {
    file = FilePiece.read(path, options, 0, 1, own -> own);
    ofDepartures = false;
    if (options.undirected && file.isTimeDependent()) {
      throw new InputException(
          path
              + ": on ranks, time-dependent costs must be directed. List both directions in the file.");
    }
  }

  private FileArcs(FilePiece file) {
    this.file = file;
    ofDepartures = true;
  }

  @Override
  public VertexIds ids() {
    return file.ids();
  }

  @Override
  public WeightType weightType() {
    return file.weightType();
  }

  @Override
  public boolean isUndirected() {
    return file.isUndirected();
  }

  @Override
  public int pieces() {
    return 1;
  }

  @Override
  public void replay(int piece, Visitor visitor) {
    if (ofDepartures) {
      file.forEachDeparture(visitor::arc);
      return;
    }
    file.forEachArc(
        (tail, head, weight) -> {
          if (!file.isUndirected() || file.isMirrored() || tail <= head) {
            visitor.arc(tail, head, weight);
          }
        });
  }

  @Override
  public Optional<ArcStream> departures() {
    return file.isTimeDependent() ? Optional.of(new FileArcs(file)) : Optional.empty();
  }
}
