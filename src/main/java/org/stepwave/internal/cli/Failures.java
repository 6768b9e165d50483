package org.stepwave.internal.cli;

import java.io.IOException;
import java.io.UncheckedIOException;
import org.stepwave.graph.InputException;
import org.stepwave.internal.file.FileErrors;
import org.stepwave.internal.store.Capacity;
import org.stepwave.solver.CertificateException;
import org.stepwave.solver.NegativeCycleException;
import picocli.CommandLine;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** Turns whatever went wrong into a message and an exit code. */
final class Failures {
  static final int FAULT = 1;
  static final int BAD_INPUT = 2;
  static final int NEGATIVE_CYCLE = 3;

  private Failures() {}

  static int explainUsage(ParameterException e, Terminal terminal) {
    CommandLine command = e.getCommandLine();
    boolean wantsACommand = !command.getSubcommands().isEmpty();
    if (e instanceof UnmatchedArgumentException extra && !extra.isUnknownOption()) {
      terminal.note(
          wantsACommand ? "There is no command \"%s\"." : "The argument \"%s\" is one too many.",
          extra.getUnmatched().get(0));
    } else {
      terminal.err().println(e.getMessage());
    }
    if (!UnmatchedArgumentException.printSuggestions(e, terminal.err()) && wantsACommand) {
      command.usage(terminal.err());
    } else {
      terminal.note("See: %s --help", command.getCommandSpec().qualifiedName());
    }
    return BAD_INPUT;
  }

  static int explain(Throwable failure, Terminal terminal) {
    if (Shutdown.isUnderway()) {
      return FAULT; // The process takes its exit code from the signal.
    }
    if (failure instanceof InputException
        || failure instanceof NegativeCycleException
        || failure instanceof CertificateException) {
      terminal
          .err()
          .println(
              failure instanceof InputException bad
                  ? bad.messageIn(FileOptions::flagOf)
                  : failure.getMessage());
      return failure instanceof InputException
          ? BAD_INPUT
          : failure instanceof NegativeCycleException ? NEGATIVE_CYCLE : FAULT;
    }
    if (failure instanceof OutOfMemoryError) {
      terminal.err().println(Capacity.outOfMemory());
      return BAD_INPUT;
    }
    if ((failure instanceof UncheckedIOException ? failure.getCause() : failure)
        instanceof IOException output) {
      return explainOutput(output, terminal);
    }
    terminal.err().println("This is a fault in Stepwave. Please report it with the lines below.");
    failure.printStackTrace(terminal.err());
    return FAULT;
  }

  /**
   * Errors in files arrive as InputExceptions, so this one is from standard output. A closed pipe,
   * as with head, is no error.
   */
  private static int explainOutput(IOException failure, Terminal terminal) {
    if (FileErrors.isBrokenPipe(failure)) {
      return 0;
    }
    terminal.note("Standard output cannot be written: %s.", FileErrors.describe(failure));
    return BAD_INPUT;
  }
}
