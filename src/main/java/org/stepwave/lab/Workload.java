package org.stepwave.lab;

import java.lang.ref.SoftReference;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.stepwave.Graphs;
import org.stepwave.graph.Graph;
import org.stepwave.graph.TravelTimes;
import org.stepwave.internal.generate.Reweighting;
import org.stepwave.internal.measure.Testbed;
import org.stepwave.internal.measure.TrialFrame;
import org.stepwave.internal.query.Plan;
import org.stepwave.internal.store.Csr;

/**
 * A graph to experiment on, under the name that tables and figures show. It is loaded only when a
 * trial needs it, and let go when memory is short.
 */
public final class Workload {

  private static final Pattern SEED = Pattern.compile("(?<![^:,\\s])seed=(-?\\d+)");

  private static final int LARGE_ARCS = 1 << 21;

  private final String name;
  private final @Nullable String key;
  private final Supplier<Graph> loader;

  /** Makes a query's costs depend on the time, unless it is null. */
  private final @Nullable UnaryOperator<Plan> costs;

  private final Map<Integer, Workload> instances = new HashMap<>();

  /** Makes the same workload with its seeds raised by a number, if it has seeds. */
  private @Nullable IntFunction<Workload> reseeding;

  /** The workload whose very graph this one searches under other costs. */
  private @Nullable Workload lender;

  private SoftReference<@Nullable Graph> loaded = new SoftReference<>(null);

  /**
   * The key says all that decides the graph. Without one, its trials are never taken from the
   * store.
   */
  Workload(String name, @Nullable String key, Supplier<Graph> loader) {
    this(name, key, loader, null);
  }

  private Workload(
      String name,
      @Nullable String key,
      Supplier<Graph> loader,
      @Nullable UnaryOperator<Plan> costs) {
    this.costs = costs;
    this.name = name;
    this.key = key;
    this.loader = loader;
  }

  /** A generated graph, such as {@code generated("Random4", "random4:scale=20")}. */
  public static Workload generated(String name, String specification) {
    return new Workload(name, specification, () -> Graphs.generate(specification))
        .reseededBy(step -> generated(name, raiseSeed(specification, step)));
  }

  /** A graph of your own. */
  public static Workload of(String name, Graph graph) {
    return new Workload(name, null, () -> graph);
  }

  /** A generated graph that stands in for a real one, and says so in its name. */
  static Workload standIn(String name, String specification) {
    return generated(name + TrialFrame.STAND_IN, specification);
  }

  /**
   * The same arcs with other weights, named as for a generator: {@code
   * "weights=uniform,max-weight=255"}.
   */
  public Workload reweighted(String settings) {
    return new Workload(
            name, keyWith(settings), () -> Reweighting.draw(Csr.of(loader.get()), settings), costs)
        .reseededBy(step -> instance(step).reweighted(raiseSeed(settings, step)));
  }

  /**
   * The same graph with negative arcs and no negative cycle: each vertex gets a random potential
   * below {@code range}, and each arc's weight changes by its tail's less its head's.
   */
  public Workload shifted(long range) {
    return new Workload(
            name + ", shifted",
            keyWith("shifted=" + range),
            () -> Reweighting.shift(Csr.of(graph()), range, 1),
            costs)
        .reseededBy(hasSeeds() ? step -> instance(step).shifted(range) : null);
  }

  /**
   * The same graph with costs that depend on the time. Its trials are always measured afresh. In an
   * experiment that has this workload too, the two take turns.
   */
  public Workload departingAt(double time, Function<Graph, TravelTimes> times) {
    Workload timed =
        new Workload(
            name + ", time-dependent",
            null,
            this::graph,
            query -> query.departingAt(time, times.apply(query.binding.graph)));
    timed.lender = owner();
    return timed.reseededBy(hasSeeds() ? step -> instance(step).departingAt(time, times) : null);
  }

  public String name() {
    return name;
  }

  public boolean isStandIn() {
    return name.contains(TrialFrame.STAND_IN);
  }

  public synchronized Graph graph() {
    Graph graph = loaded.get();
    if (graph == null) {
      graph = loader.get();
      loaded = new SoftReference<>(graph);
      if (graph.arcCount() >= LARGE_ARCS) {
        System.gc(); // Or the collector would move the new arrays during the first trial.
      }
    }
    return graph;
  }

  @Override
  public String toString() {
    return name;
  }

  /** What a contest needs of the instance whose seeds are raised by a number. */
  Testbed testbed(int step) {
    Workload instance = instance(step);
    return new Testbed(
        name, instance.key, instance != this, () -> Csr.of(instance.graph()), instance.costs);
  }

  /** The workload that loads this one's graph. */
  Workload owner() {
    return lender == null ? this : lender;
  }

  /** Whether the graph or its weights are generated. */
  boolean hasSeeds() {
    return reseeding != null;
  }

  /** Lets a later instance's large graph go, so that the instances do not fill the heap. */
  void release(int step) {
    Workload instance = instance(step);
    synchronized (instance) {
      Graph graph = instance.loaded.get();
      if (instance != this && graph != null && graph.arcCount() >= LARGE_ARCS) {
        instance.loaded.clear();
      }
    }
  }

  /** The workload with its seeds raised by a number. For 0, or without seeds, it is this one. */
  private synchronized Workload instance(int step) {
    return step == 0 || reseeding == null
        ? this
        : instances.computeIfAbsent(step, reseeding::apply);
  }

  private Workload reseededBy(@Nullable IntFunction<Workload> others) {
    reseeding = others;
    return this;
  }

  private static String raiseSeed(String settings, int step) {
    Matcher seed = SEED.matcher(settings);
    return seed.find()
        ? seed.replaceFirst("seed=" + (Long.parseLong(seed.group(1)) + step))
        : settings + (settings.isBlank() ? "" : ",") + "seed=" + (1 + step);
  }

  private @Nullable String keyWith(String change) {
    return key == null ? null : key + " " + change;
  }
}
