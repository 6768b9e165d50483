package org.stepwave.internal.measure.ranks;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.stepwave.graph.InputException;
import org.stepwave.internal.measure.Entry;
import org.stepwave.internal.measure.Runner;
import org.stepwave.internal.measure.Trial;
import org.stepwave.internal.measure.program.Answer;
import org.stepwave.internal.measure.program.Commands;
import org.stepwave.internal.measure.program.GraphFiles;
import org.stepwave.internal.measure.program.LimitedProcess;
import org.stepwave.internal.store.Csr;

/**
 * Parallel BGL's Δ-stepping through a driver that the user has built. It is checked like any other
 * program, but runs under a launcher, and makes all of a turn's searches in one job.
 *
 * <p>{@code DRIVER FILE.wsg SOURCE Δ…} searches once for each Δ, and prints a line {@code delta Δ
 * ms TIME checksum SUM} for each, where SUM is that of the reached distances.
 */
public record ParallelBgl(String driver, double delta, Cluster cluster) implements Runner {
  private static final Pattern RESULT = Pattern.compile("delta \\d+ (ms [\\d.]+) (checksum \\d+)");

  /** Beyond the time for its searches, a job may wait so long for a cluster's nodes. */
  private static final double QUEUE_SECONDS = 3600;

  /** The driver that the environment names. */
  public static Optional<String> givenDriver() {
    return Optional.ofNullable(System.getenv("STEPWAVE_PBGL"))
        .filter(path -> !path.isBlank())
        .map(path -> Path.of(path).isAbsolute() ? path : Commands.inCheckout(path));
  }

  @Override
  public Session start(Entry entry, String firstSource) {
    if (!(delta >= 1)) {
      throw new InputException("Parallel BGL needs a Δ of 1 or more. Give it with parameter.");
    }
    // The driver may be built with another MPI than Stepwave's ranks use.
    List<String> launcher = Commands.words("STEPWAVE_PBGL_LAUNCHER");
    Cluster own = launcher.isEmpty() ? cluster : new Cluster(launcher, cluster.folder());
    if (!own.isGiven()) {
      throw new InputException(
          "The Parallel BGL driver needs a launcher. Put one, such as mpiexec, in STEPWAVE_PBGL_LAUNCHER.");
    }
    return (source, searches) -> run(entry, own, entry.testbed.graph().vertex(source), searches);
  }

  @Override
  public Optional<String> key() {
    return Optional.empty();
  }

  @Override
  public boolean isFromOutside() {
    return true;
  }

  private List<Trial> run(Entry entry, Cluster own, int source, int searches) {
    Csr graph = entry.testbed.graph();
    Path folder = own.scratch(entry.testbed);
    Path file = GraphFiles.numbered(graph, source, "wsg", folder);
    List<String> program =
        new ArrayList<>(List.of(driver, file.toString(), Integer.toString(source)));
    program.addAll(Collections.nCopies(searches, Long.toString(Math.round(delta))));

    List<MatchResult> results = new ArrayList<>();
    // A launcher that was killed outright could not end its ranks on other machines.
    LimitedProcess.on(
            graph, folder, QUEUE_SECONDS + searches * entry.seconds(), ProcessHandle::destroy)
        .run(
            new ProcessBuilder(own.command(entry.contestant.ranks(), program)),
            line -> RESULT.matcher(line).results().forEach(results::add));
    if (results.size() != searches) {
      String hint = "Is STEPWAVE_PBGL_LAUNCHER the launcher of the MPI that it was built with?";
      throw new InputException(
          "The Parallel BGL driver printed %s results for %s searches. %s"
              .formatted(results.size(), searches, hint));
    }
    return results.stream()
        .map(found -> new Answer(graph, 0).read(found.group(1)).read(found.group(2)))
        .map(answer -> answer.check(entry.testbed, source))
        .toList();
  }
}
