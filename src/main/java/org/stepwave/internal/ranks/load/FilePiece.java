package org.stepwave.internal.ranks.load;

import static org.stepwave.internal.advice.Setting.UNDIRECTED;

import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.LongPredicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.stepwave.graph.InputException;
import org.stepwave.internal.advice.Advice;
import org.stepwave.internal.advice.Refusal;
import org.stepwave.internal.file.FileErrors;
import org.stepwave.internal.ranks.comm.Communicator;
import org.stepwave.internal.read.GraphAssembly;
import org.stepwave.internal.read.format.Format;
import org.stepwave.internal.read.format.FormatDetection;
import org.stepwave.internal.read.format.GraphMl;
import org.stepwave.internal.read.format.Graphalytics;
import org.stepwave.internal.read.format.IdsFile;
import org.stepwave.internal.read.format.ProfileTable;
import org.stepwave.internal.read.format.SavedGraph;
import org.stepwave.internal.read.format.VertexList;
import org.stepwave.internal.read.format.Wsg;
import org.stepwave.internal.read.table.Contents;
import org.stepwave.internal.read.table.ReadSettings;
import org.stepwave.internal.read.table.Totals;
import org.stepwave.internal.read.text.Input;
import org.stepwave.internal.store.Csr;
import org.stepwave.internal.store.Direction;
import org.stepwave.internal.store.GraphArcs;
import org.stepwave.internal.store.VertexIds;
import org.stepwave.internal.store.WeightType;
import org.stepwave.internal.store.build.ArcBatch;
import org.stepwave.internal.store.build.ArcList;
import org.stepwave.internal.store.build.Numbering;

/**
 * One rank's part of a graph file, which the rank has read without parsing or keeping the rest.
 *
 * <p>A rank reads the header, and then its {@link TextShare}; of a .wsg file, the arcs of its share
 * of the vertices. The pieces, in order of rank, are the file's arcs in the file's order. Line
 * numbers, the check of declared counts, the weights' type, the direction and the numbers of the
 * vertices are those of the whole file.
 */
public final class FilePiece {
  private final Communicator world;
  private final Function<Advice, String> language;
  private final Graphalytics files;
  private final ReadSettings settings;
  private final ArcList arcs = new ArcList();
  private Format format = Format.EDGES;
  private String reading = "";
  private long skippedRows;
  private boolean areDeclared = true;

  /** Whether any piece has an id that is no integer. Then all are in order of first appearance. */
  private boolean hasNames;

  private int idsBeforeVertexList = Integer.MAX_VALUE;
  private int zoneCount;
  private Direction direction = Direction.DIRECTED;

  /** This piece's arcs, between the vertices of the whole graph. */
  final ArcShare share;

  private FilePiece(
      Path path, ReadSettings options, Communicator world, Function<Advice, String> language) {
    this.world = world;
    this.language = language;
    files = together(() -> Graphalytics.of(path, options));
    settings = files.settings();
    share = read(files.edges());
  }

  /**
   * Reads this rank's piece. All ranks must call this together, with the same path and options.
   *
   * @param language words the advice of an error that one rank passes to the others
   * @throws InputException on every rank and with the same message, if any piece is at fault
   */
  public static FilePiece read(
      Path path, ReadSettings options, Communicator world, Function<Advice, String> language) {
    return new FilePiece(path, options, world, language);
  }

  /** How many rows were dropped for a missing value. The same on every rank. */
  public long skippedRows() {
    return skippedRows;
  }

  /** In one line, which columns were taken and how direction was understood; or else empty. */
  public String reading() {
    return reading;
  }

  private ArcShare read(Path path) {
    format = together(() -> detect(path));
    Numbering met =
        switch (format) {
          case WSG -> Numbering.dense(readBinary(path));
          case STEPWAVE -> Numbering.dense(readSaved(path));
          case GRAPHML -> readXml(path);
          default -> readLines(path);
        };
    if (settings.is(UNDIRECTED, true) && direction == Direction.DIRECTED) {
      direction = Direction.MIRRORED;
    }
    DistributedNumbering numbering = number(path, met);
    Numbering ends =
        new Numbering(VertexIds.range(0, numbering.directory().size()), numbering.vertexOf());
    ProfileTable breakpoints = format == Format.PROFILES ? new ProfileTable(arcs, ends) : null;
    boolean isReal = world.any(arcs.weightType() == WeightType.REAL) || breakpoints != null;
    WeightType type = isReal ? WeightType.REAL : WeightType.INTEGER;
    return new ArcShare(
        numbering.directory(),
        type,
        direction != Direction.DIRECTED,
        direction == Direction.MIRRORED,
        zoneCount,
        breakpoints == null
            ? sink -> arcs.forEach(ends, type, sink)
            : sink -> breakpoints.forEach(/* departures= */ false, sink),
        breakpoints == null ? null : sink -> breakpoints.forEach(/* departures= */ true, sink));
  }

