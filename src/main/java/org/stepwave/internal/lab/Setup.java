package org.stepwave.internal.lab;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.stepwave.graph.InputException;
import org.stepwave.internal.data.DataFolders;
import org.stepwave.internal.file.WholeFile;
import org.stepwave.internal.measure.Contest;
import org.stepwave.internal.measure.program.Commands;
import org.stepwave.internal.measure.ranks.Cluster;

/**
 * How a run of the notebooks is set up. {@code reproduce.sh} passes it in the environment.
 *
 * @param seconds the time that this notebook should take at paper scale
 * @param results the folder of the report
 * @param launcher the command that starts a cluster's ranks when given {@code -n P}, or none
 * @param progress a file in which to say what is being measured
 * @param madeUp takes the place of every measurement, so that a test can show that a notebook's
 *     checks are able to fail. No run of the notebooks has one
 */
public record Setup(
    boolean paperScale,
    double seconds,
    Path results,
    DataFolders data,
    boolean download,
    List<String> launcher,
    @Nullable Path progress,
    @Nullable Function<Contest.Turn, Contest.Result> madeUp) {
  /** For a notebook that is not run by {@code reproduce.sh}. */
  private static final String USUAL_SECONDS = "1200";

  public static Setup fromEnvironment() {
    Map<String, String> environment = System.getenv();
    String scale = environment.getOrDefault("STEPWAVE_SCALE", "quick");
    if (!List.of("quick", "paper").contains(scale)) {
      throw new InputException("STEPWAVE_SCALE must be quick or paper, not \"" + scale + "\".");
    }
    String seconds = environment.getOrDefault("STEPWAVE_BUDGET_SECONDS", USUAL_SECONDS);
    if (!seconds.matches("\\d+(\\.\\d*)?")) {
      throw new InputException(
          "STEPWAVE_BUDGET_SECONDS must be a number of seconds, not \"" + seconds + "\".");
    }
    String results = environment.get("STEPWAVE_RESULTS");
    String progress = environment.get("STEPWAVE_PROGRESS");
    Path usual = Path.of(environment.getOrDefault("STEPWAVE_HOME", ""), "papers-results", scale);
    return new Setup(
        scale.equals("paper"),
        Double.parseDouble(seconds),
        results == null ? usual : Path.of(results),
        DataFolders.fromEnvironment(),
        Boolean.parseBoolean(environment.get("STEPWAVE_DOWNLOAD")),
        Commands.words("STEPWAVE_LAUNCHER"),
        progress == null ? null : Path.of(progress),
        null);
  }

  /**
   * Ends this kernel when reproduce.sh ends. If that is killed outright, the kernel would run on
   * and spoil the next run's timings.
   */
  @SuppressWarnings("FutureReturnValueIgnored")
  public static void endWithTheRunner() {
    String runner = System.getenv("STEPWAVE_RUNNER");
    if (runner != null) {
      ProcessHandle.of(Long.parseLong(runner))
          .ifPresent(process -> process.onExit().thenRun(() -> System.exit(1)));
    }
  }

  /** Where ranks run. Their files go into the report's folder, which a cluster can read too. */
  public Cluster cluster() {
    return new Cluster(launcher, results.resolve(".trials"));
  }

  /** Says how far the current experiment is, and what it is doing. */
  public void report(double fraction, String activity) {
    if (progress != null) {
      WholeFile.write(progress, fraction + "\t" + activity);
    }
  }
}
