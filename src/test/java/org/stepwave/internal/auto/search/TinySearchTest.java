package org.stepwave.internal.auto.search;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.stepwave.Graphs;
import org.stepwave.ShortestPaths;
import org.stepwave.graph.Graph;
import org.stepwave.graph.GraphBuilder;
import org.stepwave.internal.store.Csr;
import org.stepwave.solver.PathTree;

class TinySearchTest {
  @Test
  void itServesATinyGrid() {
    PathTree tree = ShortestPaths.in(Graphs.generate("square:scale=8,weights=real")).from(0);
    assertThat(tree.verify().counts().get("scans")).isBetween(257L, 4 * 256L);
    assertThat(tree.counts().totals()).doesNotContainKey("discarded");
  }

  /** The source queues a chain from its far end, so each pass gets one vertex further along it. */
  @Test
  void itGivesUpWhereItWouldBeQuadratic() {
    int last = 250;
    GraphBuilder builder = Graph.builder().arc(0, 0, 1);
    IntStream.range(0, last).forEach(i -> builder.arc(0, last - i, 1000L * (last - i)));
    IntStream.range(1, last).forEach(v -> builder.arc(v, v + 1, 1));
    PathTree tree = ShortestPaths.in(builder.build()).from(0).verify();
    assertThat(tree.counts().get("discarded")).isPositive();
    assertThat(tree.counts().get("scans")).isLessThan(10L * last);
  }

  @Test
  void sourcesMayBeRepeatedMoreOftenThanThereAreVertices() {
    Csr graph = Csr.of(Graph.builder().arc(0, 1, 2).arc(1, 2, 3).arc(3, 2, 4).build());
    assertThat(ShortestPaths.in(graph).from(3, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0).distances())
        .containsExactly(0, 2, 4, 0);
  }
}
