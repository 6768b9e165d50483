package org.stepwave.internal.auto;

import static java.util.Objects.requireNonNullElse;

import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.stepwave.graph.SearchCache;
import org.stepwave.internal.auto.prepare.Flatness;
import org.stepwave.internal.auto.prepare.MemoryBudget;
import org.stepwave.internal.auto.prepare.Prepared;
import org.stepwave.internal.auto.prepare.PreparedGraph;
import org.stepwave.internal.auto.prepare.Reweighted;
import org.stepwave.internal.auto.search.Searcher;
import org.stepwave.internal.auto.signed.ComponentSearch;
import org.stepwave.internal.classic.BreadthFirst;
import org.stepwave.internal.file.ArrayQueue;
import org.stepwave.internal.parallel.Workers;
import org.stepwave.internal.spi.Metric;
import org.stepwave.internal.spi.Query;
import org.stepwave.internal.spi.Solution;
import org.stepwave.internal.spi.Solver;
import org.stepwave.internal.store.Csr;
import org.stepwave.internal.store.WeightType;
import org.stepwave.internal.store.cache.CacheContents;
import org.stepwave.internal.store.cache.SavedCache;

/**
 * Answers queries on one graph with fixed weights, and lives in that graph's cache.
 *
 * <p>It searches the graph as it is until a {@link Preparation} is ready. A query with a target or
 * a bound always does, since the prepared form visits every vertex. Pairs and matrices go to its
 * {@link Router}.
 */
final class Engine implements Solver, CacheContents {
  /**
   * A graph with fewer arcs is not thinned, contracted or sorted. Its searches take a few
   * milliseconds as it is.
   */
  private static final int FEWEST_ARCS = 1 << 18;

  /**
   * A call finds the potentials of a graph with negative weights if it has so many sources. They
   * cost about one plain search of the whole graph, and a copy of it.
   */
  private static final int SOURCES_WORTH_POTENTIALS = 4;

  /**
   * Unless the user sets a budget, preparing may hold so many times the graph's size, if the heap
   * has room. The benchmark graphs all fit.
   */
  private static final int BUDGET_IN_GRAPHS = 8;

  /**
   * Up to this size, BFS on a road network or a mesh stays on one thread, since its levels are too
   * short to pay for a barrier each.
   */
  private static final int MOST_VERTICES_FOR_SEQUENTIAL_BFS = 1 << 22;

  private final Csr graph;
  private final Solver plain;

  /**
   * Null unless every weight is 1. Then no other search of the whole graph is faster, prepared or
   * not: the engine took about twice as long.
   */
  private final @Nullable Solver bfs;

  private final Preparation<Prepared> preparation;
  private final RecentQueries recent;

  final Router router;

  Engine(Csr graph, SavedCache saved) {
    this.graph = graph;
    plain =
        isSigned() ? ComponentSearch.on(graph, Metric.of(graph).roundedUp()) : new Searcher(graph);
    boolean unitWeights =
        graph.weightType() == WeightType.INTEGER
            && graph.minWeight() == 1
            && graph.maxWeight() == 1;
    bfs = !unitWeights ? null : hasShortLevels() ? new BreadthFirst(graph) : Auto.bfs(graph);
    preparation = new Preparation<>(graph, BUDGET_IN_GRAPHS, this::routeBytes);
    saved
        .section(SavedCache.TREES)
        .ifPresent(arrays -> preparation.adopt(Prepared.load(graph, arrays)));
    router = new Router(graph, saved, this::treeBytes);
    recent = new RecentQueries(graph);
  }

  @Override
  public void prepare(int threads) {
    if (bfs == null) {
      preparation.run(budget -> build(threads, budget));
    }
  }

  @Override
  public void expect(int searches) {
    if (isSigned() && searches >= SOURCES_WORTH_POTENTIALS && graph.cache().isAutomatic()) {
      preparation.runFirstPart(budget -> Reweighted.of(graph, budget));
    }
  }

  @Override
  public Solution solve(Query query) {
    if (query.isLimited(graph.weightType())) {
      return plain.solve(leavingACore(query));
    }
    if (bfs != null) {
      return bfs.solve(query);
    }
    Solution solution = requireNonNullElse(preparation.result(), plain).solve(leavingACore(query));
    if (mayPrepareUnasked() && recent.add(query, solution.counts())) {
      Predicate<Solver> trial = recent.trial();
      preparation.start(budget -> Optional.ofNullable(build(1, budget)).filter(trial).orElse(null));
    }
    return solution;
  }

  @Override
  public SearchCache.State state() {
    return bfs != null ? SearchCache.State.NO_GAIN : preparation.state();
  }

  @Override
  public Map<String, Long> parts() {
    Map<String, Long> parts = new LinkedHashMap<>();
    Prepared prepared = preparation.result();
    if (prepared != null) {
      prepared.measure(parts);
    }
    if (plain instanceof Searcher searcher) {
      parts.merge(CacheContents.WORKING_MEMORY, searcher.idleBytes(), Long::sum);
    }
    router.measure(parts);
    parts.values().removeIf(bytes -> bytes == 0);
    return Collections.unmodifiableMap(parts);
  }

  @Override
  public SearchCache.State routeState() {
    return router.preparation.state();
  }

  @Override
  public SavedCache saved() {
    Map<String, List<Object>> sections = new LinkedHashMap<>();
    Prepared prepared = preparation.result();
    if (prepared != null) {
      sections.put(SavedCache.TREES, ArrayQueue.collect(prepared::saveTo));
    }
    router.saveTo(sections);
    return new SavedCache(sections);
  }

  @Override
  public void stopPreparing() {
    preparation.stop();
    router.preparation.stop();
  }

  @Override
  public void close() {
    preparation.close();
    router.preparation.close();
  }

  private @Nullable Prepared build(int threads, MemoryBudget budget) {
    try (Workers workers = new Workers(threads)) {
      boolean large = graph.arcCount() >= FEWEST_ARCS;
      if (!isSigned()) {
        return large ? PreparedGraph.of(graph, workers, budget) : null;
      }
      Reweighted reweighted;
      if (preparation.result() instanceof Reweighted found) {
        budget.charge(found.bytes());
        reweighted = found;
      } else {
        reweighted = Reweighted.of(graph, budget);
      }
      return large && reweighted != null ? reweighted.preparedFurther(workers, budget) : reweighted;
    }
  }

  private long routeBytes() {
    return router.preparedBytes();
  }

  private long treeBytes() {
    Map<String, Long> parts = new HashMap<>();
    Optional.ofNullable(preparation.result()).ifPresent(prepared -> prepared.measure(parts));
    return parts.values().stream().mapToLong(Long::longValue).sum();
  }

  private boolean isSigned() {
    return graph.minWeight() < 0;
  }

  private boolean mayPrepareUnasked() {
    return graph.arcCount() >= FEWEST_ARCS && graph.cache().isAutomatic() && preparation.isOpen();
  }

  /**
   * A search's threads wait for each other in every round, so it would crawl if one of them shared
   * its core with the preparation.
   */
  private Query leavingACore(Query query) {
    return preparation.isInBackground() || router.preparation.isInBackground()
        ? query.onThreads(Math.max(1, Math.min(query.threads(), Workers.processors() - 1)))
        : query;
  }

  /** Whether the levels of a breadth-first search are too short to share among threads. */
  private boolean hasShortLevels() {
    return Searcher.threadsWorthWaking(graph) == 1
        || (graph.vertexCount() <= MOST_VERTICES_FOR_SEQUENTIAL_BFS && Flatness.isFlat(graph));
  }
}
