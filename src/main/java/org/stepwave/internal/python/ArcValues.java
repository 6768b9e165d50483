package org.stepwave.internal.python;

import org.jspecify.annotations.Nullable;
import org.stepwave.internal.store.ArcColumns;
import org.stepwave.internal.store.Csr;
import org.stepwave.internal.store.NewWeights;
import org.stepwave.internal.store.WeightType;

/**
 * Copies numbers that go by arc id from and to NumPy's arrays: weights, columns and the ids
 * themselves.
 */
public final class ArcValues {
  private ArcValues() {}

  /** The number of arc ids. It throws if they were declined. */
  public static int count(Csr graph) {
    return graph.arcIds().require().rowCount();
  }

  /** Fills an array with each arc's id, in order of their tails. */
  public static void copyIds(Csr graph, NumpyArray ids) {
    for (int arc = 0; arc < graph.arcCount(); arc++) {
      ids.setInteger(arc, graph.arcId(arc));
    }
  }

  /** Fills an array of float64, or of int64 for exact integers. */
  public static void copyWeights(Csr graph, boolean back, NumpyArray weights) {
    long[] labels = NewWeights.byId(graph, back);
    for (int id = 0; id < labels.length; id++) {
      weights.setLabel(id, graph.weightType(), labels[id]);
    }
  }

  /**
   * Its result in {@link Calls} is the graph. As for one that is made of arrays, floats that are
   * all whole and small become integers.
   */
  public static @Nullable Object withWeights(Csr graph, NumpyArray forward, NumpyArray back)
      throws Exception {
    return Calls.run(
        isSmall(graph),
        () ->
            forward.isReal()
                ? NewWeights.fromColumn(graph, column("", forward, back), Integer.MAX_VALUE)
                : NewWeights.apply(
                    graph,
                    WeightType.INTEGER,
                    (id, isBack) -> (isBack ? back : forward).integer(id)));
  }

  /** The same, from one of the graph's columns. */
  public static @Nullable Object withColumnForWeights(Csr graph, String title) throws Exception {
    return Calls.run(isSmall(graph), () -> graph.withWeights(title));
  }

  /** A copy of two arrays of float64, which may be the same. */
  public static ArcColumns.Column column(String title, NumpyArray forward, NumpyArray back) {
    double[] values = forward.toReals();
    return new ArcColumns.Column(title, values, back == forward ? values : back.toReals());
  }

  /** One of a graph's columns, which may be its weights. */
  public static ArcColumns.Column columnOf(Csr graph, String title) {
    return graph.arcColumns().find(title).orElseGet(() -> NewWeights.asColumn(graph));
  }

  private static boolean isSmall(Csr graph) {
    return (long) graph.vertexCount() + count(graph) <= Calls.SHORT_CALL;
  }
}
