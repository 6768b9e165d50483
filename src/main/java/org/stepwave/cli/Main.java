package org.stepwave.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import org.stepwave.graph.Capacity;
import org.stepwave.graph.InputException;
import org.stepwave.graph.Internal;
import org.stepwave.io.FileErrors;
import org.stepwave.solver.CertificateException;
import org.stepwave.solver.NegativeCycleException;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ParameterException;

/** The entry point of {@code bin/stepwave}. */
@Internal
@Command(
    name = "stepwave",
    description = "Finds single-source shortest paths in large graphs.",
    mixinStandardHelpOptions = true,
    scope = CommandLine.ScopeType.INHERIT,
    versionProvider = Main.Version.class)
public final class Main {
  static final int FAULT = 1;
  static final int BAD_INPUT = 2;
  static final int NEGATIVE_CYCLE = 3;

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
            .setParameterExceptionHandler((e, unused) -> explainUsage(e, terminal))
            .setExecutionExceptionHandler((e, command, parsed) -> explain(e, terminal));
    try {
      return commands.execute(arguments);
    } catch (OutOfMemoryError e) {
      terminal
          .err()
          .println(
              "There is not enough memory for this graph. "
                  + Capacity.advice(2 * Runtime.getRuntime().maxMemory()));
      return BAD_INPUT;
    }
  }

  private static int explainUsage(ParameterException e, Terminal terminal) {
    terminal.err().println(e.getMessage());
    CommandLine.UnmatchedArgumentException.printSuggestions(e, terminal.err());
    terminal
        .err()
        .println("See: " + e.getCommandLine().getCommandSpec().qualifiedName() + " --help");
    return BAD_INPUT;
  }

  private static int explain(Exception e, Terminal terminal) {
    if (e instanceof InputException) {
      terminal.err().println(e.getMessage());
      return BAD_INPUT;
    }
    if (e instanceof NegativeCycleException) {
      terminal.err().println(e.getMessage());
      return NEGATIVE_CYCLE;
    }
    if (e instanceof CertificateException) {
      terminal.err().println(e.getMessage());
      return FAULT;
    }
    if (e instanceof IOException failure) {
      // Files report their own failures, so this is standard output. A reader like head may close
      // it.
      if (FileErrors.describe(failure).equals("Broken pipe")) {
        return 0;
      }
      terminal
          .err()
          .println("Standard output cannot be written: " + FileErrors.describe(failure) + ".");
      return BAD_INPUT;
    }
    terminal.err().println("This is a fault in Stepwave. Please report it with the lines below.");
    e.printStackTrace(terminal.err());
    return FAULT;
  }

  /** Takes the version from the jar's manifest. */
  static final class Version implements CommandLine.IVersionProvider {
    @Override
    public String[] getVersion() {
      return new String[] {"stepwave " + Main.class.getPackage().getImplementationVersion()};
    }
  }
}
