package org.stepwave.internal.tree;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.List;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.stepwave.graph.Graph;
import org.stepwave.internal.spi.Labels;
import org.stepwave.internal.spi.Metric;
import org.stepwave.internal.spi.OperationCounts;
import org.stepwave.internal.spi.Query;
import org.stepwave.internal.spi.Solution;
import org.stepwave.internal.store.Csr;
import org.stepwave.solver.CertificateException;
import org.stepwave.solver.PathTree;
import org.stepwave.testing.Awkward;
import org.stepwave.testing.Instance;

class CertificateTest {
  private static final long INF = Labels.INFINITE;

  /**
   * 0 → 1 ⇄ 2, with a cycle of weight zero, and an arc between two vertices that are out of reach.
   */
  private final Csr graph =
      Csr.of(Graph.builder().arc(0, 1, 5).arc(1, 2, 0).arc(2, 1, 0).arc(3, 4, 1).build());

  @Test
  void rightLabelsPass() {
    assertThat(verify(graph, 0, 5, 5, INF, INF).pathTo(2)).containsExactly(0, 1, 2);
  }

  @Test
  void aCycleOfWeightZeroCannotVouchForItself() {
    assertThatThrownBy(() -> verify(graph, 0, 4, 4, INF, INF))
        .isInstanceOf(CertificateException.class)
        .hasMessageContaining("no path from a source is as short as vertex 1 (at 4)");
  }

  @Test
  void eachOtherKindOfFaultIsNamed() {
    assertThatThrownBy(() -> verify(graph, 1, 6, 6, INF, INF))
        .hasMessageContaining("is not at zero");
    assertThatThrownBy(() -> verify(graph, 0, 5, INF, INF, INF))
        .hasMessageContaining("improves vertex 2 (at inf) to 5");
    assertThatThrownBy(() -> verify(graph, 0, 5, 5, 7, 8)).hasMessageContaining("vertex 3 (at 7)");
  }

  @Provide
  Arbitrary<Instance> awkward() {
    return Awkward.graphs();
  }

  @Property
  void anyOneWrongLabelFails(
      @ForAll("awkward") Instance any,
      @ForAll @IntRange(max = 39) int pick,
      @ForAll boolean tooLarge) {
    Instance instance = new Instance(any.vertexCount(), any.arcs(), any.undirected(), List.of(0));
    Csr awkward = instance.graph();
    long[] labels =
        Arrays.stream(instance.oracle())
            .mapToLong(d -> Double.isInfinite(d) ? INF : awkward.weightType().floor(d))
            .toArray();
    int vertex = pick % labels.length;
    labels[vertex] = labels[vertex] == INF ? 1 : labels[vertex] + (tooLarge ? 1 : -1);
    assertThatThrownBy(() -> verify(awkward, labels)).isInstanceOf(CertificateException.class);
  }

  private static PathTree verify(Csr graph, long... labels) {
    Query query = new Query(new int[] {0}, Query.NO_TARGET, graph.weightType().overflow(), 1);
    return new LabelTree(
            graph,
            new Metric.Weights(graph),
            query,
            new Solution(labels, OperationCounts.of(0, 0, 0)))
        .verify();
  }
}
