package org.stepwave.io;

import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.stepwave.graph.ArcList;
import org.stepwave.graph.Capacity;
import org.stepwave.graph.Direction;
import org.stepwave.graph.Graph;
import org.stepwave.graph.Numbering;
import org.stepwave.graph.Profiles;
import org.stepwave.graph.VertexIds;

/** Reads a whole file into one process. */
final class GraphReader {
  private final Input input;
  private final ReadOptions options;
  private final Map<String, String> details = new LinkedHashMap<>();
  private ArcList arcs = new ArcList();

  GraphReader(Input input, ReadOptions options) {
    this.input = input;
    this.options = options;
  }

  GraphFile read() throws IOException {
    if (input.packing() != Packing.NONE) {
      details.put("packing", input.packing().title);
    }
    Format format = Detection.of(input, options);
    try {
      return format == Format.WSG ? readBinary() : readText(format);
    } catch (OutOfMemoryError e) {
      long expected = (long) (arcs.size() / input.shareRead());
      arcs = new ArcList(); // Makes room for the message.
      throw Capacity.exhausted(expected);
    }
  }

  private GraphFile readBinary() throws IOException {
    Graph graph = new Wsg(input).read();
    return new GraphFile(
        options.undirected ? graph.toUndirected() : graph,
        Format.WSG.title,
        null,
        details,
        List.of());
  }

  private GraphFile readText(Format format) throws IOException {
    Lines lines = new Lines(input);
    Body body = format.readHeader(lines, options);
    if (body instanceof ProfileCsv table) {
      Tally tally = new Tally();
      Profiles profiles = table.read(options.undirected, tally);
      describe(body, tally);
      return new GraphFile(
          profiles.graph(), Format.PROFILES.title, profiles, details, body.warnings(tally));
    }
    VertexIds declared = body.vertices();
    if (declared != null) {
      refuseAtOnce(declared.size(), body.declaredArcs());
    }
    Tally tally = BodyParser.parse(lines, body, arcs);
    Direction direction = body.finish(tally);
    describe(body, tally);
    if (body instanceof EdgeList list && !readVertexList()) {
      list.requireRows(tally);
    }
    Graph graph =
        arcs.toGraph(
            declared == null ? arcs.number() : Numbering.dense(declared),
            options.undirected ? Direction.MIRRORED : direction);
    return new GraphFile(graph, format.title, null, details, body.warnings(tally));
  }

  /** A file too short for its arcs is soon read, and its fault is then told more exactly. */
  private void refuseAtOnce(int vertices, long declaredArcs) {
    Capacity.checkedCount(declaredArcs, "arcs");
    boolean tooShort = input.isSeekable() && input.storedSize() < declaredArcs;
    Capacity.require(vertices, tooShort ? 0 : declaredArcs);
  }

  private boolean readVertexList() {
    Optional<Path> path = VertexList.beside(input.path());
    if (path.isPresent()) {
      Input.read(path.get(), list -> BodyParser.parse(new Lines(list), new VertexList(), arcs));
      details.put("vertex list", path.get().toString());
    }
    return path.isPresent();
  }

  private void describe(Body body, Tally tally) {
    details.put("encoding", tally.codePage > 0 ? "Windows-1252" : input.charset().name());
    details.putAll(body.details());
  }
}
