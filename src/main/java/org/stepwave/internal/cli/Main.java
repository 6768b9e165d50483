package org.stepwave.internal.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.List;
import java.util.stream.Stream;
import org.stepwave.internal.cli.graph.ConvertCommand;
import org.stepwave.internal.cli.graph.DataCommand;
import org.stepwave.internal.cli.graph.GenerateCommand;
import org.stepwave.internal.cli.graph.InfoCommand;
import org.stepwave.internal.cli.graph.PrepareCommand;
import org.stepwave.internal.cli.query.MatrixCommand;
import org.stepwave.internal.cli.query.RouteCommand;
import org.stepwave.internal.cli.query.SolveCommand;
import org.stepwave.internal.cli.terminal.Failures;
import org.stepwave.internal.cli.terminal.Subcommand;
import org.stepwave.internal.cli.terminal.Terminal;
import org.stepwave.internal.cli.timing.BenchCommand;
import org.stepwave.internal.cli.timing.CompareCommand;
import org.stepwave.internal.cli.timing.Graph500Command;
import org.stepwave.internal.cli.timing.RaceCommand;
import org.stepwave.internal.file.CommandFiles;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** The entry point of {@code bin/stepwave} and of {@code stepwave-cli.jar}. */
@Command(
    name = "stepwave",
    description = "Finds shortest paths, routes and distance matrices in large graphs.",
    mixinStandardHelpOptions = true,
    scope = CommandLine.ScopeType.INHERIT,
    versionProvider = Main.Version.class)
public record Main(Terminal terminal) implements Subcommand.Root {
  private static final List<String> COMMANDS =
      List.of(
          "solve",
          "route",
          "matrix",
          "prepare",
          "bench",
          "race",
          "graph500",
          "info",
          "convert",
          "generate",
          "algorithms",
          "data",
          "completion");

  /** It is behind {@code bin/compare}, and in no list of commands. */
  private static final String COMPARE = "compare";

  public static void main(String[] arguments) {
    // No option is a date, and picocli would load two modules to be ready for one.
    System.setProperty("picocli.converters.excludes", "java\\.(sql|time)\\..*");
    System.exit(run(Terminal.ofProcess(), arguments));
  }

  /** Runs a command line, and returns its exit code. */
  public static int run(Terminal terminal, String... typed) {
    return CommandFiles.watch(() -> runAndExplain(terminal, typed));
  }

  private static int runAndExplain(Terminal terminal, String[] typed) {
    try {
      SolveCommand plain = SolveCommand.ofPlainLine(typed);
      if (plain == null) {
        return parseAndRun(terminal, withHelpAsAnOption(typed));
      }
      plain.runOn(terminal);
      return 0;
    } catch (IOException | RuntimeException | Error e) {
      return Failures.explain(e, terminal);
    }
  }

  private static int parseAndRun(Terminal terminal, String[] arguments) throws IOException {
    // A PrintWriter would swallow the failure of standard output, so the help is printed after it.
    StringWriter help = new StringWriter();
    int exit =
        parser(terminal, neededFor(arguments)).setOut(new PrintWriter(help)).execute(arguments);
    terminal.print(help.toString());
    return exit;
  }

  /** The parser that knows every command. */
  static CommandLine parser(Terminal terminal) {
    return parser(terminal, COMMANDS);
  }

  private static CommandLine parser(Terminal terminal, List<String> commands) {
    CommandLine parser = new CommandLine(new Main(terminal));
    for (String name : commands) {
      parser.addSubcommand(command(name));
    }
    Examples.addTo(parser);
    OptionGroups.addTo(parser);
    return parser
        .setExpandAtFiles(false)
        .setErr(terminal.err())
        .setParameterExceptionHandler((e, unused) -> Failures.explainUsage(e, terminal))
        .setExecutionExceptionHandler((e, command, parsed) -> Failures.explain(e, terminal));
  }

  /** Takes "help solve" for "solve --help". */
  private static String[] withHelpAsAnOption(String[] arguments) {
    return arguments.length > 0 && arguments[0].equals("help")
        ? Stream.concat(Stream.of(arguments).skip(1), Stream.of("--help")).toArray(String[]::new)
        : arguments;
  }

  /**
   * Only the command that was typed is set up, since reading the annotations of all takes longer
   * than a small search.
   */
  private static List<String> neededFor(String[] arguments) {
    return arguments.length > 0 && (COMMANDS.contains(arguments[0]) || arguments[0].equals(COMPARE))
        ? List.of(arguments[0])
        : COMMANDS;
  }

  private static Object command(String name) {
    return switch (name) {
      case "solve" -> new SolveCommand();
      case "route" -> new RouteCommand();
      case "matrix" -> new MatrixCommand();
      case "prepare" -> new PrepareCommand();
      case "bench" -> new BenchCommand();
      case "race" -> new RaceCommand();
      case COMPARE -> new CompareCommand();
      case "graph500" -> new Graph500Command();
      case "info" -> new InfoCommand();
      case "convert" -> new ConvertCommand();
      case "generate" -> new GenerateCommand();
      case "algorithms" -> new AlgorithmsCommand();
      case "data" -> DataCommand.withSubcommands();
      case "completion" -> new CompletionCommand();
      default -> throw new AssertionError(name);
    };
  }

  /** Takes the version from the jar's manifest. */
  static final class Version implements CommandLine.IVersionProvider {
    @Override
    public String[] getVersion() {
      return new String[] {"stepwave " + Main.class.getPackage().getImplementationVersion()};
    }
  }
}
