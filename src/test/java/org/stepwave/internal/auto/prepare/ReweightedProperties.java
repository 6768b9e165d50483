package org.stepwave.internal.auto.prepare;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.GenerationMode;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.stepwave.Graphs;
import org.stepwave.ShortestPaths;
import org.stepwave.graph.Graph;
import org.stepwave.graph.GraphBuilder;
import org.stepwave.graph.InputException;
import org.stepwave.internal.generate.Reweighting;
import org.stepwave.internal.store.Csr;
import org.stepwave.solver.NegativeCycleException;
import org.stepwave.solver.PathTree;
import org.stepwave.testing.Arc;
import org.stepwave.testing.Awkward;
import org.stepwave.testing.Cycles;
import org.stepwave.testing.Instance;
import org.stepwave.testing.Seed;

/** Johnson's reweighting must change neither a distance, a parent nor an error. */
class ReweightedProperties {
  @Provide
  Arbitrary<Instance> shapes() {
    return Awkward.graphs(Arbitraries.just(0L));
  }

  @Property(tries = 1500)
  void everyQueryIsAnsweredAsWithoutPotentials(
      @ForAll("shapes") Instance shape, @ForAll long seed) {
    Random random = new Random(seed);
    int kind = random.nextInt(5);
    int oneIn = 2 + random.nextInt(10);
    GraphBuilder builder = Graph.builder().arc(shape.vertexCount(), 0, -1);
    IntStream.range(0, shape.vertexCount()).forEach(builder::vertex);
    for (Arc arc : shape.arcs()) {
      long small = (random.nextInt(oneIn) == 0 ? -1L : 1L) * random.nextInt(6);
      switch (kind) {
        case 0 -> builder.arc(arc.tail(), arc.head(), small);
        case 1 -> builder.arc(arc.tail(), arc.head(), small << 28);
        case 2 -> builder.arc(arc.tail(), arc.head(), small << (50 + random.nextInt(11)));
        case 3 -> builder.arc(arc.tail(), arc.head(), small / 10.0);
        default ->
            builder.arc(arc.tail(), arc.head(), small * Math.pow(10, random.nextInt(31) - 15));
      }
    }
    Csr graph = Csr.of(builder.build());
    List<int[]> queries = new ArrayList<>(List.of(shape.sources()));
    IntStream.range(0, graph.vertexCount()).forEach(v -> queries.add(new int[] {v}));
    assertSameAnswers(graph, queries);
  }

  @Property(tries = 1, generation = GenerationMode.RANDOMIZED)
  void soItIsInLargeGraphsOnTheEngine(@ForAll long seed) {
    Random random = new Random(seed);
    for (String specification :
        List.of("road:n=120000", "random4:scale=16", "kronecker:scale=13")) {
      Csr plain = Csr.of(Graphs.generate(specification + ",seed=" + seed));
      // The highest potentials overflow narrow labels, and the last narrow weights.
      for (long height : new long[] {1000, 1_000_000_000, 1L << 40}) {
        Csr graph = Reweighting.shift(plain, height, seed);
        List<int[]> queries =
            IntStream.of(1, 3)
                .mapToObj(
                    count -> random.ints(count, 0, graph.arcCount()).map(graph::tail).toArray())
                .toList();
        assertSameAnswers(graph, queries);
        assertThat(ShortestPaths.in(graph).from(queries.get(0)).counts().totals())
            .containsKey("phases");
      }
    }
  }

  @Example
  void doublesRunOnTheEngineToo() {
    Csr plain = Csr.of(Graphs.generate("square:scale=14,weights=real"));
    double[] heights =
        new Random(Seed.VALUE).doubles(plain.vertexCount(), 0, 10 * plain.maxWeight()).toArray();
    GraphBuilder builder = Graph.builder();
    for (int arc = 0; arc < plain.arcCount(); arc++) {
      int tail = plain.tail(arc);
      builder.arc(
          tail, plain.head(arc), plain.weight(arc) + heights[tail] - heights[plain.head(arc)]);
    }
    Csr graph = Csr.of(builder.build());
    assertSameAnswers(graph, List.of(new int[] {0}, new int[] {5, 9000}));
    assertThat(ShortestPaths.in(graph).from(0).counts().totals()).containsKey("phases");
  }

  @Example
  void manySourcesShareThePotentialsThoughANegativeCycleLiesElsewhere() {
    Csr graph =
        Csr.of(
            Graph.builder()
                .arc(0, 1, -2)
                .arc(1, 2, 5)
                .arc(3, 4, -1)
                .arc(4, 3, 0)
                .arc(4, 0, 1)
                .build());
    ShortestPaths query = ShortestPaths.in(graph);
    assertThat(query.fromEach(new int[] {0, 1, 2, 0}, tree -> tree.distanceTo(2)))
        .containsExactly(3.0, 5.0, 0.0, 3.0);
    assertThat(graph.cache().parts()).containsKey("potentials");
    assertThat(query.from(0).counts().totals()).containsKey("phases");
    Cycles.assertFindsARealCycle(query, graph, 0, 3);
  }

  private static void assertSameAnswers(Csr graph, List<int[]> queries) {
    graph.cache().setAutomatic(false);
    ShortestPaths search = ShortestPaths.in(graph);
    List<String> before = queries.stream().map(sources -> answer(search, sources)).toList();
    search.prepareTrees();
    for (int i = 0; i < queries.size(); i++) {
      assertThat(answer(search, queries.get(i))).isEqualTo(before.get(i));
    }
  }

  private static String answer(ShortestPaths search, int[] sources) {
    try {
      PathTree tree = search.from(sources).verify();
      int[] parents = IntStream.range(0, tree.graph().vertexCount()).map(tree::parentOf).toArray();
      return tree.checksum()
          + " "
          + Arrays.hashCode(tree.distances())
          + " "
          + Arrays.hashCode(parents);
    } catch (NegativeCycleException | InputException e) {
      return e.getMessage();
    }
  }
}
