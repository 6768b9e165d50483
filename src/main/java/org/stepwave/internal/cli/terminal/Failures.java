package org.stepwave.internal.cli.terminal;

import java.io.IOException;
import java.io.UncheckedIOException;
import org.stepwave.graph.InputException;
import org.stepwave.internal.advice.Advice;
import org.stepwave.internal.advice.Capacity;
import org.stepwave.internal.advice.Refusal;
import org.stepwave.internal.advice.Setting;
import org.stepwave.internal.file.FileErrors;
import org.stepwave.internal.file.TemporaryFiles;
import org.stepwave.solver.CertificateException;
import org.stepwave.solver.NegativeCycleException;
import picocli.CommandLine;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** Turns whatever went wrong into a message and an exit code. */
public final class Failures {
  public static final int FAULT = 1;
  private static final int BAD_INPUT = 2;
  private static final int NEGATIVE_CYCLE = 3;

  private Failures() {}

  public static int explain(Throwable failure, Terminal terminal) {
    if (TemporaryFiles.isProcessEnding()) {
      return FAULT; // The process takes its exit code from the signal.
    }
    if (failure instanceof InputException bad) {
      terminal.err().println(Refusal.of(bad).messageIn(Failures::flagOf));
      return BAD_INPUT;
    }
    if (failure instanceof NegativeCycleException || failure instanceof CertificateException) {
      terminal.err().println(failure.getMessage());
      return failure instanceof NegativeCycleException ? NEGATIVE_CYCLE : FAULT;
    }
    if (failure instanceof ParameterException usage) {
      return explainUsage(usage, terminal);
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

  /** Advice as the option that a user would type. */
  public static String flagOf(Advice advice) {
    if (advice.setting() == Setting.SOURCE_COLUMN) {
      return "--source-column and --target-column";
    }
    String flag =
        (Boolean.FALSE.equals(advice.value()) ? "--no-" : "--") + advice.setting().words("-");
    return advice.value() instanceof String value
        ? flag
            + " "
            + (value.matches("[\\w.-]++") ? value : "'" + value.replace("'", "'\\''") + "'")
        : flag;
  }

  private static int explainUsage(ParameterException e, Terminal terminal) {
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
