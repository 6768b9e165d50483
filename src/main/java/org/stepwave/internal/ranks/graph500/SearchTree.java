package org.stepwave.internal.ranks.graph500;

import java.util.Arrays;
import org.stepwave.internal.ranks.RankQuery;
import org.stepwave.internal.ranks.RankSolver;
import org.stepwave.internal.ranks.partition.ProcessorGrid;
import org.stepwave.internal.ranks.result.TreePart;
import org.stepwave.internal.spi.Labels;
import org.stepwave.internal.store.WeightType;

/**
 * What kernel 3 returns for one rank's vertices, by their indices.
 *
 * @param root as a slot
 * @param parents as slots. The root is its own, and a vertex outside the tree has {@link #NONE}
 */
@SuppressWarnings("ArrayRecordComponent") // Trees are never compared.
record SearchTree(int root, double[] distances, int[] parents) {
  static final int NONE = -1;

  /** Collective: kernel 3. */
  static SearchTree search(RankSolver solver, ProcessorGrid grid, int rootVertex) {
    int[] parents = new int[grid.ownCount()];
    Arrays.fill(parents, NONE);
    TreePart found =
        solver.solve(
            RankQuery.from(rootVertex),
            (vertex, parent) -> parents[vertex] = parent < 0 ? grid.slotOfOwn(vertex) : parent);
    double[] distances = new double[parents.length];
    for (int vertex = 0; vertex < parents.length; vertex++) {
      long label = found.label(vertex);
      distances[vertex] =
          label == Labels.INFINITE ? Double.POSITIVE_INFINITY : WeightType.REAL.toDouble(label);
    }
    return new SearchTree(grid.partition.slotsOf(new int[] {rootVertex})[0], distances, parents);
  }
}
