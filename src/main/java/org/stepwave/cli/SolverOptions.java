package org.stepwave.cli;

import org.jspecify.annotations.Nullable;
import org.stepwave.Algorithm;
import org.stepwave.ShortestPaths;
import org.stepwave.graph.Graph;
import org.stepwave.graph.WeightType;
import org.stepwave.io.GraphFile;
import org.stepwave.solver.Workers;
import picocli.CommandLine.Option;

/** The options that choose and tune the algorithm. */
final class SolverOptions {
  @Option(
      names = "--algorithm",
      paramLabel = "NAME",
      description = "See: stepwave algorithms. Default: auto.")
  private String name = "auto";

  @Option(names = "--threads", paramLabel = "N", description = "Default: all processors.")
  private int threads = Workers.processors();

  @Option(
      names = "--delta",
      paramLabel = "X",
      description = "The bucket width, in the graph's weight units.")
  private @Nullable Double delta;

  @Option(
      names = "--rho",
      paramLabel = "N",
      description = "The vertices in a step of rho, or within a radius of radius.")
  private @Nullable Long rho;

  @Option(
      names = "--depart",
      paramLabel = "T",
      description = "When to leave, if the costs depend on the time. Default: 0.")
  private double departure;

  int threads() {
    return threads;
  }

  Algorithm algorithm() {
    Algorithm algorithm = Algorithm.named(name);
    algorithm = delta == null ? algorithm : algorithm.with("delta", delta);
    return rho == null ? algorithm : algorithm.with("rho", rho.doubleValue());
  }

  /** Refuses bad options now, rather than after a large graph has loaded. */
  void check() {
    applyTo(new GraphFile(Graph.builder().build(), "")).departingAt(departure, (arc, time) -> 0);
  }

  ShortestPaths applyTo(GraphFile file) {
    ShortestPaths query = ShortestPaths.in(file.graph()).using(algorithm()).threads(threads);
    return file.profiles() == null ? query : query.departingAt(departure, file.profiles());
  }

  /** Says what the time of departure does to the costs, if there is anything to say. */
  String describeCosts(GraphFile file) {
    if (file.profiles() != null) {
      return " at their least; departing at "
          + WeightType.REAL.format(WeightType.REAL.floor(departure));
    }
    return departure == 0 ? "" : ", which --depart does not change";
  }
}
