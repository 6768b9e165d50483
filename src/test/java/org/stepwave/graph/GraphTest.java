package org.stepwave.graph;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.stepwave.internal.store.Csr;
import org.stepwave.internal.store.WeightType;
import org.stepwave.testing.Arc;

class GraphTest {
  @Test
  void numbersAreSortedAndKeptInSixtyFourBits() {
    Graph graph =
        Graph.builder()
            .arc(Long.MAX_VALUE, 9_007_199_254_740_993L, 2)
            .arc(Long.MIN_VALUE, Long.MAX_VALUE, 3)
            .build();
    assertThat(IntStream.range(0, 3).mapToObj(graph::id))
        .containsExactly("-9223372036854775808", "9007199254740993", "9223372036854775807");
    assertThat(graph.head(graph.firstArc(graph.vertex(Long.MIN_VALUE)))).isEqualTo(2);
    assertThatThrownBy(() -> graph.vertex(9_007_199_254_740_992L))
        .hasMessageContaining("with gaps");
  }

  @Test
  void namesKeepTheirOrderAndTheirSpelling() {
    Graph graph = Graph.builder().arc("7", "007", 1).arc(7, 3, 2).arc("Köln", "3", 4).build();
    assertThat(IntStream.range(0, graph.vertexCount()).mapToObj(graph::id))
        .containsExactly("7", "007", "3", "Köln");
    assertThat(Arc.describeAll(Csr.of(graph))).containsExactly("7>007 1", "7>3 2", "Köln>3 4");
  }

  @Test
  void oneDoubleMakesEveryWeightADouble() {
    Graph graph = Graph.builder().arc(0, 1, 3).arc(1, 2, -0.0).arc(2, 0, -2).arc(2, 1, 1e7).build();
    assertThat(Arc.describeAll(Csr.of(graph)))
        .containsExactly("0>1 3.0", "1>2 0.0", "2>0 -2.0", "2>1 10000000.0");
    assertThat(graph.minWeight()).isEqualTo(-2);
  }

  @Test
  void anInfiniteWeightIsNoArcAndNanIsRefused() {
    assertThat(Graph.builder().arc(0, 1, Double.POSITIVE_INFINITY).build())
        .hasToString("2 vertices, 0 arcs, directed, no weights");
    assertThatThrownBy(() -> Graph.builder().arc(0, 1, Double.NaN))
        .isInstanceOf(InputException.class);
  }

  @Test
  void aBuilderCanGoOnWithoutChangingWhatItBuilt() {
    GraphBuilder builder = Graph.builder().arc(5, 3, 1);
    Graph first = builder.build();
    assertThat(Arc.describeAll(Csr.of(builder.arc(1, 5, 2).build())))
        .containsExactly("1>5 2", "5>3 1");
    assertThat(Arc.describeAll(Csr.of(first))).containsExactly("5>3 1");
  }

  @Test
  void directionsCanBeAddedOrTurned() {
    Graph graph = Graph.builder().arc(0, 1, 1L << 40).arc(1, 1, 2).build();
    assertThat(Arc.describeAll(Csr.of(graph.reversed())))
        .containsExactly("1>0 1099511627776", "1>1 2");
    assertThat(Arc.describeAll(Csr.of(graph.toUndirected())))
        .containsExactly("0>1 1099511627776", "1>0 1099511627776", "1>1 2");
  }

  @Test
  void arcsKeepTheirOrderAcrossManyBlocks() {
    int n = 1000;
    GraphBuilder builder = Graph.builder();
    IntStream.range(0, 700 * n).forEach(i -> builder.arc(i % n, 0, i));
    Graph graph = builder.build();
    assertThat(
            IntStream.range(0, graph.arcCount())
                .allMatch(arc -> graph.weight(arc) == arc / 700 + arc % 700 * n))
        .isTrue();
  }

  @Property
  void labelsOfDoublesCompareLikeTheDoubles(@ForAll double a, @ForAll double b) {
    assertThat(Long.compare(WeightType.REAL.floor(a), WeightType.REAL.floor(b)))
        .isEqualTo(Double.compare(a, b));
    assertThat(Double.parseDouble(WeightType.REAL.format(WeightType.REAL.floor(a)))).isEqualTo(a);
  }
}
