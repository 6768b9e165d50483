package org.stepwave.internal.cli;

import java.io.IOException;
import org.stepwave.internal.cli.terminal.Subcommand;
import org.stepwave.internal.query.SolverChoice;
import org.stepwave.internal.ranks.RankAlgorithm;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "algorithms", description = "Lists the algorithms.")
final class AlgorithmsCommand extends Subcommand {

  @Option(names = "--names", description = "Print only the names of those that run in one process.")
  private boolean namesOnly;

  @Override
  protected void run() throws IOException {
    if (namesOnly) {
      for (SolverChoice algorithm : SolverChoice.all()) {
        terminal().print(algorithm.name() + "\n");
      }
      return;
    }
    print("IN ONE PROCESS", "WEIGHTS", "PARAMETER", "WHAT IT IS");
    for (SolverChoice algorithm : SolverChoice.all()) {
      print(algorithm.name(), algorithm.weights(), algorithm.parameterName(), algorithm.summary());
    }
    terminal().print("\n");
    print("WITH --ranks OR --mpi", "WEIGHTS", "PARAMETER", "WHAT IT IS");
    for (RankAlgorithm algorithm : RankAlgorithm.values()) {
      print(algorithm.title, algorithm.weights(), algorithm.parameter, algorithm.summary);
    }
  }

  private void print(String name, String weights, String parameter, String summary)
      throws IOException {
    terminal().print(String.format("%-22s %-23s %-10s %s\n", name, weights, parameter, summary));
  }
}