  /** Turns this piece's own numbering into that of the whole graph. */
  private DistributedNumbering number(Path path, Numbering met) {
    Optional<Path> beside = IdsFile.beside(path).filter(unused -> format != Format.STEPWAVE);
    if (beside.isPresent()) {
      return new DistributedNumbering(
          together(() -> IdsFile.apply(beside.get(), path, met, areDeclared)));
    }
    if (areDeclared) {
      return new DistributedNumbering(met);
    }
    DistributedNumbering all =
        hasNames
            ? NameNumbering.take(world, met.ids(), Math.min(idsBeforeVertexList, met.ids().size()))
            : DistributedNumbering.ofIntegers(world, integers(met.ids()));
    return new DistributedNumbering(all.directory(), met.vertices().andThen(all.vertexOf()));
  }

  private static long[] integers(VertexIds ids) {
    return IntStream.range(0, ids.size()).mapToLong(v -> Long.parseLong(ids.id(v))).toArray();
  }

  private Format detect(Path path) {
    if (Input.isPipe(path)) {
      throw FileErrors.reading(
          path, "each rank reads its own part of a graph, so it must be in a file. Save it first.");
    }
    return Input.read(path, settings, input -> FormatDetection.of(input, settings));
  }

  /** The checksum covers the whole file, so each rank reads all of it, and keeps its share. */
  private VertexIds readSaved(Path path) {
    Csr graph = open(path, input -> SavedGraph.read(input, settings));
    ArcBatch batch = new ArcBatch();
    new GraphArcs(graph, world.size())
        .replay(
            world.rank(),
            (tail, head, label) ->
                batch.spillingInto(arcs).between(tail, head).weigh(graph.weightType(), label));
    arcs.add(batch.drain());
    direction = graph.isUndirected() ? Direction.MIRRORED : Direction.DIRECTED;
    zoneCount = graph.zoneCount();
    return graph.ids();
  }

  private VertexIds readBinary(Path path) {
    Input.Parser<Wsg> parser =
        input -> {
          Wsg wsg = new Wsg(input);
          wsg.readShare(world.rank(), world.size(), arcs);
          return wsg;
        };
    Wsg wsg = open(path, parser);
    wsg.combine(world::sum);
    direction = wsg.direction();
    return wsg.vertices();
  }

  /**
   * XML cannot be entered in the middle, so each rank goes through it: to count, and for its share.
   */
  private Numbering readXml(Path path) {
    long count = parseXml(path, element -> false).elementCount();
    GraphMl xml = parseXml(path, element -> element * world.size() / count == world.rank());
    return finish(xml, xml.totals());
  }

  private GraphMl parseXml(Path path, LongPredicate isWanted) {
    return open(path, input -> new GraphMl(input, settings, arcs, isWanted));
  }

  private Numbering readLines(Path path) {
    TextShare text = text(path, (lines, input) -> format.readHeader(lines, input, files));
    format = format.refined(text.body());
    return finish(text.body(), together(() -> text.parse(arcs)));
  }

  private Numbering finish(Contents contents, Totals own) {
    GraphAssembly assembly =
        together(() -> new GraphAssembly(contents, own, arcs, settings, world::sum));
    direction = assembly.direction();
    skippedRows = assembly.skippedRows();
    reading = contents.reading();
    zoneCount = contents.zoneCount();
    areDeclared = contents.vertices() != null;
    if (format == Format.EDGES && files.vertices().isPresent()) {
      idsBeforeVertexList = arcs.number().ids().size();
      TextShare list = text(files.vertices().get(), (lines, input) -> new VertexList());
      together(() -> list.parse(arcs));
    }
    hasNames = world.any(assembly.hasNames());
    return together(() -> assembly.number(hasNames, ids -> NameNumbering.byEssence(world, ids)));
  }

  private TextShare text(Path path, TextShare.HeaderReader header) {
    return open(path, input -> new TextShare(path, settings, input, header, world));
  }

  private <T> T open(Path path, Input.Parser<T> parser) {
    return together(() -> Input.read(path, settings, parser));
  }

  /** Takes a step on every rank. If it fails on any, all throw the lowest such rank's error. */
  private <T> T together(Supplier<T> step) {
    T result;
    try {
      result = step.get();
    } catch (InputException e) {
      // Lack of memory is this rank's alone, and the user must learn which that is.
      if (e.kind() != InputException.Kind.OUT_OF_MEMORY) {
        throwAnyOther(Refusal.of(e).messageIn(language));
      }
      throw e;
    }
    throwAnyOther("");
    return result;
  }

  /**
   * Takes this rank's failure, or an empty string. Throws the lowest rank's, if that is another.
   */
  private void throwAnyOther(String own) {
    if (world.any(!own.isEmpty())) {
      String first =
          world.allGather(own).stream().filter(text -> !text.isEmpty()).findFirst().orElseThrow();
      if (!first.equals(own)) {
        throw new Refusal(InputException.Kind.READING, first);
      }
    }
  }
}
