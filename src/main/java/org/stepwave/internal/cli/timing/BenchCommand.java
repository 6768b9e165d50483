package org.stepwave.internal.cli.timing;

import static java.util.Objects.requireNonNull;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.stepwave.graph.InputException;
import org.stepwave.internal.cli.option.GraphOptions;
import org.stepwave.internal.cli.option.RankOptions;
import org.stepwave.internal.cli.option.SolverOptions;
import org.stepwave.internal.cli.terminal.Subcommand;
import org.stepwave.internal.cli.timing.BenchReport.Measured;
import org.stepwave.internal.cli.timing.BenchReport.SolverRun;
import org.stepwave.internal.measure.Certifier;
import org.stepwave.internal.measure.QueryKind;
import org.stepwave.internal.measure.TimeLimit;
import org.stepwave.internal.measure.TimedSearch;
import org.stepwave.internal.measure.Trial;
import org.stepwave.internal.measure.WarmUp;
import org.stepwave.internal.query.Plan;
import org.stepwave.internal.ranks.RankSettings;
import org.stepwave.internal.ranks.comm.Communicator;
import org.stepwave.internal.ranks.comm.Cores;
import org.stepwave.internal.ranks.load.GraphPart;
import org.stepwave.internal.ranks.load.SameFile;
import org.stepwave.internal.ranks.partition.IdDirectory;
import org.stepwave.internal.read.GraphFile;
import org.stepwave.internal.read.format.DimacsLists;
import org.stepwave.internal.store.GraphSummary;
import org.stepwave.internal.store.ScaledWeights;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "bench",
    description = "Warms up, times an algorithm, and certifies each result untimed.",
    sortOptions = false)
public final class BenchCommand extends Subcommand {
  /** The most preparations whose median is reported. */
  private static final int MOST_PREPARATIONS = 21;

  /** The default number of trials from a single source. */
  private static final int TRIALS_OF_ONE_SOURCE = 7;

  @Option(names = "--source", paramLabel = "ID", description = "Where to start.")
  private @Nullable String source;

  @Option(
      names = "--sources",
      paramLabel = "FILE.ss",
      description = "A DIMACS list of sources, each a separate search.")
  private @Nullable Path sourceFile;

  @Option(
      names = "--trials",
      paramLabel = "N",
      description = "Timed searches from each source. Default: 7, or 1 with --sources.")
  private @Nullable Integer trials;

  @Option(
      names = "--fresh",
      description = "Time every search as a graph's first: nothing prepared, no memory kept.")
  private boolean fresh;

  @Option(names = "--parents", description = "Let each trial derive the parents too.")
  private boolean parents;

  @Option(
      names = "--scale-weights",
      paramLabel = "X",
      description = "Multiply the weights by X first, which makes them doubles.")
  private @Nullable Double scale;

  @Option(names = "--json", description = "Print one JSON object.")
  private boolean json;

  @Mixin private GraphOptions graphOptions;
  @Mixin private SolverOptions solverOptions;
  @Mixin private RankOptions rankOptions;

  @Override
  protected void run() throws IOException {
    String local =
        fresh ? "--fresh" : parents ? "--parents" : scale != null ? "--scale-weights" : null;
    if (local != null && rankOptions.isDistributed()) {
      throw new InputException(local + " works in one process only. Leave it out on ranks.");
    }
    if (scale != null && !(scale > 0 && Double.isFinite(scale))) {
      throw new InputException("--scale-weights must be a positive number, not " + scale + ".");
    }
    if (rankOptions.isDistributed()) {
      rankOptions.run(terminal(), this::benchOnARank);
    } else {
      benchInOneProcess();
    }
  }

  private void benchInOneProcess() throws IOException {
    solverOptions.check();
    int trialsEach = trialsEach();
    GraphFile file = scaled(graphOptions.load(terminal()));
    solverOptions.checkDeparture(file.profiles() != null, graphOptions.name());
    int[] sources = sources(IdDirectory.of(file.graph().ids()));
    file.graph().cache().clear(); // A saved preparation would only take up memory.
    Plan query = solverOptions.applyTo(file);
    Certifier certifier = new Certifier(file.graph());
    QueryKind kind = fresh ? QueryKind.FIRST : QueryKind.PREPARED;
    Measured measured =
        measure(
            () ->
                TimedSearch.inOneProcess(
                    query, kind, parents, certifier::certify, WarmUp.OF_BENCH, TimeLimit.NONE),
            fresh ? 1 : MOST_PREPARATIONS,
            sources,
            trialsEach);
    SolverRun run =
        new SolverRun(solverOptions.algorithm().toString(), solverOptions.threads(), 0, false);
    print(file.graph().summary(), run, measured);
  }

  private void benchOnARank(Communicator world) throws IOException {
    RankSettings settings = rankOptions.settings(world, solverOptions);
    int trialsEach = trialsEach();
    GraphPart part = rankOptions.load(world, graphOptions, terminal());
    if (world.rank() == 0) {
      solverOptions.checkDeparture(part.profiles != null, graphOptions.name());
    }
    if (sourceFile != null) {
      SameFile.checked(world, sourceFile);
    }
    int[] sources = sources(part.directory());
    Measured measured =
        measure(() -> TimedSearch.onRanks(part, settings, WarmUp.OF_BENCH), 1, sources, trialsEach);
    boolean sharesCores = Cores.areShared(world, settings.threads());
    if (world.rank() == 0) {
      String algorithm = settings.algorithm().title;
      print(
          part.summary(),
          new SolverRun(algorithm, settings.threads(), world.size(), sharesCores),
          measured);
    }
  }

  /** Prepares from nothing for as long as a warm-up takes, and then times the searches. */
  private static Measured measure(
      Supplier<TimedSearch> preparation, int mostPreparations, int[] sources, int trialsEach) {
    DoubleArrayList preparationsMs = new DoubleArrayList();
    while (true) {
      TimedSearch search = preparation.get();
      preparationsMs.add(Double.isNaN(search.prepareMs) ? 0 : search.prepareMs);
      if (preparationsMs.size() == mostPreparations
          || preparationsMs.doubleStream().sum() >= WarmUp.OF_BENCH.ms()) {
        List<Trial> all = search.measure(trialsEach, sources);
        return new Measured(preparationsMs.toDoubleArray(), search.firstMs(), all, trialsEach);
      }
    }
  }

  private GraphFile scaled(GraphFile file) {
    if (scale == null) {
      return file;
    }
    if (file.profiles() != null) {
      throw new InputException(
          "--scale-weights is for fixed weights, and these depend on the time. Leave it out.");
    }
    return new GraphFile(ScaledWeights.of(file.graph(), scale), file.format());
  }

  private int trialsEach() {
    if ((source == null) == (sourceFile == null)) {
      throw new InputException("Give either --source ID or --sources FILE.ss.");
    }
    requirePositive("--trials", trials == null ? 1 : trials);
    return trials != null ? trials : source != null ? TRIALS_OF_ONE_SOURCE : 1;
  }

  private int[] sources(IdDirectory ids) {
    return source != null
        ? new int[] {GraphOptions.vertex(ids, "--source", source)}
        : DimacsLists.sources(requireNonNull(sourceFile), ids::vertex);
  }

  private void print(GraphSummary graph, SolverRun run, Measured measured) throws IOException {
    BenchReport report = new BenchReport(graphOptions.name(), graph, run, measured);
    String text = sourceFile == null ? report.asText("") : report.asDimacs(sourceFile);
    terminal().print(json ? report.asJson() : text);
  }
}
