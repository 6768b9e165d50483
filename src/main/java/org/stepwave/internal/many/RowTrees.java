package org.stepwave.internal.many;

import java.util.concurrent.atomic.AtomicLong;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.function.ObjIntConsumer;
import org.stepwave.internal.auto.search.WorkCosts;
import org.stepwave.internal.query.Plan;
import org.stepwave.internal.tree.LabelTree;

/**
 * The plain searches of one call: a tree from a source, as far as its last target. Any algorithm
 * and any costs allow them.
 */
final class RowTrees {
  /** A row that scans this share of the graph is better off as a whole tree. By judgement. */
  private static final double FAR_SHARE = 0.5;

  private final RoutePlan routes;

  /** Once targets have proved far, whole trees are asked for, since those can use a preparation. */
  private volatile boolean goesFar;

  RowTrees(RoutePlan routes, int searches) {
    this.routes = routes;
    routes.query().expect(searches);
  }

  /**
   * Makes a range of searches side by side, and returns what they cost.
   *
   * @param targets gives each search at least one
   * @param taker is called from several threads at once
   */
  long search(
      int from,
      int to,
      IntUnaryOperator source,
      IntFunction<int[]> targets,
      ObjIntConsumer<LabelTree> taker) {
    AtomicLong cost = new AtomicLong();
    routes
        .query()
        .sideBySide(
            from,
            to,
            (each, index) -> {
              LabelTree tree = search(each, source.applyAsInt(index), targets.apply(index));
              cost.addAndGet(
                  WorkCosts.SCAN * count(tree, "scans")
                      + WorkCosts.ARC * count(tree, "relaxations"));
              taker.accept(tree, index);
            });
    return cost.get();
  }

  /** One tree on the caller's thread, for an answer that a faster search has left in doubt. */
  static LabelTree settle(RoutePlan routes, int source, int... targets) {
    return routes.query().threads(1).search(new int[] {source}, asked -> asked.toAll(targets));
  }

  private LabelTree search(Plan query, int source, int[] targets) {
    boolean whole = goesFar;
    LabelTree tree =
        query.search(new int[] {source}, asked -> whole ? asked : asked.toAll(targets));
    // Only a distance that was asked for may be refused as too large.
    if (!whole
        && routes.query().binding.router() != null
        && !routes.query().binding.metric().mayOverflow()) {
      goesFar = count(tree, "scans") > FAR_SHARE * routes.graph().vertexCount();
    }
    return tree;
  }

  private static long count(LabelTree tree, String name) {
    return tree.counts().totals().getOrDefault(name, 0L);
  }
}
