package org.stepwave.internal.measure;

import static java.lang.Double.NaN;

import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.stepwave.internal.ranks.result.TreePart;
import org.stepwave.internal.spi.OperationCounts;
import org.stepwave.internal.store.Csr;
import org.stepwave.internal.store.GraphSummary;
import org.stepwave.internal.tree.LabelTree;

/**
 * What a search found, and the size of its graph.
 *
 * @param reachedArcs the arcs that lead from reached vertices to others
 * @param meanDistance over the reached vertices
 * @param communicationMs on ranks, rank 0's time in collective operations
 */
public record Outcome(
    int vertices,
    long arcs,
    double maxWeight,
    long reached,
    long reachedArcs,
    Number checksum,
    double meanDistance,
    double communicationMs,
    Map<String, Long> counts,
    Map<String, int[]> perPhase) {

  /** That of a search that failed. */
  static Outcome none(@Nullable Csr graph) {
    int vertices = graph == null ? 0 : graph.vertexCount();
    int arcs = graph == null ? 0 : graph.arcCount();
    double maxWeight = graph == null ? NaN : graph.maxWeight();
    return new Outcome(vertices, arcs, maxWeight, 0, 0, 0, NaN, 0, Map.of(), Map.of());
  }

  /** {@code loops} has the vertex of each self-loop. */
  static Outcome of(LabelTree tree, int[] loops) {
    Csr graph = tree.graph();
    Supplier<IntStream> reached =
        () -> IntStream.range(0, graph.vertexCount()).filter(tree::reaches);
    return new Outcome(
        graph.vertexCount(),
        graph.arcCount(),
        graph.maxWeight(),
        tree.reachedCount(),
        reached.get().mapToLong(graph::outDegree).sum()
            - IntStream.of(loops).filter(tree::reaches).count(),
        tree.checksum(),
        reached.get().mapToDouble(tree::distanceTo).average().orElse(0),
        0,
        tree.counts().totals(),
        perPhase(tree.counts()));
  }

  /** Collective. */
  static Outcome of(TreePart tree, GraphSummary graph, OperationCounts counts) {
    Number checksum = tree.checksum();
    long reached = tree.reachedCount();
    return new Outcome(
        graph.vertices(),
        graph.arcs(),
        graph.maxWeight(),
        reached,
        tree.reachedArcs(),
        checksum,
        checksum.doubleValue() / (double) reached,
        tree.communicationMs(),
        counts.totals(),
        perPhase(counts));
  }

  Outcome withCounts(Map<String, Long> totals, Map<String, int[]> inPhases) {
    return new Outcome(
        vertices,
        arcs,
        maxWeight,
        reached,
        reachedArcs,
        checksum,
        meanDistance,
        communicationMs,
        totals,
        inPhases);
  }

  private static Map<String, int[]> perPhase(OperationCounts counts) {
    return counts.perPhaseNames().stream()
        .collect(Collectors.toMap(name -> name, counts::perPhase));
  }
}
