package org.stepwave.testing;

import java.util.List;
import org.stepwave.Algorithm;
import org.stepwave.internal.query.SolverChoice;
import org.stepwave.internal.store.Csr;
import org.stepwave.internal.store.WeightType;

/** Parts of the catalogue, by the weights that they say they take. */
public final class Solvers {
  private Solvers() {}

  public static boolean countsHops(Algorithm algorithm) {
    return ((SolverChoice) algorithm).weights().equals("ignored");
  }

  public static List<Algorithm> weighted() {
    return Algorithm.all().stream().filter(algorithm -> !countsHops(algorithm)).toList();
  }

  public static List<Algorithm> forNegativeCosts() {
    return Algorithm.all().stream()
        .filter(algorithm -> ((SolverChoice) algorithm).weights().startsWith("any"))
        .toList();
  }

  public static List<Algorithm> forTimedCosts() {
    return Algorithm.all().stream()
        .filter(algorithm -> ((SolverChoice) algorithm).weights().endsWith("timed"))
        .toList();
  }

  public static List<Algorithm> thatTake(Csr graph) {
    return Algorithm.all().stream()
        .filter(
            algorithm ->
                graph.weightType() == WeightType.INTEGER
                    || !((SolverChoice) algorithm).weights().contains("integers"))
        .toList();
  }
}
