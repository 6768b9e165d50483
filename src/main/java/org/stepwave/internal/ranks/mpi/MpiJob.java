package org.stepwave.internal.ranks.mpi;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.stepwave.graph.InputException;
import org.stepwave.graph.InputException.Kind;
import org.stepwave.internal.ranks.comm.Communicator;
import org.stepwave.internal.ranks.comm.Hosts;
import org.stepwave.internal.ranks.comm.Traffic;
import org.stepwave.solver.NegativeCycleException;

/** This process as one rank of an MPI job. */
public final class MpiJob {
  private static final List<String> SIZE_VARIABLES =
      List.of("OMPI_COMM_WORLD_SIZE", "PMI_SIZE", "SLURM_STEP_NUM_TASKS");

  private static final long RANK_ZERO_GOES_FIRST_MS = 1500;
  private static final long BETWEEN_OTHER_RANKS_MS = 200;
  private static final int RANKS_THAT_TAKE_TURNS = 16;
  private static final long FOR_A_MESSAGE_TO_ARRIVE_MS = 200;

  private MpiJob() {}

  /**
   * Runs this rank's share of a job, and returns its result.
   *
   * <p>An exception on any rank ends all of them. Bad input tends to fail every rank alike, so they
   * take turns to report it, and the first to do so ends the others before they speak. The {@link
   * Watchdog} sees to ranks that end without an exception.
   *
   * @param explain describes a failure, and gives the exit code
   * @param tell shows the user a message
   */
  public static <T> T run(
      Function<Communicator, T> job,
      Function<Throwable, Explanation> explain,
      Consumer<String> tell) {
    Abi abi = Abi.load(System.getenv());
    int[] granted = new int[1];
    MpiCommunicator.check(MpiFunctions.MPI_Init_thread(0, 0, abi.funneled(), granted));
    Communicator world = new MpiCommunicator(abi, abi.world(), new Traffic());
    Watchdog watchdog = null;
    try {
      checkSize(world.size());
      abi.checkThreadLevel(granted[0]);
      watchdog = new Watchdog(world, Hosts.of(world), tell);
      T result = job.apply(world);
      world.any(false); // No rank may leave while another can still fail.
      watchdog.dismiss();
      MpiCommunicator.check(MpiFunctions.MPI_Finalize());
      return result;
    } catch (RuntimeException | Error e) {
      long turn = BETWEEN_OTHER_RANKS_MS * Math.min(RANKS_THAT_TAKE_TURNS, world.rank());
      pause(world.rank() == 0 ? 0 : RANK_ZERO_GOES_FIRST_MS + turn);
      Explanation explanation = explain.apply(e);
      if (!explanation.message.isEmpty()) {
        tell.accept(place(world.rank(), e) + explanation.message);
      }
      pause(FOR_A_MESSAGE_TO_ARRIVE_MS);
      if (watchdog != null) {
        watchdog.dismiss();
      }
      MpiFunctions.MPI_Abort(abi.world(), explanation.exitCode);
      Runtime.getRuntime().halt(explanation.exitCode);
      throw e;
    }
  }

  /**
   * Names the host, unless the failure would be the same anywhere. One that another rank than 0
   * gets to report is not, since rank 0 has been spared.
   */
  private static String place(int rank, Throwable failure) {
    boolean ofTheInput =
        failure instanceof InputException input
            ? input.kind() != Kind.OUT_OF_MEMORY && input.kind() != Kind.WRITING
            : failure instanceof NegativeCycleException;
    return rank == 0 && ofTheInput ? "" : "Rank " + rank + " on " + Hosts.ownName() + ": ";
  }

  private static void checkSize(int size) {
    Optional<String> launched =
        SIZE_VARIABLES.stream().map(System::getenv).filter(Objects::nonNull).findFirst();
    if (launched.isPresent() && !launched.get().equals(Integer.toString(size))) {
      String remedy = "Set STEPWAVE_MPI_LIBRARY to the library that belongs to the launcher.";
      throw new InputException(
          "The launcher started %s ranks, but the MPI library sees %s. %s"
              .formatted(launched.get(), size, remedy));
    }
  }

  static void pause(long milliseconds) {
    try {
      Thread.sleep(milliseconds);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  /** What to tell the user of a failure, which may be nothing, and how the job exits. */
  public record Explanation(String message, int exitCode) {}
}
