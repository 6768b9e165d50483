package org.stepwave.internal.auto.search;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.stepwave.Algorithm;
import org.stepwave.Graphs;
import org.stepwave.ShortestPaths;
import org.stepwave.internal.auto.search.SearchMode.Labelling;
import org.stepwave.internal.parallel.Workers;
import org.stepwave.internal.spi.ArcSample;
import org.stepwave.internal.store.Csr;
import org.stepwave.internal.tree.LabelTree;
import org.stepwave.solver.Counts;
import org.stepwave.solver.PathTree;

class TerritoriesTest {
  @ParameterizedTest
  @CsvSource({
    "'road:n=100000', SHARED",
    "'square:scale=16', SHARED",
    "'long:scale=16', SHARED",
    "'random4:scale=14', EAGER",
    "'kronecker:scale=14', EAGER",
    "'random4:scale=19', LAZY"
  })
  void onlyRoadsAndGridsGetThem(String specification, Labelling expected) {
    assertThat(Labelling.suiting(new ArcSample(Csr.of(Graphs.generate(specification)))))
        .isEqualTo(expected);
  }

  /** With more threads than cores none is hurried, and the counts do not depend on the machine. */
  @ParameterizedTest
  @ValueSource(strings = {"square:scale=20,max-weight=1000", "square:scale=20,weights=real"})
  void theyShareTheWorkAndRepeatLittleOfIt(String specification) {
    Csr graph = Csr.of(Graphs.generate(specification));
    int threads = Workers.processors() + 1;
    PathTree tree = ShortestPaths.in(graph).threads(threads).from(0);
    Counts counts = tree.counts();
    assertThat(
            ((LabelTree) tree)
                .agreesWith(
                    (LabelTree) ShortestPaths.in(graph).using(Algorithm.dijkstra()).from(0)))
        .isTrue();
    assertThat(counts.get("scans")).isLessThan(3L * graph.vertexCount() / 2);
    assertThat(counts.get("busiest_relaxations")).isLessThan(3 * counts.get("relaxations") / 4);
  }

  @ParameterizedTest
  @ValueSource(strings = {"road:n=300000", "square:scale=18,weights=real"})
  void threadsThatRaceAtABorderLoseNoLabel(String specification) {
    Csr graph = Csr.of(Graphs.generate(specification));
    int[] sources = {0, graph.vertexCount() / 2, graph.vertexCount() / 2 + 7};
    PathTree expected = ShortestPaths.in(graph).using(Algorithm.dijkstra()).from(sources);
    for (int turn = 0; turn < 20; turn++) {
      graph.cache().clear();
      assertThat(
              ((LabelTree) ShortestPaths.in(graph).threads(2 + turn % 3).from(sources))
                  .agreesWith((LabelTree) expected))
          .isTrue();
    }
  }
}
