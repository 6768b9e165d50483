package org.stepwave.internal.auto.prepare;

import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.stepwave.internal.auto.search.Searcher;
import org.stepwave.internal.parallel.Workers;
import org.stepwave.internal.spi.Labels;
import org.stepwave.internal.spi.Metric;
import org.stepwave.internal.spi.Query;
import org.stepwave.internal.spi.Solution;
import org.stepwave.internal.store.ArcArray;
import org.stepwave.internal.store.ArcIds;
import org.stepwave.internal.store.Csr;
import org.stepwave.internal.store.WeightType;

/**
 * Drops the arcs that are longer than a detour through one central vertex, and so lie on no
 * shortest path from any source. Around the hubs of a social or web graph that is most arcs, and
 * with widely spread weights it is most of the heavy ones. It makes prepared searches of a
 * Kronecker graph ten times as fast.
 */
final class Thinning {
  /** The memory of a search from the centre: its labels, and short lists. */
  private static final int SEARCH_BYTES_FOR_A_VERTEX = 16;

  /**
   * The arcs that are sampled to estimate how many would go. Each costs a binary search, and this
   * many give the share to about 2%.
   */
  private static final int SAMPLES = 1 << 9;

  /**
   * The graph is copied only if one arc in so many goes. More would speed more graphs up a little,
   * for a second copy in memory.
   */
  private static final int WORTHWHILE_ONE_IN = 5;

  /**
   * The vertices that a thread thins at a time. Fewer balances better around hubs, and contends for
   * the counter more.
   */
  private static final int GRAIN = 1 << 12;

  private final Csr graph;
  private final Labels toCentre;
  private final Labels fromCentre;
  private final long margin;

  private Thinning(Csr graph, Solution to, Solution from) {
    this.graph = graph;
    toCentre = to.labels();
    fromCentre = from.labels();
    margin = margin(graph, to.counts().get("phases") + from.counts().get("phases"));
  }

  /** The graph with the arcs that are left, in their order, or null if too few would go. */
  static @Nullable Csr drop(Csr graph, Workers workers, MemoryBudget budget) {
    if (graph.arcCount() == 0 || Metric.of(graph).mayOverflow()) {
      return null;
    }
    budget.reserve((long) SEARCH_BYTES_FOR_A_VERTEX * graph.vertexCount());
    // A detour that is longer than the heaviest arc can replace no arc, so the searches stop
    // there.
    long heaviest = graph.summary().maxLabel();
    Query query = new Query(new int[] {centre(graph)}, Query.NO_TARGET, heaviest, workers.count());
    Solution from = new Searcher(graph).solve(query);
    Thinning guess = new Thinning(graph, from, from);
    if (!guess.isWorthwhile()) {
      return null;
    }
    budget.reserve(graph.isUndirected() ? 0 : graph.bytes() + 8L * graph.vertexCount());
    Thinning thinning =
        graph.isUndirected()
            ? guess
            : new Thinning(
                graph,
                new Searcher(graph.withArcIds(ArcIds.DECLINED).reversed()).solve(query),
                from);
    return thinning.isWorthwhile() ? thinning.thinned(workers, budget) : null;
  }

  private static int centre(Csr graph) {
    int centre = 0;
    for (int v = 1; v < graph.vertexCount(); v++) {
      centre = graph.outDegree(v) > graph.outDegree(centre) ? v : centre;
    }
    return centre;
  }

  /**
   * With doubles, an arc must be longer than its detour by this margin, which covers the rounding
   * here and in any later search. A search adds at most one arc to a path in each round, so its
   * rounds bound the detour's arcs.
   */
  private static long margin(Csr graph, long arcs) {
    double farthest = graph.maxWeight() * (graph.vertexCount() + 2);
    return graph.weightType() == WeightType.REAL
        ? WeightType.REAL.floor(2 * (arcs + 2) * Math.ulp(farthest))
        : 0;
  }

  private boolean isWorthwhile() {
    IntStream arcs = new SplittableRandom(0).ints(SAMPLES, 0, graph.arcCount());
    long losing = arcs.filter(arc -> loses(arc, toCentre.get(graph.tail(arc)))).count();
    return losing * WORTHWHILE_ONE_IN >= SAMPLES;
  }

  /**
   * Whether an arc is longer than its detour. A label beyond the search's bound may be too large,
   * but it is still the length of some path.
   */
  private boolean loses(int arc, long tailToCentre) {
    long weight = graph.weightLabel(arc);
    long onward = fromCentre.get(graph.head(arc));
    WeightType type = graph.weightType();
    return Math.max(tailToCentre, onward) < weight
        && type.add(type.add(tailToCentre, onward), margin) < weight;
  }

  private Csr thinned(Workers workers, MemoryBudget budget) {
    budget.reserve(4L * graph.vertexCount() + graph.arcCount());
    int[] offsets = new int[graph.vertexCount() + 1];
    boolean[] stays = new boolean[graph.arcCount()];
    workers.forRange(
        graph.vertexCount(), GRAIN, (worker, from, to) -> mark(from, to, stays, offsets));
    for (int v = 0; v < graph.vertexCount(); v++) {
      offsets[v + 1] += offsets[v];
    }
    budget.reserve(ArcArray.bytes(offsets[graph.vertexCount()], graph.isNarrow()));
    ArcArray arcs = new ArcArray(offsets[graph.vertexCount()], graph.isNarrow());
    workers.forRange(
        graph.vertexCount(),
        GRAIN,
        (worker, from, to) -> copy(from, to, stays, arcs, offsets[from]));
    return Csr.adopt(graph.ids(), graph.weightType(), graph.isUndirected(), offsets, arcs);
  }

  private void mark(int from, int to, boolean[] stays, int[] degrees) {
    for (int v = from; v < to; v++) {
      long label = toCentre.get(v);
      for (int arc = graph.firstArc(v), end = graph.endArc(v); arc < end; arc++) {
        stays[arc] = !loses(arc, label);
        degrees[v + 1] += stays[arc] ? 1 : 0;
      }
    }
  }

  private void copy(int from, int to, boolean[] stays, ArcArray arcs, int start) {
    for (int arc = graph.firstArc(from), end = graph.firstArc(to), next = start; arc < end; arc++) {
      if (stays[arc]) {
        arcs.set(next++, graph.head(arc), graph.weightLabel(arc));
      }
    }
  }
}
