package org.stepwave.testing;

import static org.assertj.core.api.Assertions.assertThat;

import org.stepwave.graph.Graph;
import org.stepwave.solver.Counts;
import org.stepwave.solver.PathTree;

/**
 * Tells which of its paths {@code auto} took, from what any user can see. Every path gives the same
 * answer, so a test that means one of them must check that it ran.
 */
public final class EngineChecks {
  /** With fewer vertices than this, a graph may be left to Dijkstra's algorithm. */
  public static final int ENOUGH_VERTICES = 2500;

  private EngineChecks() {}

  /**
   * For the first search of a graph, however few vertices it reached. Only the engine leaves
   * working memory, and Dijkstra's algorithm would have discarded some of its work.
   */
  public static void assertRanAlone(PathTree tree) {
    Graph graph = tree.graph();
    assertThat(graph.cache().parts()).as("what the engine keeps").containsKey("working memory");
    assertThat(tree.counts().totals()).doesNotContainKey("discarded");
  }

  /** Had Dijkstra's algorithm answered, each of its scans would count as a phase. */
  public static void assertAnswered(PathTree tree) {
    assertThat(tree.counts().totals()).containsKey("busiest_relaxations");
    assertThat(tree.counts().get("phases"))
        .as("the phases in: %s", tree.counts())
        .isLessThan(tree.reachedCount());
  }

  /** One thread alone is always the busiest. */
  public static void assertSharedAmongThreads(PathTree tree) {
    Counts counts = tree.counts();
    assertThat(counts.get("busiest_relaxations"))
        .as("the busiest thread's part of: %s", counts)
        .isLessThan(counts.get("relaxations"));
  }
}
