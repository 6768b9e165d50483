package org.stepwave.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import org.stepwave.graph.Internal;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** The entry point of {@code bin/stepwave}. */
@Internal
@Command(
    name = "stepwave",
    description = "Finds single-source shortest paths in large graphs.",
    mixinStandardHelpOptions = true,
    scope = CommandLine.ScopeType.INHERIT,
    versionProvider = Main.Version.class)
public final class Main {

  private Main() {}

  public static void main(String[] arguments) {
    // Java cannot tell whether standard output alone is a terminal, so the launcher does.
    Terminal terminal =
        new Terminal(
            new FileOutputStream(FileDescriptor.out),
            new PrintWriter(new OutputStreamWriter(System.err, UTF_8), true),
            Boolean.getBoolean("stepwave.terminal"));
    System.exit(run(terminal, arguments));
  }

  /** Runs a command line, and returns its exit code. */
  static int run(Terminal terminal, String... arguments) {
    CommandLine commands =
        new CommandLine(new Main())
            .addSubcommand(new SolveCommand(terminal))
            .addSubcommand(new BenchCommand(terminal))
            .addSubcommand(new AlgorithmsCommand(terminal))
            .addSubcommand(new GenerateCommand(terminal))
            .addSubcommand(new InfoCommand(terminal))
            .addSubcommand(DataCommand.withSubcommands(terminal))
            .setExpandAtFiles(false)
            .setOut(new PrintWriter(new OutputStreamWriter(terminal.out(), UTF_8), true))
            .setErr(terminal.err())
            .setParameterExceptionHandler((e, unused) -> Failures.explainUsage(e, terminal))
            .setExecutionExceptionHandler((e, command, parsed) -> Failures.explain(e, terminal));
    try {
      return commands.execute(arguments);
    } catch (OutOfMemoryError e) {
      return Failures.explain(e, terminal);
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
