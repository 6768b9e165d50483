package org.stepwave.lab;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.stepwave.graph.InputException;
import org.stepwave.internal.measure.Contestant;
import org.stepwave.internal.measure.QueryKind;
import org.stepwave.internal.measure.Runner;
import org.stepwave.internal.measure.ranks.Cluster;
import org.stepwave.internal.measure.ranks.MetisPartitioner;
import org.stepwave.internal.measure.ranks.ParallelBgl;
import org.stepwave.internal.measure.ranks.RankRunner;
import org.stepwave.internal.ranks.RankAlgorithm;
import org.stepwave.internal.ranks.RankSettings;
import org.stepwave.internal.ranks.Technique;

/**
 * A distributed algorithm with its settings, for an {@link Experiment}. Each setting returns a new
 * one.
 */
public final class OnRanks {
  private final String name;

  /**
   * The options of {@code stepwave bench} that it stands for, with "metis" and "square" still to be
   * worked out.
   */
  private final Map<String, String> options;

  private OnRanks(String name, Map<String, String> options) {
    this.name = name;
    this.options = options;
  }

  /** An algorithm by its name on the command line. */
  public static OnRanks named(String algorithm) {
    return new OnRanks(algorithm, Map.of("algorithm", RankAlgorithm.named(algorithm).title));
  }

  /**
   * Parallel BGL's Δ-stepping, through the driver that {@code STEPWAVE_PBGL} names, if it names
   * one. It needs a {@link #parameter}, and takes no other setting.
   */
  public static Optional<OnRanks> parallelBgl() {
    return ParallelBgl.givenDriver().map(OnRanks::parallelBgl);
  }

  static OnRanks parallelBgl(String driver) {
    return new OnRanks("Parallel BGL", Map.of("algorithm", "delta", "driver", driver));
  }

  /** Sets Δ or λ, in the graph's weight units. */
  public OnRanks parameter(double value) {
    if (algorithm().parameter.isEmpty() || !(value >= 0)) {
      throw new InputException(algorithm().title + " cannot have the parameter " + value + ".");
    }
    return set(algorithm().parameter, Double.toString(value), name);
  }

  /** Switches techniques on, by the names that {@code --with} takes. */
  public OnRanks with(String... techniques) {
    Arrays.stream(techniques).forEach(Technique::named);
    String all =
        Stream.concat(Stream.ofNullable(options.get("with")), Arrays.stream(techniques))
            .collect(Collectors.joining(","));
    return set("with", all, name + ", " + String.join(", ", techniques));
  }

  /** Gives each rank some threads. */
  public OnRanks threads(int count) {
    return set("threads", Integer.toString(count), name + ", " + count + " threads");
  }

  /** Lays the ranks out in a grid that is as square as their number allows. */
  public OnRanks onAGrid() {
    return set("grid", "square", name + ", 2D");
  }

  /** Whether the partition {@code metis} can be made here. It needs an optional package. */
  public static boolean hasMetis() {
    return MetisPartitioner.isInstalled();
  }

  /**
   * Deals the vertices out by {@code block}, which is the default, {@code hashed} or {@code metis}.
   */
  public OnRanks partition(String kind) {
    if (!List.of("block", "hashed", "metis").contains(kind)) {
      throw new InputException("A partition is block, hashed or metis, not \"" + kind + "\".");
    }
    return set("partition", kind, name + ", " + kind);
  }

  /** What tables and figures call it. */
  public OnRanks as(String label) {
    return new OnRanks(label, options);
  }

  @Override
  public String toString() {
    return name;
  }

  /** It as a contestant on some ranks. */
  Contestant on(int ranks, double swept, Cluster cluster, boolean weighs) {
    RankSettings settings = settings(ranks);
    SortedMap<String, String> resolved = new TreeMap<>(options);
    resolved.replace("grid", ranks / settings.columns() + "x" + settings.columns());
    String driver = options.get("driver");
    Runner runner =
        driver == null
            ? new RankRunner(resolved, settings, cluster, weighs)
            : new ParallelBgl(driver, settings.parameter(), cluster);
    return new Contestant(name, swept, ranks, settings.threads(), QueryKind.PREPARED, runner);
  }

  private RankSettings settings(int ranks) {
    Set<Technique> techniques =
        Arrays.stream(options.getOrDefault("with", "").split(",", -1))
            .filter(title -> !title.isEmpty())
            .map(Technique::named)
            .collect(Collectors.toSet());
    double parameter = Double.parseDouble(options.getOrDefault(algorithm().parameter, "NaN"));
    int threads = Integer.parseInt(options.getOrDefault("threads", "1"));
    return new RankSettings(algorithm(), parameter, techniques, threads, columns(ranks), 0);
  }

  private RankAlgorithm algorithm() {
    return RankAlgorithm.named(requireNonNull(options.get("algorithm")));
  }

  private int columns(int ranks) {
    int fewest = options.containsKey("grid") ? (int) Math.ceil(Math.sqrt(ranks)) : 1;
    return IntStream.rangeClosed(fewest, ranks).filter(n -> ranks % n == 0).findFirst().orElse(1);
  }

  private OnRanks set(String option, String value, String newName) {
    Map<String, String> more = new TreeMap<>(options);
    more.put(option, value);
    return new OnRanks(newName, more);
  }
}
