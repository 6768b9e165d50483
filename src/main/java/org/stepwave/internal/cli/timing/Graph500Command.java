package org.stepwave.internal.cli.timing;

import java.io.IOException;
import org.stepwave.graph.InputException;
import org.stepwave.internal.cli.option.RankOptions;
import org.stepwave.internal.cli.option.SolverOptions;
import org.stepwave.internal.cli.terminal.Subcommand;
import org.stepwave.internal.ranks.RankAlgorithm;
import org.stepwave.internal.ranks.RankSettings;
import org.stepwave.internal.ranks.comm.Communicator;
import org.stepwave.internal.ranks.graph500.Graph500;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "graph500",
    description = "Runs Graph500's shortest-path benchmark on ranks, and prints its result lines.",
    sortOptions = false)
public final class Graph500Command extends Subcommand {
  private static final int LEAST_SCALE = 2;
  private static final int LARGEST_SCALE = 30;
  private static final int SEARCHES_BETWEEN_NOTES = 16;

  @Option(
      names = "--scale",
      paramLabel = "S",
      required = true,
      description = "The graph has 2^S vertices, and 16 edges for each.")
  private int scale;

  @Option(
      names = "--seed",
      paramLabel = "N",
      description = "For the graph and the roots. Default: 1.")
  private long seed = 1;

  @Mixin private SolverOptions solverOptions;
  @Mixin private RankOptions rankOptions;

  @Override
  protected void run() {
    if (!rankOptions.isDistributed()) {
      throw new InputException("graph500 runs on ranks. Give --ranks P or --mpi.");
    }
    rankOptions.run(terminal(), this::runOnARank);
  }

  private void runOnARank(Communicator world) throws IOException {
    RankSettings settings = rankOptions.settings(world, solverOptions);
    if (scale < LEAST_SCALE || scale > LARGEST_SCALE) {
      throw new InputException(
          "--scale must be from %d to %d, not %d.".formatted(LEAST_SCALE, LARGEST_SCALE, scale));
    }
    if (settings.algorithm() == RankAlgorithm.BFS || settings.columns() > 1) {
      throw new InputException("graph500 takes neither the algorithm bfs nor a --grid.");
    }
    if (world.rank() == 0) {
      solverOptions.checkDeparture(false, "graph500");
    }
    String lines =
        new Graph500(world, rankOptions.rule(world), settings)
            .run(scale, seed, searches -> note(world, searches));
    if (world.rank() == 0) {
      terminal().print(lines);
    }
  }

  private void note(Communicator world, int searches) {
    if (world.rank() == 0 && searches % SEARCHES_BETWEEN_NOTES == 0) {
      terminal().note("%d searches are done, and valid.", searches);
    }
  }
}
