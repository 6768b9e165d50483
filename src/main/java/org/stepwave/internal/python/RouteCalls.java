package org.stepwave.internal.python;

import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.concurrent.Callable;
import java.util.function.ObjIntConsumer;
import org.jspecify.annotations.Nullable;
import org.stepwave.graph.SearchCache;
import org.stepwave.internal.advice.Capacity;
import org.stepwave.internal.many.RoutePlan;
import org.stepwave.internal.query.Plan;
import org.stepwave.internal.store.ArcColumns;
import org.stepwave.internal.store.Csr;
import org.stepwave.internal.store.WeightType;
import org.stepwave.internal.tree.ArcPath;
import org.stepwave.internal.tree.LabelRow;

/**
 * Runs the questions of a {@link RoutePlan} as {@link Calls}, and hands their answers to Python in
 * bulk.
 */
public final class RouteCalls {
  /** The title under which Python's one column is added up. */
  private static final String SUM = "";

  private final RoutePlan routes;
  private final Csr graph;

  public RouteCalls(Plan query, @Nullable LatestProgress progress) {
    routes = new RoutePlan(query).reportingTo(LatestProgress.orSilent(progress));
    graph = routes.graph();
  }

  public @Nullable Object prepare() throws Exception {
    return Calls.perform(routes::prepare);
  }

  /**
   * Fills an array of float64, or of int64 for exact distances.
   *
   * @param sums null unless {@code column} is given
   */
  public @Nullable Object pairs(
      int[] sources,
      int[] targets,
      ArcColumns.@Nullable Column column,
      NumpyArray distances,
      @Nullable NumpyArray sums)
      throws Exception {
    return Calls.perform(
        () -> copy(summing(column).distances(sources, targets), 0, distances, sums));
  }

  /** The same, with a row for each source. */
  public @Nullable Object matrix(
      int[] sources,
      int[] targets,
      ArcColumns.@Nullable Column column,
      NumpyArray distances,
      @Nullable NumpyArray sums)
      throws Exception {
    ObjIntConsumer<LabelRow> taker =
        (row, index) -> copy(row, (long) index * targets.length, distances, sums);
    return Calls.perform(() -> summing(column).forEachRow(sources, targets, taker));
  }

  /**
   * Routes, one after the other in one array. Each is its length as an integer or as a double's
   * bits, the number of its vertices, those, and the codes in {@link ArcIds} of the arcs between
   * them.
   */
  public @Nullable Object find(int[] sources, int[] targets) throws Exception {
    Callable<long[]> work =
        () -> {
          LongArrayList all = new LongArrayList();
          routes.forEachRoute(sources, targets, (route, index) -> append(route, all));
          return all.toLongArray();
        };
    // To start a thread would take longer than one prepared route.
    boolean quick = sources.length == 1 && graph.cache().routeState() == SearchCache.State.PREPARED;
    return Calls.run(quick, work);
  }

  private RoutePlan summing(ArcColumns.@Nullable Column column) {
    return column == null
        ? routes
        : routes.summing(new ArcColumns.Column(SUM, column.forward(), column.back()));
  }

  private void append(ArcPath route, LongArrayList all) {
    boolean real = graph.weightType() == WeightType.REAL;
    all.add(real ? Double.doubleToRawLongBits(route.distance()) : route.exactDistance());
    int[] vertices = route.vertices();
    Capacity.checkedCount(all.size() + 2L * vertices.length + 1, "steps of routes");
    all.add(vertices.length);
    for (int vertex : vertices) {
      all.add(vertex);
    }
    for (int arc : route.arcs()) {
      all.add(graph.arcIds().code(arc));
    }
  }

  private static void copy(
      LabelRow row, long start, NumpyArray distances, @Nullable NumpyArray sums) {
    for (int i = 0; i < row.size(); i++) {
      distances.setLabel(start + i, row.type(), row.label(i));
      if (sums != null) {
        sums.setReal(start + i, row.sum(SUM, i));
      }
    }
  }
}
