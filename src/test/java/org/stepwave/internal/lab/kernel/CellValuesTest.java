package org.stepwave.internal.lab.kernel;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.stepwave.Graphs;
import org.stepwave.ShortestPaths;
import org.stepwave.graph.Graph;
import org.stepwave.internal.store.Csr;
import org.stepwave.internal.tree.LabelTree;

class CellValuesTest {
  @Test
  void aSmallTreeIsAPictureAndATableInWhichNamesStayText() {
    Graph graph = Graph.builder().arc("<b>$x$", "a|b", 1234.5678).build();

    assertThat(CellValues.of((LabelTree) ShortestPaths.in(graph).from(0)))
        .contains(
            "2 of 2 vertices reached",
            "(data:image/png;base64,",
            "| a\\|b | 1234.5678 | \\<b\\>\\$x\\$ |")
        .doesNotContain("<b>");
  }

  @Test
  void aLargeGraphIsItsFirstArcs() {
    assertThat(CellValues.of(Csr.of(Graphs.generate("square:scale=14"))))
        .contains("16,384 vertices", "| source | target | weight |", "The first 10 of 65,024 arcs.")
        .doesNotContain("base64");
  }
}
