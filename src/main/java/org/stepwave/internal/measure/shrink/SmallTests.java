package org.stepwave.internal.measure.shrink;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.stepwave.Graphs;
import org.stepwave.internal.measure.Contestant;
import org.stepwave.internal.measure.Failure;
import org.stepwave.internal.store.Csr;
import org.stepwave.internal.store.build.CsrBuilder;

/** Small graphs of the kinds that break shortest-path code, from fixed seeds. */
public final class SmallTests {
  /** What the graphs have, in words. */
  public static final String KINDS =
      "ties, zeros, self-loops, parallel arcs, unreachable vertices, reals and sums beyond 32 bits";

  /** From the plain to the awkward, so that the first failure has the plainest cause. */
  private static final List<String> WEIGHTS =
      List.of(
          "min-weight=1,max-weight=9",
          "min-weight=1,max-weight=1000",
          "weights=unit",
          "min-weight=0,max-weight=2",
          "weights=log-uniform,max-weight=1000000",
          "weights=real",
          "min-weight=1000000000,max-weight=2000000000");

  /** The last is large enough for a parallel loop to use its threads. */
  private static final List<String> SHAPES =
      List.of(
          "random4:n=6",
          "random:n=12,m=24",
          "square:n=49",
          "rmat:n=32,m=160,undirected=true",
          "random4:n=5000");

  private SmallTests() {}

  /** Each shape with each kind of weights, from so many seeds. */
  public static List<Csr> graphs(int seeds) {
    List<Csr> graphs = new ArrayList<>();
    for (String weights : WEIGHTS) {
      for (String shape : SHAPES) {
        for (int seed = 1; seed <= seeds; seed++) {
          graphs.add(Csr.of(Graphs.generate(shape + "," + weights + ",seed=" + seed)));
        }
      }
    }
    graphs.add(
        new CsrBuilder()
            .arc(0, 0, 1)
            .arc(0, 1, 5)
            .arc(0, 1, 2)
            .arc(0, 1, 7)
            .arc(1, 0, 3)
            .arc(1, 1, 0)
            .arc(2, 0, 1)
            .build());
    graphs.add(new CsrBuilder().vertex(0).build());
    return graphs;
  }

  /** The first failure on some graphs, in turn from the first vertex and from one in the middle. */
  public static Optional<Failure> firstFailure(Contestant contestant, List<Csr> graphs) {
    for (int index = 0; index < graphs.size(); index++) {
      Csr graph = graphs.get(index);
      int source = index % 2 == 0 ? 0 : graph.vertexCount() / 2;
      Optional<Failure> failure =
          Failure.of(contestant, graph, source, Shrinker.SMALL_SEARCH_SECONDS);
      if (failure.isPresent()) {
        return failure;
      }
    }
    return Optional.empty();
  }
}
