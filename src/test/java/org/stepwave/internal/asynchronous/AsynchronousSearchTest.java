package org.stepwave.internal.asynchronous;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.TreeSet;
import org.junit.jupiter.api.Test;
import org.stepwave.Algorithm;
import org.stepwave.Graphs;
import org.stepwave.ShortestPaths;
import org.stepwave.graph.InputException;
import org.stepwave.internal.store.Csr;

class AsynchronousSearchTest {
  private final Csr grid = Csr.of(Graphs.generate("square:scale=12"));

  @Test
  void oneHeapIsDijkstrasAlgorithmAndMoreOfThemRescan() {
    Algorithm queue = Algorithm.named("multi-queue");

    assertThat(scans(queue.with("queues", 1))).isEqualTo(grid.vertexCount());
    assertThat(scans(queue.with("queues", 64)))
        .isGreaterThan(grid.vertexCount())
        .isLessThan(scans(Algorithm.named("chaotic")));
  }

  /** Walzer and Williams (2025) prove a mean rank error of 5n/6 − 1 + 1/(6n) for n heaps. */
  @Test
  void aMultiQueueLeavesAsManySmallerEntriesBehindAsTheoryHasIt() {
    Worklist.Access queue = new MultiQueue(12).open(0);
    TreeSet<Integer> waiting = new TreeSet<>();
    for (int vertex = 0; vertex < 100_000; vertex++) {
      queue.add(vertex, vertex);
      waiting.add(vertex);
    }
    long passedOver = 0;
    for (int taken = 0; taken < 90_000; taken++) {
      int vertex = queue.take();
      passedOver += waiting.headSet(vertex).size();
      waiting.remove(vertex);
    }

    assertThat(passedOver / 90_000.0).isBetween(8.5, 9.5);
  }

  @Test
  void tooManyHeapsAreRefused() {
    assertThatThrownBy(() -> Algorithm.named("multi-queue").with("queues", 1e9))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("at most 256");
  }

  private long scans(Algorithm algorithm) {
    return ShortestPaths.in(grid)
        .using(algorithm)
        .threads(1)
        .from(0)
        .verify()
        .counts()
        .get("scans");
  }
}
