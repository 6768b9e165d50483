package org.stepwave.engine;

import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicLong;
import org.stepwave.graph.Graph;
import org.stepwave.graph.Internal;
import org.stepwave.reduce.Contraction;
import org.stepwave.reduce.Detours;
import org.stepwave.solver.Query;
import org.stepwave.solver.Solution;
import org.stepwave.solver.Solver;
import org.stepwave.solver.Workers;

/**
 * The tuned solver for one graph. It searches the graph as it is, until it is asked to prepare or
 * has searched so much that preparing will pay.
 */
@Internal
public final class Engine implements Solver {
  /** Preparing takes about as long as this many searches. */
  private static final int SEARCHES_BEFORE_PREPARING = 8;

  /** What preparing may need for a while, for each arc and each vertex. */
  private static final int BYTES_TO_PREPARE = 48;

  private final Graph graph;
  private final Searcher plain;
  private final AtomicLong scans = new AtomicLong();
  private final AtomicBoolean claimed = new AtomicBoolean();

  /** Answers the queries that have no limit. Those that have one look only at what is near. */
  private volatile Solver whole;

  private Engine(Graph graph) {
    this.graph = graph;
    plain = new Searcher(graph);
    whole = plain;
  }

  /** The engine of a graph without negative weights. It lives as long as the graph. */
  public static Engine of(Graph graph) {
    return graph.companion(Engine.class, Engine::new);
  }

  /** Whether a graph is too small to gain from preparation, or from a second thread. */
  public static boolean isSmall(Graph graph) {
    return graph.arcCount() < Searcher.ARCS_FOR_A_THREAD;
  }

  /** The first caller prepares. Others do not wait, and search the graph as it is meanwhile. */
  @Override
  public void prepare(int threads) {
    if (!isSmall(graph) && hasMemoryToPrepare() && !claimed.getAndSet(true)) {
      try {
        whole = prepared(graph, threads);
      } finally {
        claimed.set(whole != plain); // After an interruption, another may try.
      }
    }
  }

  @Override
  public Solution solve(Query query) {
    if (query.isLimited(graph.weightType())) {
      return plain.solve(query);
    }
    if (scans.get() >= (long) SEARCHES_BEFORE_PREPARING * graph.vertexCount()) {
      prepare(query.threads());
    }
    Solution solution = whole.solve(query);
    scans.addAndGet(solution.counts().get("scans"));
    return solution;
  }

  /** A solver that has thinned, contracted and sorted the graph, as far as each of them gains. */
  static Solver prepared(Graph graph, int threads) {
    try (Workers workers = new Workers(threads)) {
      Graph thinned = Detours.drop(graph, Searcher::new, workers);
      Optional<Contraction> contraction = Contraction.of(thinned, workers);
      Solver solver =
          contraction.isPresent()
              ? new Hierarchy(thinned, contraction.get(), workers)
              : Searcher.sortingIfDense(thinned, workers);
      return query -> solver.solve(query).within(thinned);
    }
  }

  private boolean hasMemoryToPrepare() {
    Runtime runtime = Runtime.getRuntime();
    long free = runtime.maxMemory() - (runtime.totalMemory() - runtime.freeMemory());
    return free > BYTES_TO_PREPARE * ((long) graph.arcCount() + graph.vertexCount());
  }
}
