package org.stepwave.internal.measure;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.stepwave.graph.InputException;
import org.stepwave.internal.parallel.Workers;
import org.stepwave.internal.query.SolverChoice;
import org.stepwave.internal.statistics.Numbers;

/**
 * A solver, a function, a program or a job on ranks, with all of its settings.
 *
 * @param name what the frame calls it: without its parameter, if that has a column of its own
 * @param swept its value of the experiment's swept parameter, or NaN
 * @param ranks 0 in one process
 * @param threads in each rank, if it has ranks
 */
public record Contestant(
    String name, double swept, int ranks, int threads, QueryKind query, Runner runner) {

  /** An algorithm that makes first queries on one thread. */
  public static Contestant of(SolverChoice algorithm) {
    return of(algorithm.toString(), Double.NaN, new SolverRunner(algorithm, false));
  }

  /** The same, for an algorithm whose swept parameter has this value. */
  public static Contestant at(SolverChoice algorithm, double value) {
    return of(algorithm.name(), value, new SolverRunner(algorithm, false));
  }

  public static Contestant of(String name, double swept, Runner runner) {
    return new Contestant(name, swept, 0, 1, QueryKind.FIRST, runner);
  }

  /** Refuses a function or a program whose trials could not be told from another contestant's. */
  public static void requireDistinctNames(List<Contestant> all) {
    Map<List<Object>, Contestant> seen = new HashMap<>();
    for (Contestant each : all) {
      Contestant other = seen.put(each.columns(), each);
      if (other != null && (other.runner.isFromOutside() || each.runner.isFromOutside())) {
        throw new InputException(
            Double.isNaN(each.swept)
                ? "Two contestants are called \"" + each.name + "\". Rename one."
                : "\"%s\" is swept twice with the value %s. Give it once."
                    .formatted(each.name, Numbers.format(each.swept)));
      }
    }
  }

  public Contestant withThreads(int count) {
    return new Contestant(name, swept, ranks, Workers.checkCount(count), query, runner);
  }

  public Contestant asking(QueryKind kind) {
    return new Contestant(name, swept, ranks, threads, kind, runner);
  }

  /** Whether it can take a graph's costs. */
  public boolean takes(Testbed testbed) {
    try {
      runner.checkCosts(this, testbed);
      return true;
    } catch (InputException e) {
      return false;
    }
  }

  /** All that a frame says of it. */
  public List<Object> columns() {
    return List.of(name, swept, ranks, threads, query);
  }

  @Override
  public String toString() {
    return name
        + (Double.isNaN(swept) ? "" : " at " + Numbers.format(swept))
        + (ranks == 0 ? "" : ", " + ranks + " ranks");
  }
}
