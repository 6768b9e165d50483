package org.stepwave.internal.tree;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Arrays;
import java.util.BitSet;
import org.stepwave.internal.parallel.Interruption;
import org.stepwave.internal.spi.Labels;
import org.stepwave.internal.spi.Metric;
import org.stepwave.internal.spi.Query;
import org.stepwave.internal.spi.Solution;
import org.stepwave.internal.spi.Solver;
import org.stepwave.internal.store.Csr;

/**
 * Turns the labels of a solver that has {@linkplain Rounding rounded up} into distances: the plain
 * sums along the paths that won.
 *
 * <p>Of a vertex's winning paths it takes those with the fewest arcs, and of those the least sum.
 * So the result depends on no order, and ranks come to the same.
 *
 * @param solver searches by the metric's {@link Metric#roundedUp}
 */
public record PlainSums(Csr graph, Metric metric, Solver solver) implements Solver {
  @Override
  public Solution solve(Query query) {
    Solution found = solver.solve(query);
    return new Solution(sumsAlong(found.labels(), query.sources()), found.counts());
  }

  @Override
  public void prepare(int threads) {
    solver.prepare(threads);
  }

  @Override
  public void expect(int searches) {
    solver.expect(searches);
  }

  private long[] sumsAlong(Labels roundedUp, IntList sources) {
    long[] sums = Labels.unreached(graph.vertexCount());
    BitSet done = new BitSet(sums.length);
    IntArrayList queue =
        IntArrayList.toList(sources.intStream().filter(source -> roundedUp.get(source) == 0));
    queue.forEach(root -> sums[root] = 0);
    Metric upward = metric.roundedUp();
    for (int next = 0; next < queue.size(); ) {
      int levelEnd = queue.size();
      for (int i = next; i < levelEnd; i++) {
        done.set(queue.getInt(i));
      }
      for (; next < levelEnd; next++) {
        Interruption.checkAt(next);
        scan(queue.getInt(next), upward, roundedUp, sums, done, queue);
      }
    }
    // Only a function of the time that is not FIFO can leave a label without a path.
    Arrays.setAll(sums, vertex -> done.get(vertex) ? sums[vertex] : roundedUp.get(vertex));
    sources.forEach(source -> sums[source] = Math.min(0, sums[source]));
    return sums;
  }

  private void scan(
      int tail, Metric upward, Labels roundedUp, long[] sums, BitSet done, IntArrayList queue) {
    long from = roundedUp.get(tail);
    for (int arc = graph.firstArc(tail), end = graph.endArc(tail); arc < end; arc++) {
      int head = graph.head(arc);
      if (!done.get(head) && upward.isTight(from, upward.extend(from, arc), roundedUp.get(head))) {
        long sum = metric.extend(sums[tail], arc);
        if (sum < sums[head]) {
          if (sums[head] == Labels.INFINITE) {
            queue.add(head);
          }
          sums[head] = sum;
        }
      }
    }
  }
}
