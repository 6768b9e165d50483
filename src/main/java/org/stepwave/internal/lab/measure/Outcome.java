package org.stepwave.internal.lab.measure;

import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.stepwave.graph.Graph;
import org.stepwave.internal.ranks.result.TreePart;
import org.stepwave.internal.spi.OperationCounts;
import org.stepwave.internal.tree.LabelTree;

/**
 * A certified result.
 *
 * @param reachedArcs the arcs that lead from reached vertices to others
 */
public record Outcome(
    OperationCounts counts,
    Number checksum,
    long reached,
    long reachedArcs,
    double meanDistance,
    double communicationMs) {
  /** {@code loops} has the vertex of each self-loop. */
  static Outcome of(LabelTree tree, int... loops) {
    Graph graph = tree.graph();
    Supplier<IntStream> reached =
        () -> IntStream.range(0, graph.vertexCount()).filter(tree::reaches);
    long arcs =
        reached.get().mapToLong(graph::outDegree).sum()
            - IntStream.of(loops).filter(tree::reaches).count();
    double mean = reached.get().mapToDouble(tree::distanceTo).average().orElse(0);
    return new Outcome(tree.counts(), tree.checksum(), tree.reachedCount(), arcs, mean, 0);
  }

  static Outcome of(TreePart tree, OperationCounts counts) {
    Number checksum = tree.checksum();
    long reached = tree.reachedCount();
    double mean = checksum.doubleValue() / (double) reached;
    return new Outcome(counts, checksum, reached, tree.reachedArcs(), mean, tree.communicationMs());
  }

  /** This outcome with one more count. */
  public Outcome with(String count, long value) {
    return new Outcome(
        counts.with(count, value), checksum, reached, reachedArcs, meanDistance, communicationMs);
  }
}
