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
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;

/** The entry point of {@code bin/stepwave} and of {@code stepwave-cli.jar}. */
@Command(
    name = "stepwave",
    description = "Finds shortest paths, routes and distance matrices in large graphs.",
    mixinStandardHelpOptions = true,
    scope = CommandLine.ScopeType.INHERIT,
    versionProvider = Main.Version.class)
public final class Main {
  private Main() {}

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
      Subcommand plain = SolveCommand.ofPlainLine(typed);
      return plain != null
          ? plain.runOn(terminal)
          : parseAndRun(terminal, withHelpAsAnOption(typed));
    } catch (IOException | RuntimeException | Error e) {
      return Failures.explain(e, terminal);
    }
  }

  private static int parseAndRun(Terminal terminal, String[] arguments) throws IOException {
    // A PrintWriter would swallow the failure of standard output, so the help is printed after it.
    StringWriter help = new StringWriter();
    ParseResult parsed = parser(arguments).setOut(new PrintWriter(help)).parseArgs(arguments);
    if (CommandLine.printHelpIfRequested(parsed)) {
      terminal.print(help.toString());
      return 0;
    }
    List<CommandLine> named = parsed.asCommandLineList();
    CommandLine last = named.get(named.size() - 1);
    if (last.getCommand() instanceof Subcommand command) {
      return command.runOn(terminal);
    }
    throw new ParameterException(last, "Missing required subcommand");
  }

  /**
   * The parser of a line. If that starts with a command, only this one is set up, since reading the
   * annotations of all takes longer than a small search.
   */
  static CommandLine parser(String... arguments) {
    List<Class<?>> listed =
        List.of(
            SolveCommand.class,
            RouteCommand.class,
            MatrixCommand.class,
            PrepareCommand.class,
            BenchCommand.class,
            RaceCommand.class,
            Graph500Command.class,
            InfoCommand.class,
            ConvertCommand.class,
            GenerateCommand.class,
            AlgorithmsCommand.class,
            DataCommand.class,
            CompletionCommand.class);
    String wanted = arguments.length == 0 ? "" : arguments[0] + "Command";
    // The command behind bin/compare is in no list, and is set up only when it is named.
    List<Class<?>> typed =
        Stream.concat(listed.stream(), Stream.of(CompareCommand.class))
            .filter(command -> command.getSimpleName().equalsIgnoreCase(wanted))
            .toList();
    CommandLine parser = new CommandLine(new Main());
    (typed.isEmpty() ? listed : typed).forEach(parser::addSubcommand);
    HelpPages.addTo(parser);
    return parser.setExpandAtFiles(false);
  }

  /** Takes "help solve" for "solve --help". */
  private static String[] withHelpAsAnOption(String[] arguments) {
    return arguments.length > 0 && arguments[0].equals("help")
        ? Stream.concat(Stream.of(arguments).skip(1), Stream.of("--help")).toArray(String[]::new)
        : arguments;
  }

  @Command(
      name = "completion",
      description = "Prints a script that lets bash or zsh complete commands, options and names.")
  static final class CompletionCommand extends Subcommand {
    @Override
    protected void run() throws IOException {
      terminal().print(AutoComplete.bash("stepwave", parser()));
    }
  }

  /** Takes the version from the jar's manifest. */
  static final class Version implements CommandLine.IVersionProvider {
    @Override
    public String[] getVersion() {
      return new String[] {"stepwave " + Main.class.getPackage().getImplementationVersion()};
    }
  }
}
