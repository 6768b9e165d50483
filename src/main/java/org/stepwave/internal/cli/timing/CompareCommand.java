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
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import org.stepwave.Graphs;
import org.stepwave.graph.InputException;
import org.stepwave.internal.cli.terminal.Subcommand;
import org.stepwave.internal.cli.terminal.Terminal;
import org.stepwave.internal.file.FileErrors;
import org.stepwave.internal.measure.Contest;
import org.stepwave.internal.measure.Contestant;
import org.stepwave.internal.measure.Rules;
import org.stepwave.internal.measure.SolverRunner;
import org.stepwave.internal.measure.Source;
import org.stepwave.internal.measure.Testbed;
import org.stepwave.internal.query.SolverChoice;
import org.stepwave.internal.store.Csr;
import org.stepwave.internal.store.ScaledWeights;
import org.stepwave.io.ReadOptions;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/**
 * {@code bin/compare}: on each graph, a race of GAP and Wasp against {@code auto} in the variants
 * that the manual's table has.
 */
@Command(
    name = "compare",
    description =
        "Times a first query of auto and native peers in turns, each peer at its best bucket width.",
    sortOptions = false)
public final class CompareCommand extends Subcommand {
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
    Csr graph = Csr.of(Graphs.read(file, ReadOptions.defaults().withoutArcIds()));
    if (source < 0 || source >= graph.vertexCount()) {
      throw FileErrors.reading(
          file, "it has no vertex " + source + ". Choose another with --source.");
    }
    try (Testbed integers = Testbed.of(graph);
        Testbed reals = Testbed.of(ScaledWeights.of(graph, REAL_FACTOR))) {
      Contest race = new Contest(new Rules(Rules.Purpose.RACE, null, rounds, 1));
      BiFunction<Contestant, Testbed, Standing> enter =
          (contestant, testbed) ->
              new Standing(race.enter(contestant.withThreads(threads), testbed));
      List<Standing> rivals =
          peers.forIntegers().stream()
              .map(peer -> enter.apply(peer.contestant(), integers))
              .toList();
      Standing first = enter.apply(auto("auto", false), integers);
      Standing parents = enter.apply(auto("parents", true), integers);
      Standing alone = new Standing(race.enter(auto("one thread", false), integers));
      Standing doubles = enter.apply(auto("doubles", false), reals);
      Optional<Standing> floats =
          peers.forReals().map(peer -> enter.apply(peer.contestant(), reals));

      Standing.run(race, List.of(Source.at(graph.id(source))), contestant -> {})
          .forEach(standing -> tell(name, standing));
      Standing best = Collections.min(rivals, Comparator.comparingDouble(CompareCommand::ms));
      return new ComparisonTable.Row(
          name,
          best.name(),
          ms(best),
          floats.map(CompareCommand::ms).orElse(Double.NaN),
          ms(first),
          ms(parents),
          ms(doubles),
          ms(alone));
    }
  }

  /** The single turns go to standard error. A table with a contestant missing would mislead. */
  private void tell(String graph, Standing standing) {
    if (!standing.worst().check().hasPassed()) {
      throw new InputException(
          standing.entry().contestant
              + " has no time on "
              + graph
              + ". "
              + standing.worst().fault());
    }
    String turns =
        Arrays.stream(standing.turnsMs())
            .mapToObj(ms -> Terminal.format("%.1f", ms))
            .collect(Collectors.joining(" "));
    terminal().note("%s: %s: %s", graph, standing.name(), turns);
  }

  private static Contestant auto(String name, boolean withParents) {
    return Contestant.of(name, Double.NaN, new SolverRunner(SolverChoice.AUTO, withParents));
  }

  private static double ms(Standing standing) {
    return standing.ms().median();
  }
}
