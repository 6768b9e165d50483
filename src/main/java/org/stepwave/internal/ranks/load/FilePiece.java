package org.stepwave.internal.ranks.load;

import static org.stepwave.internal.advice.Setting.UNDIRECTED;

import java.nio.file.Path;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.LongPredicate;
import org.jspecify.annotations.Nullable;
import org.stepwave.graph.InputException;
import org.stepwave.internal.advice.Advice;
import org.stepwave.internal.file.FileErrors;
import org.stepwave.internal.ranks.comm.Communicator;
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
import org.stepwave.internal.read.table.TableIds;
import org.stepwave.internal.read.table.Totals;
import org.stepwave.internal.read.table.Totals.Count;
import org.stepwave.internal.read.text.Input;
import org.stepwave.internal.store.ArcSink;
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
 * numbers, the check of declared counts, the weights' type and the direction are those of the whole
 * file. Only the ids are left for {@link DistributedNumbering} to combine.
 */
public final class FilePiece {
  private final ReadingRanks readers;
  private final Graphalytics files;
  private final Communicator world;
  private final ReadSettings settings;
  private final ArcList arcs = new ArcList();
  private Format format = Format.EDGES;
  private Contents contents = new VertexList();
  private Totals total = new Totals();

  /** The arcs' ends index its ids, which are only this piece's unless they are declared. */
  Numbering numbering = Numbering.dense(VertexIds.range(0, 0));

  boolean areDeclared;

  /** Whether any piece has an id that is no integer. Then all are in order of first appearance. */
  boolean hasNames;

  int idsBeforeVertexList = Integer.MAX_VALUE;
  int zoneCount;
  Direction direction = Direction.DIRECTED;
  WeightType weightType = WeightType.INTEGER;

  private FilePiece(ReadingRanks readers, Graphalytics files) {
    this.readers = readers;
    this.files = files;
    world = readers.world();
    settings = files.settings();
  }

  /**
   * Reads this rank's piece. All ranks must call this together, with the same path and options.
   *
   * @param language words the advice of an error that one rank passes to the others
   * @throws InputException on every rank and with the same message, if any piece is at fault
   */
  public static FilePiece read(
      Path path, ReadSettings options, Communicator world, Function<Advice, String> language) {
    ReadingRanks readers = new ReadingRanks(world, language);
    FilePiece piece =
        new FilePiece(readers, readers.together(() -> Graphalytics.of(path, options)));
    piece.read(piece.files.edges());
    return piece;
  }

  /** How many rows were dropped for a missing value. The same on every rank. */
  public long skippedRows() {
    return total.get(Count.SKIPPED_ROWS);
  }

  /** In one line, which columns were taken and how direction was understood; or else empty. */
  public String reading() {
    return contents.reading();
  }

  /** Whether each arc is one breakpoint of a travel time. */
  boolean isTimeDependent() {
    return format == Format.PROFILES;
  }

  /** Goes through the arcs, with their weights or, for breakpoints, perhaps their departures. */
  void forEachArc(boolean departures, ArcSink sink) {
    if (isTimeDependent()) {
      new ProfileTable(arcs, numbering).forEach(departures, sink);
    } else {
      arcs.forEach(numbering, weightType, sink);
    }
  }

  private void read(Path path) {
    format = readers.together(() -> detect(path));
    VertexIds declared =
        switch (format) {
          case WSG -> readBinary(path);
          case STEPWAVE -> readSaved(path);
          case GRAPHML -> readXml(path);
          default -> readLines(path);
        };
    boolean areText = contents.table().filter(rows -> rows.ids().areText()).isPresent();
    hasNames = world.any(arcs.hasNames() || areText);
    boolean isReal = world.any(arcs.weightType() == WeightType.REAL) || isTimeDependent();
    weightType = isReal ? WeightType.REAL : WeightType.INTEGER;
    areDeclared = declared != null;
    numbering =
        declared != null
            ? Numbering.dense(declared)
            : hasNames ? arcs.numberAsNames() : arcs.number();
    if (total.has(Count.NAMES)) {
      Set<String> alike = readers.byEssence(numbering.ids());
      TableIds meant = contents.table().orElseThrow().ids();
      readers.check(() -> meant.requireOneSpelling(alike, total));
    }
    Optional<Path> beside = IdsFile.beside(path).filter(unused -> format != Format.STEPWAVE);
    if (beside.isPresent()) {
      numbering = readers.together(() -> IdsFile.apply(beside.get(), path, numbering, areDeclared));
      areDeclared = true;
    }
    if (settings.is(UNDIRECTED, true) && direction == Direction.DIRECTED) {
      direction = Direction.MIRRORED;
    }
  }

  private Format detect(Path path) {
    if (Input.isPipe(path)) {
      throw FileErrors.reading(
          path, "each rank reads its own part of a graph, so it must be in a file. Save it first.");
    }
    return open(path, input -> FormatDetection.of(input, settings));
  }

  /** The checksum covers the whole file, so each rank reads all of it, and keeps its share. */
  private VertexIds readSaved(Path path) {
    Csr graph = readers.together(() -> open(path, input -> SavedGraph.read(input, settings)));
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
    Input.Parser<Wsg> share =
        input -> {
          Wsg wsg = new Wsg(input);
          wsg.readShare(world.rank(), world.size(), arcs);
          return wsg;
        };
    Wsg wsg = readers.together(() -> open(path, share));
    wsg.combine(world::sum);
    direction = wsg.direction();
    return wsg.vertices();
  }

  /**
   * XML cannot be entered in the middle, so each rank goes through it: to count, and for its share.
   */
  private @Nullable VertexIds readXml(Path path) {
    long count = parseXml(path, element -> false).elementCount();
    GraphMl xml = parseXml(path, element -> element * world.size() / count == world.rank());
    return finish(xml, xml.totals());
  }

  private GraphMl parseXml(Path path, LongPredicate isWanted) {
    return readers.together(
        () -> open(path, input -> new GraphMl(input, settings, arcs, isWanted)));
  }

  private @Nullable VertexIds readLines(Path path) {
    TextShare share = share(path, (lines, input) -> format.readHeader(lines, input, files));
    format = format.refined(share.body());
    return finish(share.body(), parse(share));
  }

  /** Returns the vertices, if the file declares them. */
  private @Nullable VertexIds finish(Contents read, Totals own) {
    contents = read;
    contents.table().ifPresent(rows -> rows.ids().count(arcs, own));
    total = own.summedBy(world::sum);
    direction = readers.together(() -> contents.finish(total, arcs));
    direction = settings.is(UNDIRECTED, true) ? Direction.MIRRORED : direction;
    zoneCount = contents.zoneCount();
    if (format == Format.EDGES && files.vertices().isPresent()) {
      idsBeforeVertexList = arcs.number().ids().size();
      parse(share(files.vertices().get(), (lines, input) -> new VertexList()));
    }
    return contents.vertices();
  }

  private Totals parse(TextShare share) {
    long[] before = readers.sumBefore(share.count());
    return readers.together(() -> share.parse(before, arcs));
  }

  private TextShare share(Path path, TextShare.HeaderReader header) {
    Input.Parser<TextShare> share =
        input -> new TextShare(path, settings, input, header, world.rank(), world.size());
    return readers.together(() -> open(path, share));
  }

  private <T> T open(Path path, Input.Parser<T> parser) {
    return Input.read(path, settings, parser);
  }
}
