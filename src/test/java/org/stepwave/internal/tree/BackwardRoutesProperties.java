package org.stepwave.internal.tree;

import static org.assertj.core.api.Assertions.assertThat;

import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.stepwave.Graphs;
import org.stepwave.ShortestPaths;
import org.stepwave.internal.spi.Labels;
import org.stepwave.internal.spi.Metric;
import org.stepwave.internal.store.Csr;
import org.stepwave.solver.PathTree;
import org.stepwave.testing.PlainTree;

class BackwardRoutesProperties {
  @Provide
  Arbitrary<String> undirected() {
    return Arbitraries.of(
        "road:n=20000",
        "square:scale=14,min-weight=0,max-weight=6",
        "square:scale=14,weights=real",
        "random4:scale=14,min-weight=0,max-weight=9",
        "kronecker:scale=12,max-weight=30",
        "kronecker:scale=12,weights=real");
  }

  @Property(tries = 40)
  void aPathIsThatOfTheWholeTree(@ForAll("undirected") String specification, @ForAll long seed) {
    Csr graph = Csr.of(Graphs.generate(specification + ",seed=" + seed).toUndirected());
    Random random = new Random(seed);
    int[] sources =
        random.ints(1 + random.nextInt(3), 0, graph.arcCount()).map(graph::tail).toArray();
    ShortestPaths whole = ShortestPaths.in(graph);
    ShortestPaths query =
        random.nextBoolean() ? whole : whole.to(graph.head(random.nextInt(graph.arcCount())));
    PathTree tree = query.from(sources);
    int[] parents = PlainTree.parents(graph, tree.distances(), sources);
    for (int target : random.ints(30, 0, graph.vertexCount()).toArray()) {
      int[] backwards =
          IntStream.iterate(
                  target, v -> v != PathTree.NO_PARENT && tree.reaches(v), v -> parents[v])
              .toArray();
      assertThat(tree.pathTo(target)).isEqualTo(IntArrays.reverse(backwards));
    }
  }

  @Test
  void itServesTheFirstPathsAndThenGivesUp() {
    BackwardRoutes routes =
        routesIn(Csr.of(Graphs.generate("square:scale=14,max-weight=1000").toUndirected()));
    assertThat(routes.parentsTowards(9000)).isNotNull();
    assertThat(IntStream.range(0, 200).mapToObj(i -> routes.parentsTowards(9000))).containsNull();
  }

  @Test
  void itDoesNotGoBackAlongOneWayArcs() {
    assertThat(routesIn(Csr.of(Graphs.generate("random4:scale=14"))).parentsTowards(9000)).isNull();
  }

  private static BackwardRoutes routesIn(Csr graph) {
    PathTree tree = ShortestPaths.in(graph).from(0);
    Labels labels = vertex -> graph.weightType().floor(tree.distanceTo(vertex));
    return new BackwardRoutes(
        new TightTree(
            graph, Metric.of(graph), IntList.of(0), labels, graph.weightType().overflow()));
  }
}
