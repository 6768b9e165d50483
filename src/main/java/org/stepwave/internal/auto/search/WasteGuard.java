package org.stepwave.internal.auto.search;

import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;
import org.stepwave.internal.classic.Dijkstra;
import org.stepwave.internal.spi.Labels;
import org.stepwave.internal.spi.Query;
import org.stepwave.internal.spi.Solution;
import org.stepwave.internal.store.Csr;

/**
 * Keeps a search from costing much more than Dijkstra's. No step suits every graph: rounds can be
 * nearly empty, scan the same vertices again and again, or pass over the same waiting entries.
 *
 * <p>The engine has a budget, which grows in two ways. Dijkstra would queue and scan each vertex
 * once, so a sample of the labels shows what the same progress would have cost it. If that does not
 * cover what the engine has spent, Dijkstra runs on the same query, and the engine gets a share of
 * what it spends. They take turns until one is done, so a bad start does not lose the engine a
 * graph that suits it.
 */
final class WasteGuard {
  /**
   * The engine runs alone while it has cost at most so many times what Dijkstra would have for the
   * same progress. At worst a search then takes one more than this times as long as Dijkstra's.
   * From the promise of three, less a margin for the errors of {@link WorkCosts}.
   */
  private static final double MOST_WASTE = 1.25;

  /**
   * Beyond that, it may spend this share of what Dijkstra has spent on the query. More recovers
   * sooner from a bad start, and wastes more on a bad graph.
   */
  private static final double SHARE_OF_A_RACE = 0.5;

  /**
   * It may always spend so many nanoseconds, since its first rounds are nearly empty on any graph.
   * More lets it keep more small graphs.
   */
  private static final int HEAD_START = 60_000;

  /**
   * The vertices, and as many arcs, from which its progress is estimated. Fewer costs less, and
   * starts more needless races.
   */
  private static final int PROGRESS_SAMPLES = 1 << 7;

  private final Csr graph;
  private final Query query;
  private final boolean lazy;
  private Dijkstra.@Nullable Run dijkstra;
  private long spentByDijkstra;
  private boolean dijkstraHasWon;
  private long budget;

  WasteGuard(Csr graph, Query query, boolean lazy) {
    this.lazy = lazy;
    this.graph = graph;
    this.query = query;
    budget = HEAD_START + (long) WorkCosts.LABEL * graph.vertexCount();
  }

  /**
   * Whether the engine may make another round. If not, Dijkstra has the answer.
   *
   * @param ceiling no vertex was scanned above this label
   */
  boolean allows(WorkCounters done, Labels labels, long ceiling) {
    long spent = done.cost();
    if (spent > budget) {
      // A budget that is hardly larger would soon need another sample.
      long wanted = spent + spent / 8;
      budget = earned(done, labels, Math.min(ceiling, query.limit(labels)), wanted);
      if (budget < wanted) {
        budget = spent + spent / 2;
        runDijkstraUntil((long) (budget / SHARE_OF_A_RACE));
      }
    }
    return !dijkstraHasWon;
  }

  /** The winner's labels, with the work of both. The loser's relaxations count as discarded. */
  Solution outcome(Labels engines, WorkCounters done) {
    if (dijkstra == null) {
      return new Solution(engines, done.toCounts());
    }
    Solution found = dijkstra.solution();
    long discarded = dijkstraHasWon ? done.relaxations : dijkstra.relaxations();
    done.addOneByOne(found.counts());
    return new Solution(
        dijkstraHasWon ? found.labels() : engines, done.toCounts().with("discarded", discarded));
  }

  boolean dijkstraHasWon() {
    return dijkstraHasWon;
  }

  /**
   * The budget for having scanned the vertices up to a label. Arcs are costly to sample, so that is
   * done only if the sampled vertices' own arcs earn less than is wanted, as they do around hubs.
   */
  private long earned(WorkCounters done, Labels labels, long limit, long wanted) {
    SplittableRandom random = new SplittableRandom(done.rounds);
    int samples = PROGRESS_SAMPLES;
    int hits = 0;
    long degrees = 0;
    for (int i = 0; i < samples; i++) {
      int vertex = random.nextInt(graph.vertexCount());
      if (labels.get(vertex) <= limit) {
        hits++;
        degrees += graph.outDegree(vertex);
      }
    }
    long vertices = atMost(hits, graph.vertexCount());
    long arcs = Math.min(graph.arcCount(), degrees * (graph.vertexCount() / samples));
    long earned = budgetFor(done, vertices, arcs);
    if (earned >= wanted || graph.arcCount() == 0) {
      return earned;
    }
    hits = 0;
    for (int i = 0; i < samples; i++) {
      hits += labels.get(graph.tail(random.nextInt(graph.arcCount()))) <= limit ? 1 : 0;
    }
    return budgetFor(done, vertices, atMost(hits, graph.arcCount()));
  }

  /**
   * The engine's own counts are exact but for rescans, so they stand unless a sample refutes them.
   */
  private long budgetFor(WorkCounters done, long mostVertices, long mostArcs) {
    long arcs = Math.min(done.relaxations, mostArcs);
    long queued = Math.max(0, Math.min(done.insertions - done.scans, arcs));
    long waiting = (done.waits + done.scans) / Math.max(1, done.rounds);
    long cost =
        (long) WorkCosts.LABEL * graph.vertexCount()
            + dijkstrasCost(Math.min(done.scans, mostVertices), arcs, waiting)
            + WorkCosts.HEAP * Math.min(queued, graph.vertexCount())
            // A lazy search queues many requests that Dijkstra drops, but only by reading a far
            // label.
            + (lazy ? WorkCosts.MISS * queued : 0);
    return HEAD_START + (long) (MOST_WASTE * cost);
  }

  /**
   * The most of a total that so many hits in the sample make likely: two standard deviations more.
   */
  private static long atMost(int hits, int total) {
    double share = (hits + 2 * Math.sqrt(hits + 1)) / PROGRESS_SAMPLES;
    return (long) (Math.min(1, share) * total);
  }

  private void runDijkstraUntil(long cost) {
    if (dijkstra == null) {
      dijkstra = Dijkstra.start(graph, query);
      spentByDijkstra = (long) WorkCosts.LABEL * graph.vertexCount();
    }
    while (!dijkstraHasWon && spentByDijkstra < cost) {
      long before = dijkstra.relaxations();
      dijkstraHasWon = dijkstra.advance(ThreadBuffers.BATCH);
      spentByDijkstra +=
          dijkstrasCost(ThreadBuffers.BATCH, dijkstra.relaxations() - before, dijkstra.queued());
    }
  }

  private static long dijkstrasCost(long vertices, long arcs, long queued) {
    int levels = Long.SIZE - Long.numberOfLeadingZeros(queued / 2);
    return (WorkCosts.HEAP + (long) WorkCosts.HEAP_LEVEL * levels) * vertices
        + WorkCosts.SINGLE_ARC * arcs;
  }
}
