package org.stepwave.internal.semiring;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.stepwave.Graphs;
import org.stepwave.graph.Graph;
import org.stepwave.internal.parallel.Workers;
import org.stepwave.internal.spi.Metric;
import org.stepwave.internal.store.Csr;
import org.stepwave.semiring.BestPaths;
import org.stepwave.semiring.Semiring;
import org.stepwave.testing.Arc;
import org.stepwave.testing.Awkward;
import org.stepwave.testing.Instance;
import org.stepwave.testing.LightestPath;

class SemiringProperties {
  @Provide
  Arbitrary<Instance> awkward() {
    return Awkward.integerGraphs();
  }

  @Property
  void bothProductsFindTheWidestPaths(@ForAll("awkward") Instance instance) {
    Csr graph = instance.graph();
    BestPaths sparse = BestPaths.bySparseProducts(graph, new WidestPath(graph), instance.sources());
    BestPaths dense = BestPaths.byDenseProducts(graph, new WidestPath(graph), instance.sources());
    for (int v = 0; v < graph.vertexCount(); v++) {
      long width = widthByThresholds(instance, v);
      assertThat(List.of(sparse.valueOf(v), dense.valueOf(v))).containsOnly(width);
      for (int[] path : List.of(sparse.pathTo(v), dense.pathTo(v))) {
        assertThat(path.length == 0 ? -1 : widthOf(instance, path)).isEqualTo(width);
      }
    }
    assertThat(sparse.iterations()).isEqualTo(dense.iterations());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"log-normal:n=3000,weights=uniform,max-weight=5", "random4:scale=16,max-weight=3"})
  void valuesAndCountsDoNotDependOnTheThreadsOrTheProduct(String specification) {
    Csr graph = Csr.of(Graphs.generate(specification));
    List<Object> expected = outcome(graph, DenseProduct.on(graph), 1);
    for (int threads : new int[] {1, 2, 3, 8}) {
      assertThat(outcome(graph, SparseProduct.on(graph), threads).equals(expected))
          .as("%d threads", threads)
          .isTrue();
    }
  }

  @Test
  void aSemiringThatNeverSettlesIsRefused() {
    Csr loop = Csr.of(Graph.builder().arc(0, 1, -1).arc(1, 0, -1).build());
    assertThatThrownBy(() -> BestPaths.bySparseProducts(loop, new LightestPath(loop), 0))
        .hasMessageContaining("no best one");
  }

  private static List<Object> outcome(Csr graph, Product.Factory products, int threads) {
    Algebra semiring = new SemiringBellmanFord.MinPlus(Metric.of(graph));
    PathVector x = new PathVector(graph.vertexCount(), semiring, IntList.of(0));
    try (Workers workers = new Workers(threads)) {
      Product product = products.start(semiring, x, IntList.of(0), workers);
      return List.of(
          IntStream.generate(product::iterate).takeWhile(changed -> changed > 0).boxed().toList(),
          LongArrayList.wrap(x.values));
    }
  }

  /** The largest weight such that the arcs at least that heavy lead to a vertex. */
  private static long widthByThresholds(Instance instance, int vertex) {
    return LongStream.concat(
            LongStream.of(Long.MAX_VALUE),
            instance.arcs().stream().mapToLong(arc -> arc.weight().longValue()))
        .distinct()
        .filter(width -> reaches(instance, width, vertex))
        .max()
        .orElse(-1);
  }

  private static boolean reaches(Instance instance, long width, int vertex) {
    List<Arc> wide =
        instance.directedArcs().stream().filter(arc -> arc.weight().longValue() >= width).toList();
    Set<Integer> reached = new HashSet<>(instance.sourceList());
    for (int before = 0; reached.size() > before; ) {
      before = reached.size();
      wide.stream()
          .filter(arc -> reached.contains(arc.tail()))
          .forEach(arc -> reached.add(arc.head()));
    }
    return reached.contains(vertex);
  }

  private static long widthOf(Instance instance, int[] path) {
    return IntStream.range(1, path.length)
        .mapToLong(
            i ->
                instance.directedArcs().stream()
                    .filter(arc -> arc.tail() == path[i - 1] && arc.head() == path[i])
                    .mapToLong(arc -> arc.weight().longValue())
                    .max()
                    .orElseThrow())
        .min()
        .orElse(Long.MAX_VALUE);
  }

  private record WidestPath(Csr graph) implements Semiring {
    @Override
    public long zero() {
      return -1;
    }

    @Override
    public long one() {
      return Long.MAX_VALUE;
    }

    @Override
    public long plus(long a, long b) {
      return Math.max(a, b);
    }

    @Override
    public long times(long width, int arc) {
      return Math.min(width, (long) graph.weight(arc));
    }
  }
}
