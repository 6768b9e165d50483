package org.stepwave.cli;

import java.io.IOException;
import java.util.concurrent.Callable;
import org.stepwave.Algorithm;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "algorithms", description = "Lists the algorithms.")
final class AlgorithmsCommand implements Callable<Integer> {
  private final Terminal terminal;

  @Option(names = "--names", description = "Print only the names, one on each line.")
  private boolean namesOnly;

  AlgorithmsCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws IOException {
    if (!namesOnly) {
      terminal.print(row("NAME", "WEIGHTS", "OPTION", "WHAT IT IS"));
    }
    for (Algorithm algorithm : Algorithm.all()) {
      String option = algorithm.parameterName().isEmpty() ? "" : "--" + algorithm.parameterName();
      terminal.print(
          namesOnly
              ? algorithm.name() + "\n"
              : row(algorithm.name(), algorithm.weights(), option, algorithm.summary()));
    }
    return 0;
  }

  private static String row(String name, String weights, String option, String summary) {
    return String.format("%-22s %-22s %-8s %s\n", name, weights, option, summary);
  }
}
