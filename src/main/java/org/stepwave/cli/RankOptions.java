package org.stepwave.cli;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.stepwave.distributed.Communicator;
import org.stepwave.distributed.GraphPart;
import org.stepwave.distributed.Partition;
import org.stepwave.distributed.ThreadRanks;
import org.stepwave.distributed.mpi.MpiJob;
import org.stepwave.graph.InputException;
import picocli.CommandLine.Option;

/** The options that spread a search over ranks. */
final class RankOptions {
  @Option(
      names = "--ranks",
      paramLabel = "P",
      description = "Split the graph between P ranks, as threads.")
  private @Nullable Integer ranks;

  @Option(names = "--mpi", description = "Be one rank of a job that mpiexec started.")
  private boolean mpi;

  @Option(
      names = "--partition",
      paramLabel = "KIND",
      description = "How ranks share the vertices: block (default) or hashed.")
  private Partition.@Nullable Kind partition;

  boolean isDistributed() {
    if (mpi && ranks != null) {
      throw new InputException(
          "With --mpi, the launcher decides the number of ranks. Leave --ranks out.");
    }
    if (!mpi && ranks == null && partition != null) {
      throw new InputException("--partition is for ranks. Give --ranks P or --mpi too.");
    }
    return mpi || ranks != null;
  }

  boolean isMpi() {
    return mpi;
  }

  GraphPart load(Communicator world, GraphOptions graph) {
    return GraphPart.load(
        world, graph.stream(), partition == null ? Partition.Kind.BLOCK : partition);
  }

  /**
   * Runs a job on all ranks. Under MPI a failure is reported to the terminal, and ends the process.
   */
  void run(Terminal terminal, Job job) {
    Function<Communicator, Boolean> unchecked =
        world -> {
          try {
            job.run(world);
            return true;
          } catch (IOException e) {
            throw new UncheckedIOException(e);
          }
        };
    if (ranks == null) {
      MpiJob.run(unchecked, failure -> Failures.explain(failure, terminal));
    } else {
      ThreadRanks.run(ranks, unchecked);
    }
  }

  /** What each rank does. */
  interface Job {
    void run(Communicator world) throws IOException;
  }
}
