package org.stepwave.internal.cli.terminal;

import java.io.IOException;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.stepwave.graph.InputException;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** What every command shares. {@link Failures} explains what it throws. */
public abstract class Subcommand implements Callable<Integer> {
  @Spec private CommandSpec spec;
  private @Nullable Terminal terminal;

  protected abstract void run() throws IOException;

  protected final Terminal terminal() {
    return terminal != null ? terminal : ((Root) spec.root().userObject()).terminal();
  }

  /** Runs a command that picocli has not seen. */
  public final void runOn(Terminal given) throws IOException {
    terminal = given;
    run();
  }

  @Override
  public final Integer call() throws IOException {
    run();
    return exitCode();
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

  /** The command that the others are under. */
  public interface Root {
    Terminal terminal();
  }
}
