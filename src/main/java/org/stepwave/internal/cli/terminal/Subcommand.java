package org.stepwave.internal.cli.terminal;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import org.jspecify.annotations.Nullable;
import org.stepwave.graph.InputException;

/** What every command shares. {@link Failures} explains what it throws. */
public abstract class Subcommand {
  private @Nullable Terminal terminal;

  /** Runs the command with the options that it has been given, and returns its exit code. */
  public final int runOn(Terminal given) throws IOException {
    terminal = given;
    run();
    return exitCode();
  }

  protected abstract void run() throws IOException;

  protected final Terminal terminal() {
    return requireNonNull(terminal);
  }

  /** The exit code of a command that has run to its end. */
  protected int exitCode() {
    return 0;
  }

  protected static void requirePositive(String option, int value) {
    if (value < 1) {
      throw new InputException(option + " must be 1 or more, not " + value + ".");
    }
  }
}
