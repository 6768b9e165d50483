package org.stepwave.testing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.util.stream.IntStream;
import org.stepwave.Algorithm;
import org.stepwave.ShortestPaths;
import org.stepwave.internal.store.Csr;
import org.stepwave.solver.NegativeCycleException;

/** Checks the negative cycles that solvers report. */
public final class Cycles {
  private Cycles() {}

  /** Checks the reported cycle against the graph's own arcs. */
  public static void assertFindsARealCycle(ShortestPaths query, Csr graph, int... sources) {
    assertFindsARealCycle(() -> query.from(sources), graph, sources);
  }

  public static void assertFindsARealCycle(Runnable search, Csr graph, int... sources) {
    assertThatThrownBy(search::run)
        .isInstanceOfSatisfying(
            NegativeCycleException.class,
            cycle -> {
              int[] vertices = cycle.vertices();
              BigDecimal weight = BigDecimal.ZERO;
              for (int i = 0; i < vertices.length; i++) {
                int head = vertices[(i + 1) % vertices.length];
                weight =
                    weight.add(
                        new BigDecimal(
                            IntStream.range(graph.firstArc(vertices[i]), graph.endArc(vertices[i]))
                                .filter(arc -> graph.head(arc) == head)
                                .mapToDouble(graph::weight)
                                .min()
                                .orElseThrow()));
              }
              assertThat(vertices).doesNotHaveDuplicates();
              assertThat(cycle.weight()).isNegative().isEqualTo(weight.doubleValue());
              assertThat(
                      ShortestPaths.in(graph)
                          .using(Algorithm.bfs())
                          .from(sources)
                          .reaches(vertices[0]))
                  .isTrue();
            });
  }
}
