package org.stepwave.graph;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.stepwave.Algorithm;
import org.stepwave.Graphs;
import org.stepwave.ShortestPaths;
import org.stepwave.internal.tree.LabelTree;
import org.stepwave.solver.PathTree;

class SearchCacheTest {
  private final Graph graph = Graphs.generate("square:scale=17");
  private final ShortestPaths query = ShortestPaths.in(graph);

  @Test
  void itGrowsWithWhatIsKeptAndPrepared() {
    assertThat(graph.cache().bytes()).isZero();
    query.to(1).from(0);
    // A search that stops early leaves 4 bytes for each vertex, and a few short lists.
    assertThat(graph.cache().bytes()).isBetween(4L << 17, 6L << 17);
    assertThat(graph.cache().isPrepared()).isFalse();
    query.prepareTrees();
    // Every arc is in the core, or leads up from or down to a removed vertex.
    assertThat(graph.cache().bytes()).isGreaterThan(8L * graph.arcCount());
    assertThat(graph.cache().isPrepared()).isTrue();
  }

  @Test
  void aQueryThatIsKeptHoldsNothingOnceItIsCleared() {
    PathTree prepared = query.prepareTrees().from(0);
    assertThat(prepared.counts().totals()).containsKey("swept");
    graph.cache().clear();
    assertThat(graph.cache().bytes()).isZero();
    PathTree plain = query.from(0);
    assertThat(plain.counts().totals()).doesNotContainKey("swept");
    assertThat(((LabelTree) plain).agreesWith((LabelTree) prepared)).isTrue();
  }

  @Test
  void itMayBeMeasuredAndClearedWhileOthersSearch() {
    Number checksum = query.using(Algorithm.dijkstra()).from(0).checksum();
    AtomicInteger done = new AtomicInteger();
    assertThat(
            query
                .threads(3)
                .fromEach(
                    new int[40],
                    tree -> {
                      assertThat(graph.cache().bytes()).isNotNegative();
                      if (done.incrementAndGet() % 13 == 0) {
                        graph.cache().clear();
                      }
                      return tree.checksum();
                    }))
        .hasSize(40)
        .containsOnly(checksum);
  }

  @Test
  void manyThreadsLeaveNoMoreWorkingMemoryThanTheGraphsSize() {
    Graph random = Graphs.generate("random4:scale=18");
    random.cache().setAutomatic(false);
    ShortestPaths.in(random).threads(32).fromEach(new int[64], PathTree::checksum);
    assertThat(random.cache().bytes())
        .isBetween(1L, 8L * random.arcCount() + 4L * random.vertexCount());
  }
}
