package org.stepwave.internal.auto.route;

import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Function;
import java.util.function.IntConsumer;
import org.stepwave.internal.auto.search.Searcher;
import org.stepwave.internal.parallel.IdleWorkspaces;
import org.stepwave.internal.parallel.SharedRange;
import org.stepwave.internal.parallel.Task;
import org.stepwave.internal.store.Csr;
import org.stepwave.internal.store.cache.CacheContents;

/** A hierarchy, with the searches of it that wait to be used again. */
public record PairSearches(Hierarchy hierarchy, IdleWorkspaces<PairSearch> idle) {
  /** Idle searches are kept up to so many times the graph's size. One takes about that size. */
  private static final int KEPT_IN_GRAPHS = 4;

  /** A thread is woken for so many prepared pairs, or rows of a small selection. */
  public static final int PAIRS_FOR_A_THREAD = 16;

  public static PairSearches of(Hierarchy hierarchy, Csr graph) {
    long limit = Math.max(Searcher.LEAST_KEPT_BYTES, KEPT_IN_GRAPHS * graph.bytes());
    return new PairSearches(
        hierarchy, new IdleWorkspaces<>(limit, () -> new PairSearch(hierarchy), PairSearch::bytes));
  }

  /**
   * Shares a range among threads, each with a search of its own, and returns the work that the
   * searches counted.
   *
   * @param worker makes what a thread does with each index
   */
  public long share(SharedRange range, int threads, Function<PairSearch, IntConsumer> worker) {
    AtomicLong cost = new AtomicLong();
    Task.runAll(
        range.threadsNeeded(threads),
        part -> {
          PairSearch search = idle.take();
          long before = search.work();
          range.drain(worker.apply(search));
          cost.addAndGet(search.work() - before);
          idle.offer(search); // Not after a failure, which may have left it in any state.
        });
    return cost.get();
  }

  /** Adds its bytes to a cache's parts, those of the hierarchy under a name. */
  public void measure(String name, Map<String, Long> parts) {
    parts.put(name, hierarchy.bytes());
    parts.merge(CacheContents.WORKING_MEMORY, idle.bytes(), Long::sum);
  }
}
