package org.stepwave.internal.many;

import static java.util.Objects.requireNonNullElseGet;

import java.util.Arrays;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.IntToDoubleFunction;
import java.util.function.ObjIntConsumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.stepwave.internal.auto.Router;
import org.stepwave.internal.auto.route.PairSearch;
import org.stepwave.internal.auto.route.PairSearches;
import org.stepwave.internal.auto.route.RowSweep;
import org.stepwave.internal.auto.route.Selection;
import org.stepwave.internal.auto.route.ShortcutSums;
import org.stepwave.internal.auto.search.WorkCosts;
import org.stepwave.internal.parallel.SharedRange;
import org.stepwave.internal.spi.Labels;
import org.stepwave.internal.spi.Metric;
import org.stepwave.internal.store.Csr;
import org.stepwave.internal.tree.ArcPath;
import org.stepwave.internal.tree.LabelRow;
import org.stepwave.internal.tree.LabelTree;

/**
 * One call for a matrix. Its rows come from a hierarchy where that is of use, and else from trees.
 */
final class MatrixCall {
  /**
   * A matrix uses a hierarchy whose core has at most this share of the graph's arcs. By judgement.
   */
  private static final int SMALL_CORE_ONE_IN = 4;

  /** To select above every vertex costs about so many trees. By judgement. */
  private static final int SELECTING_IN_TREES = 4;

  /** The most cells that are held at once. */
  private static final int CELLS_IN_A_BATCH = 1 << 20;

  /** A selection with fewer arcs is small. */
  private static final int SMALL_SELECTION = 1 << 14;

  private final RoutePlan routes;
  private final Csr graph;
  private final Metric metric;
  private final Bound bound;
  private final int[] sources;
  private final int[] targets;
  private final List<IntToDoubleFunction> columns;
  private final List<String> titles;
  private final RowTrees trees;

  /**
   * Sums over shortcuts, which threads take and give back, so that they last from batch to batch.
   */
  private final Queue<List<ShortcutSums>> idleSums = new ConcurrentLinkedQueue<>();

  /** Null until a hierarchy is used. The call then keeps to that one. */
  private @Nullable Sweeping sweeping;

  MatrixCall(RoutePlan routes, int[] sources, int[] targets) {
    this.routes = routes;
    this.sources = sources;
    this.targets = targets;
    graph = routes.graph();
    metric = routes.query().binding.metric();
    bound = Bound.of(routes.query());
    columns = List.copyOf(routes.columns().values());
    titles = routes.titles();
    trees = new RowTrees(routes, sources.length);
  }

  void forEachRow(ObjIntConsumer<LabelRow> taker) {
    long cellsInARow = Math.max(1, (long) targets.length * (1 + columns.size()));
    Batches.run(
        routes,
        "rows",
        sources.length,
        (int) Math.min(Batches.ROUTES_IN_A_BATCH, CELLS_IN_A_BATCH / cellsInARow),
        (from, to) -> {
          LabelRow[] rows = new LabelRow[to - from];
          long cost = findRows(from, to, (row, index) -> rows[index - from] = row);
          IntStream.range(from, to).forEach(index -> taker.accept(rows[index - from], index));
          return cost;
        });
  }

  private long findRows(int from, int to, ObjIntConsumer<LabelRow> taker) {
    if (targets.length == 0) {
      IntStream.range(from, to)
          .forEach(index -> taker.accept(row(new long[0], new double[columns.size()][0]), index));
      return 0;
    }
    Sweeping chosen = sweeping(sources.length - from);
    if (chosen == null) {
      return trees.search(
          from,
          to,
          index -> sources[index],
          index -> targets,
          (tree, index) -> taker.accept(rowOf(tree), index));
    }
    long climbing =
        chosen.searches.share(
            new SharedRange(
                from,
                to,
                chosen.selection.arcCount() < SMALL_SELECTION
                    ? PairSearches.PAIRS_FOR_A_THREAD
                    : 1),
            routes.query().threads,
            search -> {
              RowSweep sweep = new RowSweep(chosen.selection, search);
              return index ->
                  taker.accept(rowOf(sweep, search, chosen.selection, sources[index]), index);
            });
    return climbing + (long) (to - from) * WorkCosts.SWEPT * chosen.selection.arcCount();
  }

  /** A large core is searched faster by the engine, and so are a few rows to most of the graph. */
  private @Nullable Sweeping sweeping(int rowsLeft) {
    Router router = routes.query().binding.router();
    PairSearches searches = router == null ? null : router.prepared();
    if (sweeping == null
        && searches != null
        && searches.hierarchy().coreArcCount() <= graph.arcCount() / SMALL_CORE_ONE_IN
        && (long) rowsLeft * graph.vertexCount() >= (long) SELECTING_IN_TREES * targets.length) {
      sweeping =
          new Sweeping(
              searches,
              Selection.of(searches, targets, rowsLeft, bound.outer(), routes.query().threads));
    }
    return sweeping;
  }

  private LabelRow rowOf(LabelTree tree) {
    long[] labels = Arrays.stream(targets).mapToLong(tree::label).toArray();
    double[][] sums = new double[columns.size()][];
    for (int i = 0; i < sums.length; i++) {
      sums[i] = tree.sums(columns.get(i), targets);
    }
    return row(labels, sums);
  }

  private LabelRow rowOf(RowSweep sweep, PairSearch search, Selection selection, int source) {
    long[] labels = sweep.row(source, bound.outer());
    double[][] sums = columns.isEmpty() ? new double[0][] : sumsOf(sweep, selection);
    long steps = 0;
    for (int i = 0; i < labels.length; i++) {
      // Once single routes have taken more steps than a tree has vertices, that is the cheaper way.
      if (bound.isInDoubt(labels[i]) || steps > graph.vertexCount()) {
        return rowOf(RowTrees.settle(routes, source, targets));
      }
      if (labels[i] == metric.type().overflow()) {
        throw metric.type().doesNotFit(graph.id(targets[i]));
      }
      if (sums.length > 0 && (labels[i] == Labels.INFINITE || Double.isNaN(sums[0][i]))) {
        ArcPath route =
            labels[i] == Labels.INFINITE
                ? null
                : PairsCall.route(search, graph, source, targets[i], metric.type().overflow());
        steps += route == null ? 0 : route.arcs().length;
        for (int column = 0; column < sums.length; column++) {
          sums[column][i] =
              route == null ? Double.POSITIVE_INFINITY : route.sum(columns.get(column));
        }
      }
    }
    return row(labels, sums);
  }

  private double[][] sumsOf(RowSweep sweep, Selection selection) {
    List<ShortcutSums> known =
        requireNonNullElseGet(
            idleSums.poll(),
            () ->
                columns.stream()
                    .map(column -> new ShortcutSums(selection, graph, column))
                    .toList());
    double[][] sums = sweep.sums(known);
    idleSums.add(known);
    return sums;
  }

  private LabelRow row(long[] labels, double[][] sums) {
    return new LabelRow(metric.type(), labels, titles, sums);
  }

  private record Sweeping(PairSearches searches, Selection selection) {}
}
