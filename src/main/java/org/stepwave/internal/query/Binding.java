package org.stepwave.internal.query;

import org.jspecify.annotations.Nullable;
import org.stepwave.internal.auto.Auto;
import org.stepwave.internal.auto.Router;
import org.stepwave.internal.spi.ElapsedTime;
import org.stepwave.internal.spi.Metric;
import org.stepwave.internal.spi.Solver;
import org.stepwave.internal.store.Csr;

/**
 * An algorithm, a graph and its costs, with their solver once it is needed. Queries that differ
 * only in their threads, target or bound share one, and so share what it has prepared.
 */
public final class Binding {
  public final Csr graph;
  private final SolverChoice algorithm;
  private final @Nullable ElapsedTime timed;

  /** Whether the solver has a cache of its own, in place of the graph's. */
  private final boolean isolated;

  private @Nullable Solver solver;

  Binding(Csr graph, SolverChoice algorithm, @Nullable ElapsedTime timed) {
    this(graph, algorithm, timed, false);
  }

  private Binding(
      Csr graph, SolverChoice algorithm, @Nullable ElapsedTime timed, boolean isolated) {
    this.isolated = isolated;
    this.graph = graph;
    this.algorithm = algorithm;
    this.timed = timed;
  }

  Binding using(SolverChoice other) {
    return new Binding(graph, other, timed);
  }

  Binding isolated() {
    return new Binding(graph, algorithm, timed, true);
  }

  Binding timedBy(ElapsedTime metric) {
    return new Binding(graph, algorithm, metric);
  }

  /**
   * This binding, or for a graph with zones, one that keeps the paths from some sources out of
   * them.
   */
  Binding asSeenFrom(int[] sources) {
    if (graph.zoneCount() == 0) {
      return this;
    }
    Csr open = graph.asSeenFrom(sources);
    return new Binding(
        open,
        algorithm,
        timed == null ? null : new ElapsedTime(open, timed.times(), timed.departure()));
  }

  synchronized Solver solver() {
    if (solver == null) {
      solver = algorithm.bind(isolated ? graph.withEmptyCache() : graph, metric());
    }
    return solver;
  }

  /** What answers pairs and matrices, or null if they need a search from each source. */
  public @Nullable Router router() {
    return graph.zoneCount() == 0 && graph.minWeight() >= 0 && solver() instanceof Auto auto
        ? auto.router()
        : null;
  }

  boolean isPlain() {
    return timed == null && algorithm.isCatalogued() && algorithm.name().equals("auto");
  }

  void checkCosts() {
    algorithm.check(graph, metric());
  }

  public Metric metric() {
    return timed == null ? algorithm.metric(graph) : timed;
  }
}
