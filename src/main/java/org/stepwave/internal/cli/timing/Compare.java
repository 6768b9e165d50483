package org.stepwave.internal.cli.timing;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.stepwave.Algorithm;
import org.stepwave.Graphs;
import org.stepwave.graph.Graph;
import org.stepwave.graph.InputException;
import org.stepwave.internal.cli.terminal.Failures;
import org.stepwave.internal.cli.terminal.Subcommand;
import org.stepwave.internal.cli.terminal.Terminal;
import org.stepwave.internal.file.FileErrors;
import org.stepwave.internal.lab.frame.QueryKind;
import org.stepwave.internal.lab.measure.Contest;
import org.stepwave.internal.lab.measure.Contestant;
import org.stepwave.internal.lab.measure.TrialRunner;
import org.stepwave.internal.lab.measure.WarmUp;
import org.stepwave.internal.parallel.Workers;
import org.stepwave.internal.store.Csr;
import org.stepwave.internal.store.ScaledWeights;
import org.stepwave.io.ReadOptions;
import org.stepwave.lab.Workload;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/**
 * {@code bin/compare}: on each graph, a race of GAP and Wasp against {@code auto} in the variants
 * that the manual's table has.
 */
@Command(
    name = "bin/compare",
    description =
        "Times a first query of auto and native peers in turns, each peer at its best bucket width.",
    sortOptions = false)
public final class Compare extends Subcommand {
  /** Real weights are the integers times this, so that their sums are rounded. */
  private static final double REAL_FACTOR = 4 / Math.PI;

  @Parameters(
      arity = "1..*",
      paramLabel = "GRAPH.wsg",
      description = "Graphs with integer weights of 32 bits.")
  private List<Path> graphs;

  @Mixin private PeerOptions peers;

  @Option(
      names = "--source",
      paramLabel = "N",
      description = "A vertex, counted from 0. Default: 5.")
  private int source = 5;

  @Option(names = "--threads", paramLabel = "N", description = "Default: 2.")
  private int threads = 2;

  @Option(names = "--rounds", paramLabel = "N", description = "Default: 5.")
  private int rounds = 5;

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      description = "Show this help.")
  @SuppressWarnings("UnusedVariable") // picocli reads it.
  private boolean help;

  public static void main(String[] arguments) {
    System.exit(execute(Terminal.ofProcess(), arguments));
  }

  public static int execute(Terminal terminal, String... arguments) {
    Compare command = new Compare();
    return new CommandLine(command)
        .setExpandAtFiles(false)
        .setAbbreviatedOptionsAllowed(true)
        .setOverwrittenOptionsAllowed(true)
        .setParameterExceptionHandler((e, unused) -> Failures.explainUsage(e, terminal))
        .setExecutionStrategy(
            parsed -> CommandLine.printHelpIfRequested(parsed) ? 0 : command.exitCodeOn(terminal))
        .execute(arguments);
  }

  private int exitCodeOn(Terminal terminal) {
    try {
      runOn(terminal);
      return 0;
    } catch (IOException | RuntimeException | Error e) {
      return Failures.explain(e, terminal);
    }
  }

  @Override
  protected void run() throws IOException {
    requirePositive("--rounds", rounds);
    requirePositive("--threads", threads);
    if (peers.forIntegers().isEmpty()) {
      throw new InputException("Give --gap, --wasp or both.");
    }
    for (Path graph : graphs) {
      if (!Files.isRegularFile(graph)) {
        throw FileErrors.reading(graph, "this is not a file.");
      }
    }
    List<ComparisonTable.Row> rows = new ArrayList<>();
    try {
      graphs.forEach(graph -> rows.add(compare(graph)));
    } finally {
      terminal().print(rows.isEmpty() ? "" : ComparisonTable.of(rows));
    }
  }

  private ComparisonTable.Row compare(Path file) {
    String name = file.getFileName().toString().replaceFirst("(?<=.)\\.[^.]*$", "");
    Graph graph = Graphs.read(file, ReadOptions.defaults().withoutArcIds());
    if (source < 0 || source >= graph.vertexCount()) {
      throw FileErrors.reading(
          file, "it has no vertex " + source + ". Choose another with --source.");
    }
    try (TrialRunner integers = runner(graph);
        TrialRunner reals = runner(ScaledWeights.of(Csr.of(graph), REAL_FACTOR))) {
      Contest race = new Contest();
      List<Contest.Standing> rivals =
          peers.forIntegers().stream()
              .map(peer -> race.enter(Contestant.of(peer).withThreads(threads), integers))
              .toList();
      Contest.Standing first = race.enter(auto("auto", QueryKind.FIRST, threads), integers);
      Contest.Standing parents =
          race.enter(auto("parents", QueryKind.FIRST_WITH_PARENTS, threads), integers);
      Contest.Standing alone = race.enter(auto("one thread", QueryKind.FIRST, 1), integers);
      Contest.Standing doubles = race.enter(auto("doubles", QueryKind.FIRST, threads), reals);
      Optional<Contest.Standing> floats =
          peers.forReals().map(peer -> race.enter(Contestant.of(peer).withThreads(threads), reals));
      race.run(new int[] {source}, rounds, contestant -> {})
          .forEach(standing -> tell(name, standing));
      Contest.Standing best = Collections.min(rivals, Comparator.comparingDouble(Compare::ms));
      return new ComparisonTable.Row(
          name,
          RaceReport.name(best),
          ms(best),
          floats.map(Compare::ms).orElse(Double.NaN),
          ms(first),
          ms(parents),
          ms(doubles),
          ms(alone));
    }
  }

  /** The single turns go to standard error. A table with a contestant missing would mislead. */
  private void tell(String graph, Contest.Standing standing) {
    if (!standing.check().hasPassed()) {
      throw new InputException(
          standing.contestant().name() + " has no time on " + graph + ". " + standing.fault());
    }
    String turns =
        Arrays.stream(standing.turnsMs())
            .mapToObj(ms -> Terminal.format("%.1f", ms))
            .collect(Collectors.joining(" "));
    terminal().note("%s: %s: %s", graph, RaceReport.name(standing), turns);
  }

  private static TrialRunner runner(Graph graph) {
    return new TrialRunner(Workload.of("", graph), TrialRunner.NO_LIMIT_GIVEN, WarmUp.OF_A_RACE);
  }

  private static Contestant auto(String name, QueryKind kind, int threads) {
    return new Contestant(
        Algorithm.auto(), null, name, Double.NaN, Workers.checkCount(threads), kind);
  }

  private static double ms(Contest.Standing standing) {
    return standing.ms().median();
  }
}
