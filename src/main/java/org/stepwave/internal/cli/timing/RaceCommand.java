package org.stepwave.internal.cli.timing;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.stepwave.Algorithm;
import org.stepwave.graph.Graph;
import org.stepwave.graph.InputException;
import org.stepwave.internal.cli.option.GraphOptions;
import org.stepwave.internal.cli.option.SolverOptions;
import org.stepwave.internal.cli.terminal.Failures;
import org.stepwave.internal.cli.terminal.Subcommand;
import org.stepwave.internal.cli.terminal.Terminal;
import org.stepwave.internal.file.FileErrors;
import org.stepwave.internal.file.WholeFile;
import org.stepwave.internal.lab.FontCheck;
import org.stepwave.internal.lab.frame.QueryKind;
import org.stepwave.internal.lab.measure.Contest;
import org.stepwave.internal.lab.measure.Contestant;
import org.stepwave.internal.lab.measure.Sources;
import org.stepwave.internal.lab.measure.TrialRunner;
import org.stepwave.internal.lab.measure.WarmUp;
import org.stepwave.internal.lab.program.CommandTemplate;
import org.stepwave.internal.parallel.Workers;
import org.stepwave.internal.query.SolverChoice;
import org.stepwave.internal.ranks.partition.IdDirectory;
import org.stepwave.internal.read.GraphFile;
import org.stepwave.internal.store.Csr;
import org.stepwave.lab.Program;
import org.stepwave.lab.Workload;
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
    Graph graph = load();
    int[] sources = sources(graph);
    double limit = seconds == null ? TrialRunner.NO_LIMIT_GIVEN : seconds;
    try (TrialRunner runner =
        new TrialRunner(Workload.of(graphOptions.name(), graph), limit, WarmUp.OF_A_RACE)) {
      if (graph.minWeight() < 0) {
        Arrays.stream(sources)
            .forEach(runner::referee); // A negative cycle ends it as it ends solve.
      }
      Contest race = new Contest();
      Stream.concat(
              algorithms.contains("all") ? others(named, runner) : Stream.empty(), named.stream())
          .forEach(contestant -> race.enter(contestant, runner));
      List<Contest.Standing> standings =
          race.run(sources, rounds, contestant -> show("Running " + contestant));
      show("");
      allPassed = standings.stream().allMatch(standing -> standing.check().hasPassed());
      RaceReport report =
          new RaceReport(
              graphOptions.name(),
              graph,
              threads,
              Arrays.stream(sources).mapToObj(graph::id).toList(),
              standings);
      terminal().print(json ? report.asJson() : report.asText());
      if (figure != null) {
        RaceFigure.write(report, figure);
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
      TrialRunner.checkLimit(seconds);
    }
    if (figure != null) {
      checkFigure(figure);
    }
    Stream<Program> outsiders =
        Stream.of(
                programs.stream().map(text -> split("--program", "COMMAND", text, this::command)),
                pythonFiles.stream()
                    .map(
                        text ->
                            split(
                                "--python",
                                "FILE.py",
                                text,
                                (name, file) -> Program.python(name, Path.of(file)))),
                peers.programs().stream())
            .flatMap(some -> some);
    List<Contestant> named =
        Stream.concat(
                algorithms.stream()
                    .map(String::strip)
                    .distinct()
                    .filter(name -> !List.of("all", "none", "").contains(name))
                    .map(RaceCommand::algorithm)
                    .map(Contestant::of),
                outsiders.map(Contestant::of))
            .map(this::asRaced)
            .toList();
    if (named.isEmpty() && !algorithms.contains("all")) {
      throw new InputException("A race needs a contestant. Give --algorithms or --program.");
    }
    Contestant.requireDistinctNames(named);
    return named;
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
  private Stream<Contestant> others(List<Contestant> named, TrialRunner runner) {
    return SolverChoice.comparable().stream()
        .map(each -> Algorithm.named(each.name()))
        .map(algorithm -> asRaced(Contestant.of(algorithm)))
        .filter(
            contestant ->
                runner.takes(contestant)
                    && named.stream().noneMatch(other -> other.name().equals(contestant.name())));
  }

  private Contestant asRaced(Contestant contestant) {
    return contestant.asking(QueryKind.FIRST).withThreads(threads);
  }

  private static Algorithm algorithm(String text) {
    String[] parts = text.split("=", 2);
    Algorithm algorithm = Algorithm.named(parts[0]);
    if (parts.length == 1) {
      return algorithm;
    }
    if (((SolverChoice) algorithm).parameterName().isEmpty()) {
      throw new InputException(algorithm + " has no parameter. Leave \"=" + parts[1] + "\" out.");
    }
    try {
      return algorithm.with(
          ((SolverChoice) algorithm).parameterName(), Double.parseDouble(parts[1]));
    } catch (NumberFormatException e) {
      throw new InputException(
          "The parameter of " + algorithm + " must be a number, not \"" + parts[1] + "\".", e);
    }
  }

  private Program command(String name, String text) {
    CommandTemplate command = new CommandTemplate(text);
    if (!command.has("graph") || !command.has("source")) {
      terminal()
          .warn(
              "the command of %s lacks {graph} or {source}, so it cannot know what to search.",
              name);
    }
    return Program.command(name, text);
  }

  private static Program split(
      String option, String what, String text, BiFunction<String, String, Program> make) {
    int equals = text.indexOf('=');
    if (equals < 1 || text.substring(0, equals).contains("{")) {
      throw new InputException(
          option + " takes NAME=" + what + ", and \"" + text + "\" has no name.");
    }
    return make.apply(text.substring(0, equals), text.substring(equals + 1));
  }

  private Graph load() {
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

  private int[] sources(Graph graph) {
    return source != null
        ? new int[] {GraphOptions.vertex(IdDirectory.of(Csr.of(graph).ids()), "--source", source)}
        : IntStream.range(0, sourceCount == null ? 3 : sourceCount)
            .map(ordinal -> Sources.draw(graph, 1, ordinal))
            .toArray();
  }

  /** Keeps one line of a terminal up to date, since a race may take minutes. */
  private void show(String activity) {
    if (watched) {
      terminal().err().print("\r\033[K" + activity);
      terminal().err().flush();
    }
  }
}
