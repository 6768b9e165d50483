package org.stepwave.internal.python;

import org.jspecify.annotations.Nullable;
import org.stepwave.internal.spi.ElapsedTime;
import org.stepwave.internal.spi.Metric;
import org.stepwave.internal.store.ArcColumns;
import org.stepwave.internal.store.ArcIds;
import org.stepwave.internal.store.Csr;
import org.stepwave.internal.store.CsrProfiles;
import org.stepwave.internal.store.WeightType;
import org.stepwave.internal.tree.Ancestry;
import org.stepwave.internal.tree.ArcCost;

/**
 * What follows from a row of predecessors that Python holds. Each method fills an array by vertex.
 *
 * @param profiles null unless the costs depend on the time. Only then are the distances used
 */
public record Predecessors(
    Csr graph,
    NumpyArray predecessors,
    NumpyArray distances,
    @Nullable CsrProfiles profiles,
    double departure) {
  /** Each vertex's root. One without a predecessor is its own. */
  public void copyRoots(NumpyArray out) {
    int[] roots = ancestry().roots();
    for (int v = 0; v < roots.length; v++) {
      out.setInteger(v, roots[v]);
    }
  }

  /** The id of the arc into each vertex, or a mark where there is none. */
  public void copyArcIds(NumpyArray out, long none) {
    ArcIds ids = graph.arcIds().require();
    int[] arcs = arcs();
    for (int v = 0; v < arcs.length; v++) {
      out.setInteger(v, arcs[v] == Ancestry.NO_ARC ? none : ids.id(arcs[v]));
    }
  }

  public void copySums(ArcColumns.Column column, NumpyArray out) {
    double[] sums = ancestry().sums(arcs(), arc -> column.of(graph.arcIds(), arc));
    for (int v = 0; v < sums.length; v++) {
      out.setReal(v, sums[v]);
    }
  }

  private int[] arcs() {
    return ancestry().arcs(graph, cost());
  }

  /** What chooses among parallel arcs. */
  private ArcCost cost() {
    if (profiles == null) {
      return ArcCost.weightsOf(graph);
    }
    Metric elapsed = new ElapsedTime(graph, profiles, departure);
    return (tail, arc) -> elapsed.extend(WeightType.REAL.floor(distances.real(tail)), arc);
  }

  private Ancestry ancestry() {
    return new Ancestry(graph.vertexCount(), vertex -> (int) predecessors.integer(vertex));
  }
}
