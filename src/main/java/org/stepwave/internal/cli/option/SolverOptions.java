package org.stepwave.internal.cli.option;

import java.util.Arrays;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.stepwave.graph.InputException;
import org.stepwave.internal.parallel.Workers;
import org.stepwave.internal.query.Plan;
import org.stepwave.internal.query.SolverChoice;
import org.stepwave.internal.ranks.RankAlgorithm;
import org.stepwave.internal.ranks.RankSettings;
import org.stepwave.internal.ranks.Technique;
import org.stepwave.internal.read.GraphFile;
import org.stepwave.internal.store.WeightType;
import org.stepwave.internal.store.build.CsrBuilder;
import picocli.CommandLine.Option;

/** The options that choose and tune the algorithm. */
public final class SolverOptions {
  @Option(
      names = "--algorithm",
      paramLabel = "NAME",
      completionCandidates = Names.class,
      description = "See: stepwave algorithms. Default: auto.")
  private String name = "auto";

  @Option(
      names = "--threads",
      paramLabel = "N",
      description = "Default: all processors, or 1 in each rank.")
  private @Nullable Integer threads;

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
      names = "--queues",
      paramLabel = "N",
      description = "The heaps that multi-queue has for each thread.")
  private @Nullable Long queues;

  @Option(
      names = "--lookahead",
      paramLabel = "X",
      description = "How far eager looks ahead, in the graph's weight units.")
  private @Nullable Double lookahead;

  @Option(
      names = "--depart",
      paramLabel = "T",
      description = "When to leave, if the costs depend on the time. Default: 0.")
  private @Nullable Double departure;

  public int threads() {
    return threads == null ? Workers.processors() : threads;
  }

  public SolverChoice algorithm() {
    if (Arrays.stream(RankAlgorithm.values()).anyMatch(other -> other.title.equals(name))
        && SolverChoice.all().stream().noneMatch(other -> other.name().equals(name))) {
      throw new InputException(name + " runs on ranks. Give --ranks P or --mpi.");
    }
    SolverChoice algorithm = SolverChoice.named(name);
    for (Map.Entry<String, Double> parameter : parameters().entrySet()) {
      algorithm = algorithm.with(parameter.getKey(), parameter.getValue());
    }
    return algorithm;
  }

  /** Refuses bad options now, rather than after a large graph has loaded. */
  public void check() {
    applyTo(new GraphFile(new CsrBuilder().build(), "")).departingAt(departure(), (arc, time) -> 0);
  }

  public Plan applyTo(GraphFile file) {
    Plan query = Plan.in(file.graph()).using(algorithm()).threads(threads());
    return file.profiles() == null ? query : query.departingAt(departure(), file.profiles());
  }

  /** The algorithm on ranks, once the options are found to suit it. */
  RankSettings onRanks(Set<Technique> techniques, int columns) {
    RankAlgorithm algorithm = RankAlgorithm.named(name);
    parameters().forEach((parameter, value) -> checkOnRanks(algorithm, parameter, value));
    double parameter = parameters().getOrDefault(algorithm.parameter, Double.NaN);
    return new RankSettings(
        algorithm, parameter, techniques, threads == null ? 1 : threads, columns, departure());
  }

  /** Describes a graph, and what the time of departure does to its costs. */
  public String describe(GraphFile file) {
    String time = WeightType.REAL.format(WeightType.REAL.floor(departure()));
    return file.graph() + (file.profiles() == null ? "" : " at their least; departing at " + time);
  }

  /** Refuses a time of departure for a graph whose costs are fixed. */
  public void checkDeparture(boolean timeDependent, String graph) {
    if (departure != null && !timeDependent) {
      throw new InputException(
          graph
              + ": --depart does not apply, since the costs do not depend on the time. Leave it out or, if a column holds the departures, name that with --departure-column.");
    }
  }

  private double departure() {
    return departure == null ? 0 : departure;
  }

  private void checkOnRanks(RankAlgorithm algorithm, String parameter, double value) {
    if (!parameter.equals(algorithm.parameter)) {
      throw new InputException(
          "On ranks, " + name + " has no parameter " + parameter + ". Leave it out.");
    }
    boolean mayBeZero = parameter.equals("lookahead");
    if (!Double.isFinite(value) || value < 0 || (value == 0 && !mayBeZero)) {
      String sign = mayBeZero ? "non-negative" : "positive";
      throw new InputException(parameter + " must be a " + sign + " number, not " + value + ".");
    }
  }

  private Map<String, Double> parameters() {
    Map<String, Double> given = new LinkedHashMap<>();
    Optional.ofNullable(delta).ifPresent(value -> given.put("delta", value));
    Optional.ofNullable(rho).ifPresent(value -> given.put("rho", value.doubleValue()));
    Optional.ofNullable(queues).ifPresent(value -> given.put("queues", value.doubleValue()));
    Optional.ofNullable(lookahead).ifPresent(value -> given.put("lookahead", value));
    return given;
  }

  public static final class Names implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
      return Stream.concat(
              SolverChoice.all().stream().map(SolverChoice::name),
              Arrays.stream(RankAlgorithm.values()).map(algorithm -> algorithm.title))
          .distinct()
          .iterator();
    }
  }
}
