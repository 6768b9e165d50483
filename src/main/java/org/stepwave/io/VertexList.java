package org.stepwave.io;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;
import org.stepwave.graph.ArcBatch;
import org.stepwave.graph.Direction;

/** Graphalytics lists all vertices, the isolated ones too, in a .v file beside the .e file. */
final class VertexList implements Body {
  /** The list that belongs to a file of edges, packed in any way. */
  static Optional<Path> beside(Path edges) {
    Packing own = Packing.ofName(edges);
    String name = edges.toString();
    if (!name.endsWith(".e" + own.suffix)) {
      return Optional.empty();
    }
    String stem = name.substring(0, name.length() - own.suffix.length() - 1);
    return Stream.concat(Stream.of(own), Stream.of(Packing.values()))
        .map(packing -> Path.of(stem + "v" + packing.suffix))
        .filter(Files::exists)
        .findFirst();
  }

  @Override
  public boolean isRecord(int initial) {
    return initial != Lines.BLANK && Sample.COMMENTS.indexOf(initial) < 0;
  }

  @Override
  public void parse(Row row, long record, ArcBatch arcs, Tally tally) {
    if (row.size() > 0) {
      long id = row.plainInteger(0);
      (id == Numbers.NOT_PLAIN ? arcs.between(row.id(0), row.id(0)) : arcs.between(id, id)).omit();
    }
  }

  @Override
  public Direction finish(Tally total) {
    return Direction.DIRECTED;
  }
}
