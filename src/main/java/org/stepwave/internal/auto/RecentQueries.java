package org.stepwave.internal.auto;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.function.Predicate;
import org.stepwave.internal.auto.search.WorkCosts;
import org.stepwave.internal.spi.OperationCounts;
import org.stepwave.internal.spi.Query;
import org.stepwave.internal.spi.Solver;
import org.stepwave.internal.store.Csr;

/**
 * The whole searches that were made of a graph that is not prepared. They tell when to prepare it,
 * and whether that has gained.
 */
final class RecentQueries {
  /**
   * A graph is prepared unasked after so many whole searches. Fewer wastes the work on more users
   * who stop soon. It is about what preparing costs, so no user pays much more than twice the best
   * choice.
   */
  private static final int SEARCHES_BEFORE_PREPARING = 8;

  /**
   * What nobody asked for is tried on so many of the user's latest queries first. More is surer,
   * and puts off the gain.
   */
  private static final int TRIAL_QUERIES = 4;

  private final Deque<Asked> latest = new ArrayDeque<>();
  private final Csr graph;
  private long scans;

  RecentQueries(Csr graph) {
    this.graph = graph;
  }

  /**
   * Notes a search, and says whether enough have now been made for preparing to pay. A search that
   * scans vertices twice counts as one.
   */
  synchronized boolean add(Query query, OperationCounts counts) {
    if (latest.size() == TRIAL_QUERIES) {
      latest.removeFirst();
    }
    latest.addLast(new Asked(query, counts));
    scans += Math.min(graph.vertexCount(), counts.get("scans"));
    boolean enough = scans >= (long) SEARCHES_BEFORE_PREPARING * graph.vertexCount();
    scans = enough ? 0 : scans;
    return enough;
  }

  /** A test of whether a solver answers the latest queries, as they are now, with less work. */
  synchronized Predicate<Solver> trial() {
    List<Asked> queries = List.copyOf(latest);
    return solver -> {
      long before = 0;
      long after = 0;
      for (Asked asked : queries) {
        before += cost(asked.counts);
        after += cost(solver.solve(asked.query.onThreads(1)).counts());
      }
      return after < WorkCosts.MOST_WORK_LEFT * before;
    };
  }

  /** Only the engine counts phases. Without them, it was a plain search with negative weights. */
  private static long cost(OperationCounts counts) {
    long scanning =
        WorkCosts.SCAN * counts.get("scans") + WorkCosts.ARC * counts.get("relaxations");
    Long phases = counts.totals().get("phases");
    return phases == null
        ? WorkCosts.SIGNED_FACTOR * scanning
        : scanning
            + WorkCosts.ROUND * phases
            + WorkCosts.SWEPT * counts.totals().getOrDefault("swept", 0L);
  }

  private record Asked(Query query, OperationCounts counts) {}
}
