package org.stepwave.lab;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.stepwave.graph.InputException;
import org.stepwave.internal.lab.cluster.MetisRunner;
import org.stepwave.internal.lab.cluster.ParallelBgl;
import org.stepwave.internal.ranks.RankAlgorithm;
import org.stepwave.internal.ranks.RankSettings;
import org.stepwave.internal.ranks.Technique;

/**
 * A distributed algorithm with its settings, for a {@link RankExperiment}. Each setting returns a
 * new one.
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
    return ParallelBgl.driver().map(OnRanks::parallelBgl);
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
    return set("with", String.join(",", techniques), name + ", " + String.join(", ", techniques));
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
    return MetisRunner.isInstalled();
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

  /** The options for a number of ranks. */
  public Map<String, String> options(int ranks) {
    Map<String, String> resolved = new TreeMap<>(options);
    resolved.computeIfPresent(
        "grid", (key, square) -> ranks / columns(ranks) + "x" + columns(ranks));
    return resolved;
  }

  /** The program that runs it, if that is not Stepwave. */
  public Optional<String> driver() {
    return Optional.ofNullable(options.get("driver"));
  }

  public String partition() {
    return options.getOrDefault("partition", "block");
  }

  public RankSettings settings(int ranks) {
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
