package org.stepwave.internal.cli.timing;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.stepwave.graph.InputException;
import org.stepwave.internal.cli.option.GraphOptions;
import org.stepwave.internal.cli.option.SolverOptions;
import org.stepwave.internal.cli.terminal.Failures;
import org.stepwave.internal.cli.terminal.Subcommand;
import org.stepwave.internal.cli.terminal.Terminal;
import org.stepwave.internal.file.FileErrors;
import org.stepwave.internal.file.WholeFile;
import org.stepwave.internal.lab.FontCheck;
import org.stepwave.internal.measure.Contest;
import org.stepwave.internal.measure.Contestant;
import org.stepwave.internal.measure.Rules;
import org.stepwave.internal.measure.Source;
import org.stepwave.internal.measure.Testbed;
import org.stepwave.internal.measure.program.CommandRunner;
import org.stepwave.internal.measure.program.ProgramRunner;
import org.stepwave.internal.measure.program.PythonRunner;
import org.stepwave.internal.parallel.Workers;
import org.stepwave.internal.query.SolverChoice;
import org.stepwave.internal.ranks.partition.IdDirectory;
import org.stepwave.internal.read.GraphFile;
import org.stepwave.internal.store.Csr;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "race",
    description =
        "Lets algorithms and other programs take turns at first queries, checks every answer, and prints the fastest first.",
    sortOptions = false)
public final class RaceCommand extends Subcommand {
  @Option(
      names = "--algorithms",
      paramLabel = "NAME",
      split = ",",
      completionCandidates = SolverOptions.Names.class,
      description =
          "Stepwave's contestants. NAME=X sets a parameter, and \"all\" is all that suit the graph. Default: auto,dijkstra.")
  private List<String> algorithms = List.of("auto", "dijkstra");

  @Option(
      names = "--program",
      paramLabel = "NAME=COMMAND",
      description =
          "A line of Bash with {graph}, a DIMACS file, and {source}. It must print \"ms TIME\", and then \"checksum SUM\" or a line \"VERTEX DISTANCE\" for each vertex reached.")
  private List<String> programs = List.of();

  @Option(
      names = "--python",
      paramLabel = "NAME=FILE.py",
      description = "A file that defines search(matrix, source), which returns the distances.")
  private List<String> pythonFiles = List.of();

  @Mixin private PeerOptions peers;

  @Option(
      names = "--sources",
      paramLabel = "N",
      description = "How many random sources. Default: 3.")
  private @Nullable Integer sourceCount;

  @Option(
      names = "--source",
      paramLabel = "ID",
      description = "One source, in place of random ones.")
  private @Nullable String source;

  @Option(names = "--rounds", paramLabel = "N", description = "Turns from each source. Default: 1.")
  private int rounds = 1;

  @Option(names = "--threads", paramLabel = "N", description = "Default: all processors.")
  private int threads = Workers.processors();

  @Option(
      names = "--time-limit",
      paramLabel = "SECONDS",
      description =
          "Stop a search after so long. Default, for programs only: 20, and one more for every 50,000 vertices and arcs.")
  private @Nullable Double seconds;

  @Option(names = "--json", description = "Print one JSON object.")
  private boolean json;

  @Option(names = "--figure", paramLabel = "FILE.png", description = "Draw the times as bars too.")
  private @Nullable Path figure;

  @Mixin private GraphOptions graphOptions;

  private final boolean watched = Terminal.standardErrorIsWatched();
  private boolean allPassed = true;

  @Override
  protected void run() throws IOException {
    List<Contestant> named = checkOptions();
    Csr graph = load();
    List<Source> sources = sources(graph);
    try (Testbed testbed = Testbed.of(graph)) {
      List<String> ids = sources.stream().map(testbed::idOf).toList();
      if (graph.minWeight() < 0) {
        // A negative cycle ends it as it ends solve.
        ids.forEach(id -> testbed.reference(graph.vertex(id)));
      }
      named.forEach(contestant -> contestant.runner().checkCosts(contestant, testbed));
      Contest race = new Contest(new Rules(Rules.Purpose.RACE, seconds, rounds, 1));
      Stream.concat(
              algorithms.contains("all") ? others(named, testbed) : Stream.empty(), named.stream())
          .forEach(contestant -> race.enter(contestant.withThreads(threads), testbed));
      List<Standing> standings =
          Standing.run(race, sources, contestant -> show("Running " + contestant));
      show("");
      allPassed = standings.stream().allMatch(standing -> standing.worst().check().hasPassed());
      RaceReport report = new RaceReport(graphOptions.name(), graph, threads, ids, standings);
      terminal().print(json ? report.asJson() : report.asText());
      if (figure != null) {
        RaceFigure.write(graphOptions.name(), standings, figure);
      }
    }
  }

  @Override
  protected int exitCode() {
    return allPassed ? 0 : Failures.FAULT;
  }

