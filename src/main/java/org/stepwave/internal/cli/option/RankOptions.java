package org.stepwave.internal.cli.option;

import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.stepwave.graph.InputException;
import org.stepwave.internal.cli.terminal.Failures;
import org.stepwave.internal.cli.terminal.Terminal;
import org.stepwave.internal.ranks.RankSettings;
import org.stepwave.internal.ranks.Technique;
import org.stepwave.internal.ranks.comm.Communicator;
import org.stepwave.internal.ranks.comm.ThreadRanks;
import org.stepwave.internal.ranks.load.GraphPart;
import org.stepwave.internal.ranks.load.SameFile;
import org.stepwave.internal.ranks.mpi.MpiJob;
import org.stepwave.internal.ranks.partition.Partition;
import picocli.CommandLine.Option;

/** The options that spread a search over ranks. */
public final class RankOptions {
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
      description =
          "How ranks share the vertices: block (default), hashed, or a file from gpmetis.")
  private String partition = "block";

  @Option(
      names = "--grid",
      paramLabel = "RxC",
      description = "Lay the arcs out in 2D, on R rows and C columns of ranks.")
  private @Nullable String grid;

  @Option(
      names = "--with",
      paramLabel = "TECHNIQUE",
      split = ",",
      description =
          "no-look-up, pruning, hub-splitting, automatic-delta, bellman-ford-switch or adjacency-lists.")
  private List<String> techniques = new ArrayList<>();

  public boolean isDistributed() {
    if (mpi && ranks != null) {
      throw new InputException(
          "With --mpi, the launcher decides the number of ranks. Leave --ranks out.");
    }
    if (!mpi
        && ranks == null
        && (!partition.equals("block") || grid != null || !techniques.isEmpty())) {
      throw new InputException(
          "--partition, --grid and --with are for ranks. Give --ranks P or --mpi too.");
    }
    return mpi || ranks != null;
  }

  public boolean isMpi() {
    return mpi;
  }

  public RankSettings settings(Communicator world, SolverOptions solver) {
    return solver.onRanks(
        techniques.stream().map(Technique::named).collect(Collectors.toSet()),
        columns(world.size()));
  }

  public GraphPart load(Communicator world, GraphOptions graph, Terminal terminal) {
    return graph.loadPart(world, rule(world), columns(world.size()), terminal);
  }

  /** Collective. */
  public Partition.Rule rule(Communicator world) {
    return switch (partition) {
      case "block" -> Partition::block;
      case "hashed" -> Partition::hashed;
      default -> Partition.byFile(SameFile.checked(world, Path.of(partition)));
    };
  }

  private int columns(int size) {
    if (grid == null) {
      return 1;
    }
    Matcher shape = Pattern.compile("(\\d{1,4})[xX×](\\d{1,4})").matcher(grid);
    if (!shape.matches()
        || Integer.parseInt(shape.group(1)) * Integer.parseInt(shape.group(2)) != size) {
      throw new InputException(
          "--grid must be RxC, where R times C is the number of ranks, %s, and it is \"%s\"."
              .formatted(size, grid));
    }
    return Integer.parseInt(shape.group(2));
  }

  /**
   * Runs a job on all ranks. Under MPI a failure is reported to the terminal, and ends the process.
   */
  public void run(Terminal terminal, Job job) {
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
      MpiJob.run(unchecked, RankOptions::explain, terminal.err()::println);
    } else {
      ThreadRanks.run(ranks, unchecked);
    }
  }

  private static MpiJob.Explanation explain(Throwable failure) {
    StringWriter text = new StringWriter();
    Terminal recorder = new Terminal(OutputStream.nullOutputStream(), new PrintWriter(text), false);
    int exitCode = Failures.explain(failure, recorder);
    return new MpiJob.Explanation(text.toString().stripTrailing(), exitCode);
  }

  /** What each rank does. */
  public interface Job {
    void run(Communicator world) throws IOException;
  }
}
