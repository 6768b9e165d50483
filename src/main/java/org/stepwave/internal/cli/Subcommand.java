package org.stepwave.internal.cli;

import java.io.IOException;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/**
 * What every command shares. It ends with the exit code 0 unless it throws, and {@link Failures}
 * explains what it throws.
 */
abstract class Subcommand implements Callable<Integer> {
  @Spec private CommandSpec spec;
  private @Nullable Terminal terminal;

  abstract void run() throws IOException;

  final Terminal terminal() {
    return terminal != null ? terminal : ((Main) spec.root().userObject()).terminal;
  }

  /** Runs a command that picocli has not seen. */
  final void runOn(Terminal given) throws IOException {
    terminal = given;
    run();
  }

  @Override
  public final Integer call() throws IOException {
    run();
    return 0;
  }
}
