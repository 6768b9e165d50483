package org.stepwave.internal.python;

import org.jspecify.annotations.Nullable;
import org.stepwave.internal.advice.Capacity;
import org.stepwave.internal.parallel.Workers;
import org.stepwave.internal.store.ArcBlock;
import org.stepwave.internal.store.ArcIds;
import org.stepwave.internal.store.Assembler;
import org.stepwave.internal.store.Csr;
import org.stepwave.internal.store.VertexIds;

/** Copies graphs from and to NumPy's arrays, whose vertices are in range and weights finite. */
public final class ArrayGraphs {

  private ArrayGraphs() {}

  /**
   * Its result in {@link Calls} is the graph of arcs in any order.
   *
   * @param arcs the tails, the heads, the weights, and perhaps each arc's code in {@link ArcIds}
   *     where that is not its index: see {@link NumpyArray#all}
   * @param rowCount the number of arc ids, or negative if they are declined
   */
  public static @Nullable Object fromArcs(
      long vertexCount, long[] arcs, boolean undirected, int rowCount) throws Exception {
    NumpyArray[] arrays = NumpyArray.all(arcs);
    NumpyArray tails = arrays[0];
    NumpyArray heads = arrays[1];
    NumpyArray weights = arrays[2];
    NumpyArray codes = arrays.length > 3 ? arrays[3] : null;
    Capacity.require(vertexCount, tails.size());
    int blockCount =
        (int) ((tails.size() + ArcBlock.ARCS_IN_A_BLOCK - 1) / ArcBlock.ARCS_IN_A_BLOCK);
    return Calls.run(
        vertexCount + tails.size() <= Calls.SHORT_CALL,
        () -> {
          ArcWeights labels;
          try (Workers workers = new Workers(Workers.processors())) {
            labels = ArcWeights.of(weights, workers);
          }
          return Assembler.assemble(
              VertexIds.range(0, (int) vertexCount),
              labels.type(),
              undirected,
              rowCount,
              blockCount,
              index -> block(index, tails, heads, labels, codes));
        });
  }

  /**
   * Fills three arrays with a graph's arcs, in order of their tails. Weights may be int64 if they
   * are integers.
   */
  public static void copyArcs(Csr graph, NumpyArray tails, NumpyArray heads, NumpyArray weights) {
    for (int tail = 0; tail < graph.vertexCount(); tail++) {
      for (int arc = graph.firstArc(tail); arc < graph.endArc(tail); arc++) {
        tails.setInteger(arc, tail);
        heads.setInteger(arc, graph.head(arc));
        weights.setLabel(arc, graph.weightType(), graph.weightLabel(arc));
      }
    }
  }

  private static ArcBlock block(
      int index,
      NumpyArray tails,
      NumpyArray heads,
      ArcWeights weights,
      @Nullable NumpyArray codes) {
    ArcBlock block = new ArcBlock();
    int first = index * ArcBlock.ARCS_IN_A_BLOCK;
    int end = (int) Math.min(tails.size(), (long) first + ArcBlock.ARCS_IN_A_BLOCK);
    for (int arc = first; arc < end; arc++) {
      block.add(
          (int) tails.integer(arc),
          (int) heads.integer(arc),
          weights.label(arc),
          codes == null ? arc : (int) codes.integer(arc));
    }
    return block;
  }
}
