package org.stepwave.internal.auto;

import java.lang.ref.SoftReference;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;
import org.stepwave.graph.Progress;
import org.stepwave.internal.auto.prepare.MemoryBudget;
import org.stepwave.internal.auto.route.ContractionOrder;
import org.stepwave.internal.auto.route.Hierarchy;
import org.stepwave.internal.auto.route.HierarchyBuilder;
import org.stepwave.internal.auto.route.PairSearch;
import org.stepwave.internal.auto.route.PairSearches;
import org.stepwave.internal.file.ArrayQueue;
import org.stepwave.internal.parallel.Workers;
import org.stepwave.internal.store.Csr;
import org.stepwave.internal.store.cache.SavedCache;

/**
 * Keeps what the pairs and matrices of one graph need, and decides when to contract it for them.
 *
 * <p>A call whose own remaining work would cost more than contracting waits for that. If only all
 * calls together have cost as much, it is done in the background.
 */
public final class Router {
  /**
   * What contracting costs for each arc, in the units of {@link WorkCosts}. Measured on New York,
   * where it takes as long as 200 bidirectional searches.
   */
  private static final int COST_FOR_AN_ARC = 700;

  /** What it costs for any graph, while the code is compiled. */
  private static final long LEAST_COST = 1 << 22;

  /**
   * Unless the user sets a budget, contracting may hold so many times the graph's size, if the heap
   * has room. Road networks and grids were measured to need 13 to 23.
   */
  private static final int BUDGET_IN_GRAPHS = 40;

  /** A hierarchy with a core is kept if it saves pairs this factor of counted work. */
  private static final int LEAST_GAIN = 2;

  /** How many pairs decide that. */
  private static final int TRIAL_PAIRS = 16;

  private final Csr graph;
  final Preparation<PairSearches> preparation;

  /** That of the graph that this one was made from, or loaded with. */
  private final ContractionOrder inherited;

  /** What unprepared queries have cost so far, in the units of {@link WorkCosts}. */
  private final AtomicLong spent = new AtomicLong();

  private volatile SoftReference<@Nullable PairSearches> flat = new SoftReference<>(null);

  Router(Csr graph, SavedCache saved, LongSupplier treeBytes) {
    this.graph = graph;
    preparation = new Preparation<>(graph, BUDGET_IN_GRAPHS, treeBytes);
    inherited =
        saved.section(SavedCache.ORDER).map(ContractionOrder::load).orElse(ContractionOrder.NONE);
    if (!inherited.isEmpty()) {
      saved
          .section(SavedCache.ROUTES)
          .map(arrays -> PairSearches.of(Hierarchy.load(inherited, arrays), graph))
          .ifPresent(preparation::adopt);
    }
  }

  public void prepare(int threads, Progress progress) {
    preparation.run(budget -> build(threads, budget, progress));
  }

  /** The hierarchy and its searches, or null if the graph is not prepared. */
  public @Nullable PairSearches prepared() {
    return preparation.result();
  }

  /** The same, or else those of the graph as it is. */
  public PairSearches searches() {
    PairSearches known = prepared();
    known = known != null ? known : flat.get();
    return known != null ? known : makeFlat();
  }

  /** Notes what some unprepared queries cost, and what the rest of their call is likely to. */
  public void expect(long cost, double remaining, int threads, Progress progress) {
    long preparing = LEAST_COST + COST_FOR_AN_ARC * (long) graph.arcCount();
    long soFar = spent.addAndGet(cost);
    if (!graph.cache().isAutomatic() || !preparation.isUndecided()) {
      return;
    }
    if (remaining > (double) preparing) {
      preparation.runUnasked(budget -> build(threads, budget, progress));
    } else if (remaining == 0 && soFar > preparing) {
      spent.set(0);
      preparation.start(budget -> build(1, budget, Progress.SILENT));
    }
  }

  long preparedBytes() {
    PairSearches prepared = prepared();
    return prepared == null ? 0 : prepared.hierarchy().bytes();
  }

  void measure(Map<String, Long> parts) {
    Optional.ofNullable(prepared()).ifPresent(searches -> searches.measure("hierarchy", parts));
    Optional.ofNullable(flat.get()).ifPresent(searches -> searches.measure("reversed arcs", parts));
  }

  void saveTo(Map<String, List<Object>> sections) {
    PairSearches prepared = prepared();
    ContractionOrder order = prepared == null ? inherited : prepared.hierarchy().order();
    if (!order.isEmpty()) {
      sections.put(SavedCache.ORDER, ArrayQueue.collect(order::saveTo));
    }
    if (prepared != null) {
      sections.put(SavedCache.ROUTES, ArrayQueue.collect(prepared.hierarchy()::saveTo));
    }
  }

  private synchronized PairSearches makeFlat() {
    PairSearches made = flat.get();
    if (made == null) {
      made = PairSearches.of(Hierarchy.flat(graph), graph);
      flat = new SoftReference<>(made);
    }
    return made;
  }

  private @Nullable PairSearches build(int threads, MemoryBudget budget, Progress progress) {
    if (graph.minWeight() < 0 || graph.vertexCount() == 0) {
      return null;
    }
    try (Workers workers = new Workers(threads)) {
      Hierarchy hierarchy = HierarchyBuilder.build(graph, inherited, workers, budget, progress);
      if (hierarchy == null || !gains(hierarchy)) {
        return null;
      }
      flat.clear();
      return PairSearches.of(hierarchy, graph);
    }
  }

  private boolean gains(Hierarchy hierarchy) {
    if (hierarchy.coreArcCount() == 0) {
      return true;
    }
    long enough = LEAST_GAIN * work(hierarchy, Long.MAX_VALUE);
    return work(Hierarchy.flat(graph), enough) > enough;
  }

  /** The counted work of a few pairs. It stops once that is more than enough. */
  private long work(Hierarchy hierarchy, long enough) {
    SplittableRandom random = new SplittableRandom(0);
    PairSearch search = new PairSearch(hierarchy);
    for (int i = 0; i < TRIAL_PAIRS && search.work() <= enough; i++) {
      int source = graph.tail(random.nextInt(graph.arcCount()));
      int target = graph.head(random.nextInt(graph.arcCount()));
      search.distance(source, target, graph.weightType().overflow());
    }
    return search.work();
  }
}
