package org.stepwave.lab;

import java.lang.ref.SoftReference;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.stepwave.Graphs;
import org.stepwave.generate.Generator;
import org.stepwave.graph.Graph;

/**
 * A graph to experiment on, under the name that tables and figures show. It is loaded only when a
 * trial needs it, and let go when memory is short.
 */
public final class Workload {
  private static final String STAND_IN = " (stand-in)";

  private final String name;
  private final @Nullable String key;
  private final Supplier<Graph> loader;
  private SoftReference<@Nullable Graph> loaded = new SoftReference<>(null);

  /**
   * The key says all that decides the graph. Without one, its trials are never taken from the
   * store.
   */
  Workload(String name, @Nullable String key, Supplier<Graph> loader) {
    this.name = name;
    this.key = key;
    this.loader = loader;
  }

  /** A generated graph, such as {@code generated("Random4", "random4:scale=20")}. */
  public static Workload generated(String name, String specification) {
    return new Workload(name, specification, () -> Graphs.generate(specification));
  }

  /** A graph of your own. */
  public static Workload of(String name, Graph graph) {
    return new Workload(name, null, () -> graph);
  }

  /** A generated graph that stands in for a real one, and says so in its name. */
  public static Workload standIn(String name, String specification) {
    return generated(name + STAND_IN, specification);
  }

  /**
   * The same arcs with other weights, named as for a generator: {@code
   * "weights=uniform,max-weight=255"}.
   */
  public Workload reweighted(String settings) {
    return new Workload(
        name,
        key == null ? null : key + " " + settings,
        () -> Generator.reweigh(loader.get(), settings));
  }

  public String name() {
    return name;
  }

  public boolean isStandIn() {
    return name.endsWith(STAND_IN);
  }

  public synchronized Graph graph() {
    Graph graph = loaded.get();
    if (graph == null) {
      graph = loader.get();
      loaded = new SoftReference<>(graph);
    }
    return graph;
  }

  @Override
  public String toString() {
    return name;
  }

  @Nullable String key() {
    return key;
  }
}
