package org.stepwave.internal.cli.query;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.stepwave.graph.InputException;
import org.stepwave.internal.cli.option.GraphOptions;
import org.stepwave.internal.cli.option.RankOptions;
import org.stepwave.internal.cli.option.SolverOptions;
import org.stepwave.internal.cli.terminal.Subcommand;
import org.stepwave.internal.cli.terminal.Terminal;
import org.stepwave.internal.measure.Timing;
import org.stepwave.internal.query.Plan;
import org.stepwave.internal.ranks.RankQuery;
import org.stepwave.internal.ranks.RankSettings;
import org.stepwave.internal.ranks.RankSolver;
import org.stepwave.internal.ranks.comm.Communicator;
import org.stepwave.internal.ranks.load.GraphPart;
import org.stepwave.internal.ranks.partition.IdDirectory;
import org.stepwave.internal.ranks.result.TreePart;
import org.stepwave.internal.read.GraphFile;
import org.stepwave.internal.spi.Query;
import org.stepwave.internal.tree.LabelTree;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "solve",
    description = "Prints each vertex's distance and parent as CSV.",
    sortOptions = false)
public final class SolveCommand extends Subcommand {

  @Option(
      names = "--source",
      paramLabel = "ID[,ID...]",
      required = true,
      description = "Where to start. With several, each distance is to the nearest.")
  private List<String> sources = new ArrayList<>();

  @Option(
      names = "--target",
      paramLabel = "ID",
      description = "Stop at this vertex, and print the path to it.")
  private @Nullable String target;

  @Mixin private BoundOption bound = new BoundOption();

  @Option(names = "--verify", description = "Prove the distances right before printing them.")
  private boolean verify;

  @Mixin private CsvOutput output = new CsvOutput();
  @Mixin private TreeOptions treeOptions = new TreeOptions();
  @Mixin private GraphOptions graphOptions = new GraphOptions();
  @Mixin private SolverOptions solverOptions = new SolverOptions();
  @Mixin private RankOptions rankOptions = new RankOptions();

  @Option(
      names = "--output-parts",
      paramLabel = "FOLDER",
      description = "Let each rank write its share of the rows, as a CSV file in this folder.")
  private @Nullable Path partsFolder;

  /**
   * The command of a line such as {@code solve GRAPH --source ID --output FILE}, or null if the
   * line has anything unusual or wrong in it. The commonest options are understood without picocli,
   * which takes 30 to 60 ms to start even from the class archive. On JDK 17 and 25, a whole run
   * takes 100 to 120 ms for a table of three rows, and about 220 ms for New York's roads.
   */
  public static @Nullable SolveCommand ofPlainLine(String... arguments) {
    if (arguments.length < 2 || !arguments[0].equals("solve") || !isPlainValue(arguments[1])) {
      return null;
    }
    Map<String, String> options = new HashMap<>();
    for (int next = 2; next < arguments.length; ) {
      String name = arguments[next++];
      String value =
          name.equals("--undirected") ? "true" : next < arguments.length ? arguments[next++] : "";
      if (!isPlainValue(value) || options.put(name, value) != null) {
        return null;
      }
    }
    if (!options.containsKey("--source")) {
      return null;
    }
    SolveCommand command = new SolveCommand();
    command.sources.add(options.remove("--source"));
    command.target = options.remove("--target");
    command.bound.takePlain(options);
    command.graphOptions.takePlain(arguments[1], options);
    try {
      command.output.takePlain(options);
    } catch (InvalidPathException e) {
      return null;
    }
    return options.isEmpty() ? command : null;
  }

  private static boolean isPlainValue(String argument) {
    return !argument.isEmpty() && (argument.equals("-") || !argument.startsWith("-"));
  }

  @Override
  protected void run() throws IOException {
    if (rankOptions.isDistributed()) {
      rankOptions.run(terminal(), this::solveOnARank);
    } else {
      solveInOneProcess();
    }
  }

  private void solveInOneProcess() throws IOException {
    solverOptions.check();
    checkOptions();
    GraphFile file = treeOptions.applyTo(graphOptions.load(terminal(), treeOptions::addTo));
    solverOptions.checkDeparture(file.profiles() != null, graphOptions.name());
    IdDirectory ids = IdDirectory.of(file.graph().ids());
    int[] starts = sources(ids);
    Plan bounded = bound.limit(solverOptions.applyTo(file));
    Plan query = target == null ? bounded : bounded.to(target(ids));

    Timing<LabelTree> search = Timing.of(() -> query.from(starts));
    LabelTree tree = search.result();

    print(DistanceCsv.of(verify ? tree.verify() : tree, target(ids), treeOptions.columnsOf(tree)));
    terminal().note("%s: %s", graphOptions.name(), solverOptions.describe(file));
    String certified = verify ? ", certified" : "";
    terminal().note("%s: %s in %.1f ms%s", solverOptions.algorithm(), tree, search.ms(), certified);
  }

  /** Ranks always certify, since that is how they derive the parents. */
  private void solveOnARank(Communicator world) throws IOException {
    RankSettings settings = rankOptions.settings(world, solverOptions);
    if (world.rank() == 0) {
      checkOptions();
    }
    world.any(false); // The others wait here, so that rank 0 alone reports a bad option.
    PartFiles parts =
        partsFolder == null ? null : new PartFiles(partsFolder, world, rankOptions.isMpi());
    if (parts != null) {
      parts.check();
    }
    GraphPart part = rankOptions.load(world, graphOptions, terminal());
    if (world.rank() == 0) {
      solverOptions.checkDeparture(part.profiles != null, graphOptions.name());
    }
    RankSolver solver = new RankSolver(part, settings);

    IdDirectory ids = part.directory();
    RankQuery query =
        RankQuery.from(sources(ids)).to(target(ids)).within(bound.label(solver.type()));
    Timing<TreePart> search = Timing.of(() -> solver.solve(query));
    TreePart tree = search.result();

    long reached = tree.verify().reachedCount();
    if (parts != null) {
      parts.write(DistanceCsv.shareOf(tree));
    } else if (world.rank() == 0) {
      print(DistanceCsv.of(tree, query.target()));
    } else {
      CsvRows.write(DistanceCsv.of(tree, query.target()), 0, OutputStream.nullOutputStream());
    }
    if (world.rank() > 0) {
      return;
    }
    terminal().note("%s: %s", graphOptions.name(), part.summary());
    String solverName = settings.algorithm().title + " on " + world.size() + " ranks";
    String vertices = Terminal.format("%,d of %,d vertices", reached, ids.size());
    terminal().note("%s: %s reached in %.1f ms, certified", solverName, vertices, search.ms());
  }

  private void checkOptions() {
    bound.check();
    treeOptions.check(rankOptions.isDistributed());
    output.check();
    if (partsFolder != null && !rankOptions.isDistributed()) {
      throw new InputException("--output-parts is for ranks. Give --ranks P or --mpi too.");
    }
    if (partsFolder != null && (output.isGiven() || target != null)) {
      throw new InputException(
          "--output-parts writes a row for every vertex. Leave --output and --target out.");
    }
  }

  private int[] sources(IdDirectory ids) {
    return sources.stream()
        .flatMapToInt(value -> GraphOptions.vertices(ids, "--source", value))
        .toArray();
  }

  private int target(IdDirectory ids) {
    return target == null ? Query.NO_TARGET : GraphOptions.vertex(ids, "--target", target);
  }

  private void print(CsvRows.Table table) throws IOException {
    output.print(table, terminal(), rankOptions.isMpi());
  }
}
