package org.stepwave.internal.many;

import static java.util.Objects.requireNonNull;

import it.unimi.dsi.fastutil.ints.Int2ObjectLinkedOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntIntBiConsumer;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntToDoubleFunction;
import java.util.function.ObjIntConsumer;
import java.util.stream.IntStream;
import org.stepwave.internal.auto.Router;
import org.stepwave.internal.auto.route.PairSearch;
import org.stepwave.internal.auto.route.PairSearches;
import org.stepwave.internal.parallel.Interruption;
import org.stepwave.internal.parallel.SharedRange;
import org.stepwave.internal.spi.Labels;
import org.stepwave.internal.spi.Metric;
import org.stepwave.internal.store.Csr;
import org.stepwave.internal.tree.ArcPath;
import org.stepwave.internal.tree.LabelRow;
import org.stepwave.internal.tree.LabelTree;

/** One call for a list of pairs. */
final class PairsCall {
  /** The most pairs whose distances are held at once. */
  private static final int PAIRS_IN_A_BATCH = 1 << 16;

  private final RoutePlan routes;
  private final Csr graph;
  private final Metric metric;
  private final Bound bound;
  private final int[] sources;
  private final int[] targets;

  PairsCall(RoutePlan routes, int[] sources, int[] targets) {
    this.routes = routes;
    this.sources = sources;
    this.targets = targets;
    graph = routes.graph();
    metric = routes.query().binding.metric();
    bound = Bound.of(routes.query());
  }

  /** A route by a search for pairs, in a graph with fixed weights. */
  static ArcPath route(PairSearch search, Csr graph, int source, int target, long bound) {
    boolean exists = search.search(source, target, bound) != Labels.INFINITE;
    return ArcPath.through(graph, exists ? search.path() : new int[0]);
  }

  LabelRow findDistances() {
    long[] labels = new long[sources.length];
    double[][] sums = new double[routes.columns().size()][sources.length];
    if (sums.length == 0) {
      run(
          PAIRS_IN_A_BATCH,
          (search, index) -> labels[index] = distance(search, sources[index], targets[index]),
          (tree, index) -> labels[index] = tree.label(targets[index]),
          (from, to) -> {});
    } else {
      List<IntToDoubleFunction> columns = List.copyOf(routes.columns().values());
      findRoutes(
          (route, index) -> {
            labels[index] = route.label();
            for (int i = 0; i < sums.length; i++) {
              sums[i][index] = route.sum(columns.get(i));
            }
          });
    }
    return new LabelRow(metric.type(), labels, routes.titles(), sums);
  }

  /** Hands the routes over in order, on the caller's thread. */
  void findRoutes(ObjIntConsumer<ArcPath> taker) {
    Map<Integer, ArcPath> found = new ConcurrentHashMap<>();
    run(
        Batches.ROUTES_IN_A_BATCH,
        (search, index) -> found.put(index, route(search, sources[index], targets[index])),
        (tree, index) -> {
          Interruption.check();
          found.put(index, tree.routeTo(targets[index]));
        },
        (from, to) ->
            IntStream.range(from, to)
                .forEach(index -> taker.accept(requireNonNull(found.remove(index)), index)));
  }

  private long distance(PairSearch search, int source, int target) {
    long label = search.distance(source, target, bound.outer());
    return bound.isInDoubt(label)
        ? RowTrees.settle(routes, source, target).label(target)
        : checked(graph, target, label);
  }

  private ArcPath route(PairSearch search, int source, int target) {
    ArcPath route = route(search, graph, source, target, bound.outer());
    if (bound.isInDoubt(route.label())) {
      return RowTrees.settle(routes, source, target).routeTo(target);
    }
    checked(graph, target, route.label());
    return route;
  }

  /**
   * Answers each pair in one of two ways, from any thread, and tells of each batch that is done.
   */
  private void run(
      int mostAtOnce,
      ObjIntConsumer<PairSearch> bySearch,
      ObjIntConsumer<LabelTree> byTree,
      IntIntBiConsumer done) {
    Router router = routes.query().binding.router();
    Batches.run(
        routes,
        "pairs",
        sources.length,
        mostAtOnce,
        (from, to) -> {
          long cost =
              router == null ? byTrees(from, to, byTree) : bySearches(router, from, to, bySearch);
          done.accept(from, to);
          return cost;
        });
  }

  private long bySearches(Router router, int from, int to, ObjIntConsumer<PairSearch> answer) {
    PairSearches searches = router.searches();
    boolean quick = searches.hierarchy().coreArcCount() == 0;
    SharedRange range = new SharedRange(0, to - from, quick ? PairSearches.PAIRS_FOR_A_THREAD : 1);
    // Pairs whose sources lie close follow each other, and find in the cache what they share.
    long[] order = new long[to - from];
    Arrays.setAll(
        order, i -> (long) searches.hierarchy().rankOf(sources[from + i]) << 32 | (from + i));
    Arrays.sort(order);
    return searches.share(
        range, routes.query().threads, search -> i -> answer.accept(search, (int) order[i]));
  }

  /** The pairs that have the same source share a tree. */
  private long byTrees(int from, int to, ObjIntConsumer<LabelTree> answer) {
    Int2ObjectLinkedOpenHashMap<IntArrayList> bySource = new Int2ObjectLinkedOpenHashMap<>();
    for (int index = from; index < to; index++) {
      bySource.computeIfAbsent(sources[index], source -> new IntArrayList()).add(index);
    }
    List<IntArrayList> groups = List.copyOf(bySource.values());
    return new RowTrees(routes, sources.length)
        .search(
            0,
            groups.size(),
            group -> sources[groups.get(group).getInt(0)],
            group -> groups.get(group).intStream().map(index -> targets[index]).toArray(),
            (tree, group) -> groups.get(group).forEach(index -> answer.accept(tree, index)));
  }

  private static long checked(Csr graph, int target, long label) {
    if (label == graph.weightType().overflow()) {
      throw graph.weightType().doesNotFit(graph.id(target));
    }
    return label;
  }
}
