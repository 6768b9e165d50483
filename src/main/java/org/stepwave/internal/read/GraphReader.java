package org.stepwave.internal.read;

import static org.stepwave.internal.advice.Setting.UNDIRECTED;

import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.stepwave.internal.advice.Capacity;
import org.stepwave.internal.read.format.Format;
import org.stepwave.internal.read.format.FormatDetection;
import org.stepwave.internal.read.format.GraphMl;
import org.stepwave.internal.read.format.Graphalytics;
import org.stepwave.internal.read.format.IdsFile;
import org.stepwave.internal.read.format.SavedGraph;
import org.stepwave.internal.read.format.VertexList;
import org.stepwave.internal.read.format.Wsg;
import org.stepwave.internal.read.table.Contents;
import org.stepwave.internal.read.table.ReadSettings;
import org.stepwave.internal.read.table.Totals;
import org.stepwave.internal.read.text.Body;
import org.stepwave.internal.read.text.BodyParser;
import org.stepwave.internal.read.text.Input;
import org.stepwave.internal.read.text.Lines;
import org.stepwave.internal.store.ArcIds;
import org.stepwave.internal.store.Csr;
import org.stepwave.internal.store.VertexIds;
import org.stepwave.internal.store.build.ArcList;
import org.stepwave.internal.store.build.Numbering;

/** Reads a whole file. */
final class GraphReader {
  private final Input input;
  private final Graphalytics files;
  private final ReadSettings settings;
  private final Map<String, String> details = new LinkedHashMap<>();
  private ArcList arcs = new ArcList();

  GraphReader(Input input, Graphalytics files) {
    this.input = input;
    this.files = files;
    settings = files.settings();
  }

  GraphFile read() throws IOException {
    if (!input.packing().isEmpty()) {
      details.put("packing", input.packing());
    }
    Format format = FormatDetection.of(input, settings);
    try {
      return switch (format) {
        case WSG, STEPWAVE -> {
          Csr stored = format == Format.WSG ? readBinary() : readSaved();
          yield new GraphFile(asAsked(stored), format.title, null, details, "", 0);
        }
        case GRAPHML -> readXml();
        default -> readLines(format);
      };
    } catch (OutOfMemoryError e) {
      long expected = (long) (arcs.size() / input.shareRead());
      arcs = new ArcList(); // Makes room for the message.
      throw Capacity.exhausted(expected);
    }
  }

  private Csr readBinary() throws IOException {
    Csr graph = new Wsg(input).read();
    VertexIds ids = withIdsBeside(Numbering.dense(graph.ids()), true).ids();
    return ids.equals(graph.ids()) ? graph : graph.withIds(ids);
  }

  private Csr readSaved() throws IOException {
    Csr graph = SavedGraph.read(input, settings);
    details.putAll(SavedGraph.details(graph));
    return graph;
  }

  /** A graph that a file holds ready-made, with the settings that can still apply to it. */
  private Csr asAsked(Csr stored) {
    boolean dropsIds = stored.hasArcIds() && !settings.keepsArcIds();
    Csr graph = dropsIds ? stored.withArcIds(ArcIds.DECLINED) : stored;
    if (dropsIds) {
      graph.cache().restore(stored.cache().saved());
    }
    return settings.is(UNDIRECTED, true) ? graph.toUndirected() : graph;
  }

  private GraphFile readXml() throws IOException {
    GraphMl xml = new GraphMl(input, settings, arcs, element -> true);
    return finish(Format.GRAPHML, xml, xml.totals());
  }

  private GraphFile readLines(Format format) throws IOException {
    Lines lines = new Lines(input);
    Body body = format.readHeader(lines, input, files);
    VertexIds declared = body.vertices();
    if (declared != null) {
      // A file too short for its arcs is soon read, and its fault is then told more exactly.
      Capacity.checkedCount(body.declaredArcs(), "arcs");
      boolean tooShort = input.isSeekable() && input.storedSize() < body.declaredArcs();
      Capacity.require(declared.size(), tooShort ? 0 : body.declaredArcs());
    }
    return finish(format.refined(body), body, BodyParser.parse(lines, body, arcs));
  }

  private GraphFile finish(Format format, Contents contents, Totals totals) {
    GraphAssembly assembly = new GraphAssembly(contents, totals, arcs, settings);
    details.put("encoding", input.charset().name());
    if (!contents.reading().isEmpty()) {
      details.put("columns", contents.reading());
    }
    files.properties().ifPresent(path -> details.put("properties", path.toString()));
    if (format == Format.EDGES && files.vertices().isPresent()) {
      Path list = files.vertices().get();
      Input.read(list, settings, ids -> BodyParser.parse(new Lines(ids), new VertexList(), arcs));
      details.put("vertex list", list.toString());
    }
    Numbering numbering = withIdsBeside(assembly.number(false), contents.vertices() != null);
    return assembly.toGraph(numbering, format.title, details, input.place());
  }

  private Numbering withIdsBeside(Numbering numbered, boolean isDeclared) {
    Optional<Path> file = IdsFile.beside(files.edges());
    file.ifPresent(path -> details.put("ids from", path.toString()));
    return file.map(path -> IdsFile.apply(path, files.edges(), numbered, isDeclared))
        .orElse(numbered);
  }
}
