package org.stepwave.internal.lab.cluster;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.stepwave.graph.Graph;
import org.stepwave.graph.InputException;
import org.stepwave.internal.lab.Commands;
import org.stepwave.internal.lab.measure.Setup;
import org.stepwave.internal.lab.measure.TimeLimit;
import org.stepwave.internal.lab.measure.Trial;
import org.stepwave.internal.lab.program.Answer;
import org.stepwave.internal.lab.program.LimitedProcess;
import org.stepwave.internal.lab.program.Referee;
import org.stepwave.internal.query.Plan;
import org.stepwave.internal.ranks.RankSettings;
import org.stepwave.lab.OnRanks;

/**
 * Parallel BGL's Δ-stepping through a driver that the user has built. It is run and judged like any
 * other program, but under a launcher, and with all its rounds in one job.
 *
 * <p>{@code DRIVER FILE.wsg SOURCE Δ…} searches once for each Δ, and prints a line {@code delta Δ
 * ms TIME checksum SUM} for each, where SUM is that of the reached distances.
 */
public record ParallelBgl(Launcher cluster, ClusterFiles files) {
  private static final Pattern RESULT = Pattern.compile("delta \\d+ (ms [\\d.]+) (checksum \\d+)");

  /** Beyond the time for its searches, a job may wait so long for a cluster's nodes. */
  private static final double QUEUE_SECONDS = 3600;

  public static Optional<String> driver() {
    return Optional.ofNullable(System.getenv("STEPWAVE_PBGL"))
        .filter(path -> !path.isBlank())
        .map(path -> Path.of(path).isAbsolute() ? path : Commands.inCheckout(path));
  }

  List<Trial> measure(OnRanks contestant, int ranks, String source, int rounds) {
    Graph graph = files.workload.graph();
    int vertex = graph.vertex(source);
    List<String> program = new ArrayList<>(List.of(contestant.driver().orElseThrow()));
    program.addAll(List.of(files.shared.numbered("wsg").toString(), Integer.toString(vertex)));
    program.addAll(Collections.nCopies(rounds, Long.toString(width(contestant.settings(ranks)))));
    List<Answer> results = new ArrayList<>();
    double seconds =
        QUEUE_SECONDS
            + rounds * TimeLimit.usualTimeLimit((long) graph.vertexCount() + graph.arcCount());
    // A launcher that was killed outright could not end its ranks on other machines.
    LimitedProcess.on(graph, files.shared.folder, seconds, ProcessHandle::destroy)
        .run(
            new ProcessBuilder(launcher().onRanks(ranks, program)),
            line ->
                RESULT
                    .matcher(line)
                    .results()
                    .forEach(
                        found ->
                            results.add(
                                new Answer(graph, 0).read(found.group(1)).read(found.group(2)))));
    if (results.size() != rounds) {
      String hint = "Is STEPWAVE_PBGL_LAUNCHER the launcher of the MPI that it was built with?";
      throw new InputException(
          "The Parallel BGL driver printed %s results for %s searches. %s"
              .formatted(results.size(), rounds, hint));
    }
    Referee referee = new Referee(Plan.in(graph).onACleanGraph().from(vertex).verify());
    return results.stream()
        .map(answer -> Trial.judged(answer, referee, Map.of("ranks", (long) ranks), fault -> {}))
        .toList();
  }

  private static long width(RankSettings settings) {
    if (!(settings.parameter() >= 1)) {
      throw new InputException("Parallel BGL needs a Δ of 1 or more. Give it with parameter.");
    }
    return Math.round(settings.parameter());
  }

  /** The driver may be built with another MPI than Stepwave's ranks use. */
  private Launcher launcher() {
    List<String> own = Setup.words("STEPWAVE_PBGL_LAUNCHER");
    if (own.isEmpty() && !cluster.isGiven()) {
      throw new InputException(
          "The Parallel BGL driver needs a launcher. Put one, such as mpiexec, in STEPWAVE_PBGL_LAUNCHER.");
    }
    return own.isEmpty() ? cluster : new Launcher(own, files);
  }
}
