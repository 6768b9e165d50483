package org.stepwave.internal.cli.option;

import java.io.File;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.stepwave.graph.InputException;
import org.stepwave.internal.advice.Refusal;
import org.stepwave.internal.advice.Setting;
import org.stepwave.internal.cli.terminal.Bar;
import org.stepwave.internal.cli.terminal.Failures;
import org.stepwave.internal.cli.terminal.Terminal;
import org.stepwave.internal.file.FileErrors;
import org.stepwave.internal.generate.Generator;
import org.stepwave.internal.ranks.comm.Communicator;
import org.stepwave.internal.ranks.load.FilePiece;
import org.stepwave.internal.ranks.load.GraphPart;
import org.stepwave.internal.ranks.load.SameFile;
import org.stepwave.internal.ranks.partition.IdDirectory;
import org.stepwave.internal.ranks.partition.Partition;
import org.stepwave.internal.read.GraphFile;
import org.stepwave.internal.read.table.Place;
import org.stepwave.internal.read.table.ReadSettings;
import org.stepwave.internal.store.ArcIds;
import org.stepwave.internal.store.Csr;
import org.stepwave.internal.store.VertexIds;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The GRAPH argument, and the options that say how to read it. */
public final class GraphOptions {
  private static final Pattern SPECIFICATION = Pattern.compile("[a-z][a-z0-9-]+:[^/\\\\]*");

  @Parameters(
      index = "0",
      paramLabel = "GRAPH",
      description = "A file, - for standard input, or a generator such as random4:scale=20,seed=1.")
  private String graph;

  @Option(names = "--undirected", description = "Let every arc be used in both directions.")
  private boolean undirected;

  @Mixin private FileOptions fileOptions = new FileOptions();

  /** Takes its options out of those of a line that picocli does not see. */
  public void takePlain(String argument, Map<String, String> options) {
    graph = argument;
    undirected = options.remove("--undirected") != null;
    fileOptions.takePlain(options);
  }

  public String name() {
    return graph;
  }

  /** The graph, without arc ids. */
  public GraphFile load(Terminal terminal) {
    return load(terminal, ReadSettings::withoutArcIds);
  }

  /**
   * The graph. The user is told how a table was understood before any search can fail on it.
   *
   * @param keeping says which arc ids and columns are to be kept
   */
  public GraphFile load(Terminal terminal, UnaryOperator<ReadSettings> keeping) {
    GraphFile file = loadQuietly(terminal, keeping);
    tell(file.reading(), terminal);
    return file;
  }

  public GraphFile loadQuietly(Terminal terminal, UnaryOperator<ReadSettings> keeping) {
    if (isFile()) {
      return read(terminal, keeping.apply(readOptions()));
    }
    Csr generated = Generator.generate(graph);
    boolean keepsIds = keeping.apply(ReadSettings.DEFAULTS).keepsArcIds();
    generated = keepsIds ? generated : generated.withArcIds(ArcIds.DECLINED);
    return new GraphFile(undirected ? generated.toUndirected() : generated, "generated");
  }

  /** Collective: this rank's part of the graph, on a grid with so many columns. */
  GraphPart loadPart(Communicator world, Partition.Rule rule, int columns, Terminal terminal) {
    if (!isFile()) {
      Generator generator = Generator.of(graph);
      return GraphPart.load(world, undirected ? generator.bothWays() : generator, rule, columns);
    }
    Path file = SameFile.checkedGraph(world, path(), readOptions());
    FilePiece piece = FilePiece.read(file, readOptions(), world, Failures::flagOf);
    if (world.rank() == 0) {
      tellOfSkipped(piece.skippedRows(), terminal);
      tell(piece.reading(), terminal);
    }
    return GraphPart.load(world, piece, rule, columns);
  }

  private GraphFile read(Terminal terminal, ReadSettings options) {
    GraphFile file;
    String name = new File(graph).getName();
    try (Bar bar = new Bar(terminal)) {
      file = GraphFile.read(path(), options, (bytes, total) -> bar.reportBytes(name, bytes, total));
    }
    tellOfSkipped(file.skippedRows(), terminal);
    return file;
  }

  /** The settings for a file of pairs or of ids. */
  public ReadSettings forLists() {
    ReadSettings all = readOptions();
    return all.has(Setting.ENCODING)
        ? ReadSettings.DEFAULTS.with(Setting.ENCODING, all.text(Setting.ENCODING))
        : ReadSettings.DEFAULTS;
  }

  /**
   * The vertices that an option names. Its value is a list with commas, unless it is itself a name
   * that has one.
   */
  public static IntStream vertices(IdDirectory ids, String option, String value) {
    Stream<String> named =
        ids.find(value) == VertexIds.NONE
            ? Arrays.stream(value.split(",", -1)).map(String::strip)
            : Stream.of(value);
    return named.mapToInt(id -> vertex(ids, option, id));
  }

  public static int vertex(IdDirectory ids, String option, String id) {
    try {
      return ids.vertex(id);
    } catch (InputException e) {
      throw Refusal.of(e).in(option);
    }
  }

  private void tellOfSkipped(long rows, Terminal terminal) {
    GraphFile.describeSkipped(rows).ifPresent(count -> tell(count, terminal));
  }

  private void tell(String reading, Terminal terminal) {
    if (!reading.isEmpty()) {
      terminal.err().println(graph + ": " + reading);
    }
  }

  private ReadSettings readOptions() {
    return undirected ? fileOptions.toReadOptions().undirected() : fileOptions.toReadOptions();
  }

  private boolean isFile() {
    boolean looksGenerated =
        SPECIFICATION.matcher(graph).matches() || Generator.families().contains(graph);
    if (!looksGenerated || new File(graph).exists()) {
      return true;
    }
    readOptions().allowOnly(Place.ofFile(graph), "a generator", Set.of());
    return false;
  }

  private Path path() {
    try {
      return Path.of(graph);
    } catch (InvalidPathException e) {
      throw FileErrors.reading(graph, "this is not a file name here: " + e.getReason() + ".");
    }
  }
}