  /** Refuses bad options now, rather than after a large graph has loaded. Returns who is named. */
  private List<Contestant> checkOptions() {
    if (source != null && sourceCount != null) {
      throw new InputException("Give either --source ID or --sources N.");
    }
    requirePositive("--sources", sourceCount == null ? 1 : sourceCount);
    requirePositive("--rounds", rounds);
    Workers.checkCount(threads);
    if (seconds != null) {
      Rules.checkLimit(seconds);
    }
    if (figure != null) {
      checkFigure(figure);
    }
    List<Contestant> named = new ArrayList<>();
    algorithms.stream()
        .map(String::strip)
        .distinct()
        .filter(name -> !List.of("all", "none", "").contains(name))
        .forEach(name -> named.add(Contestant.of(algorithm(name))));
    outsiders().forEach(program -> named.add(program.contestant()));
    if (named.isEmpty() && !algorithms.contains("all")) {
      throw new InputException("A race needs a contestant. Give --algorithms or --program.");
    }
    Contestant.requireDistinctNames(named);
    return named;
  }

  private List<ProgramRunner> outsiders() {
    List<ProgramRunner> all = new ArrayList<>();
    for (String text : programs) {
      String[] parts = split("--program", "COMMAND", text);
      CommandRunner command = new CommandRunner(parts[0], parts[1]);
      if (!command.knowsWhatToSearch()) {
        terminal()
            .warn(
                "the command of %s lacks {graph} or {source}, so it cannot know what to search.",
                parts[0]);
      }
      all.add(command);
    }
    for (String text : pythonFiles) {
      String[] parts = split("--python", "FILE.py", text);
      all.add(new PythonRunner(parts[0], Path.of(parts[1])));
    }
    all.addAll(peers.forIntegers());
    peers.forReals().ifPresent(all::add);
    return all;
  }

  private static void checkFigure(Path file) {
    if (!file.toString().toLowerCase(Locale.ROOT).endsWith(".png")) {
      throw FileErrors.writing(file, "a figure's name must end in .png.");
    }
    WholeFile.checkPlace(file);
    if (RaceCommand.class.getResource("/org/knowm/xchart/XYChart.class") == null) {
      throw new InputException(
          "--figure needs the lab's libraries, which this jar lacks. Use the checkout's bin/stepwave.");
    }
    FontCheck.require();
  }

  /** The catalogue's algorithms that suit the graph, and are not named. */
  private static Stream<Contestant> others(List<Contestant> named, Testbed testbed) {
    return SolverChoice.comparable().stream()
        .map(Contestant::of)
        .filter(contestant -> contestant.takes(testbed))
        .filter(
            contestant ->
                named.stream().noneMatch(other -> other.name().equals(contestant.name())));
  }

  private static SolverChoice algorithm(String text) {
    String[] parts = text.split("=", 2);
    SolverChoice algorithm = SolverChoice.named(parts[0]);
    if (parts.length == 1) {
      return algorithm;
    }
    if (algorithm.parameterName().isEmpty()) {
      throw new InputException(algorithm + " has no parameter. Leave \"=" + parts[1] + "\" out.");
    }
    try {
      return algorithm.with(algorithm.parameterName(), Double.parseDouble(parts[1]));
    } catch (NumberFormatException e) {
      throw new InputException(
          "The parameter of " + algorithm + " must be a number, not \"" + parts[1] + "\".", e);
    }
  }

  /** A name, and what follows its equals sign. */
  private static String[] split(String option, String what, String text) {
    String[] parts = text.split("=", 2);
    if (parts.length < 2 || parts[0].isEmpty() || parts[0].contains("{")) {
      throw new InputException(
          option + " takes NAME=" + what + ", and \"" + text + "\" has no name.");
    }
    return parts;
  }

  private Csr load() {
    GraphFile file = graphOptions.load(terminal());
    if (file.profiles() != null) {
      throw FileErrors.reading(
          graphOptions.name(),
          "its costs depend on the time, and a race takes fixed weights. Use bench.");
    }
    if (file.graph().vertexCount() == 0) {
      throw FileErrors.reading(graphOptions.name(), "it has no vertex to start from.");
    }
    return file.graph();
  }

  private List<Source> sources(Csr graph) {
    return source != null
        ? List.of(
            Source.at(
                graph.id(GraphOptions.vertex(IdDirectory.of(graph.ids()), "--source", source))))
        : IntStream.range(0, sourceCount == null ? 3 : sourceCount)
            .mapToObj(ordinal -> new Source(1, ordinal, null))
            .toList();
  }

  /** Keeps one line of a terminal up to date, since a race may take minutes. */
  private void show(String activity) {
    if (watched) {
      terminal().err().print("\r\033[K" + activity);
      terminal().err().flush();
    }
  }
}
