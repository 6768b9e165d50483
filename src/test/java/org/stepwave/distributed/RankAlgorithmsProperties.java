package org.stepwave.distributed;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import it.unimi.dsi.fastutil.ints.IntList;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.stepwave.Algorithm;
import org.stepwave.Graphs;
import org.stepwave.ShortestPaths;
import org.stepwave.generate.Generator;
import org.stepwave.graph.ArcStream;
import org.stepwave.graph.Graph;
import org.stepwave.graph.VertexIds;
import org.stepwave.graph.WeightType;
import org.stepwave.solver.CertificateException;
import org.stepwave.solver.Counts;
import org.stepwave.solver.Labels;
import org.stepwave.solver.Metric;
import org.stepwave.solver.Query;
import org.stepwave.testing.Awkward;
import org.stepwave.testing.Instance;

/** Every algorithm on ranks, against JGraphT, with ranks as threads. */
class RankAlgorithmsProperties {
  @Provide
  Arbitrary<Instance> awkward() {
    return Awkward.graphs();
  }

  @Property(seed = Awkward.SEED, tries = 150)
  void agreeWithTheOracle(
      @ForAll("awkward") Instance instance,
      @ForAll @IntRange(min = 1, max = 7) int ranks,
      @ForAll Partition.Kind kind,
      @ForAll boolean lookUp,
      @ForAll @IntRange(min = -40, max = 39) int pick) {
    Graph graph = instance.graph();
    int target = pick < 0 ? Query.NO_TARGET : pick % graph.vertexCount();
    for (RankAlgorithm algorithm : RankAlgorithm.values()) {
      if (algorithm == RankAlgorithm.DIAL && graph.weightType() == WeightType.REAL) {
        continue;
      }
      double[] whole =
          (algorithm == RankAlgorithm.BFS ? instance.withUnitWeights() : instance).oracle();
      double[] expected =
          Arrays.stream(whole)
              .map(d -> target < 0 || d <= whole[target] ? d : Double.POSITIVE_INFINITY)
              .toArray();
      double[] distances =
          ThreadRanks.run(
              ranks,
              world -> {
                GraphPart part =
                    GraphPart.load(world, new InMemory(graph, 1 + Math.abs(pick) % 3), kind);
                RankSolver solver =
                    new RankSolver(part, algorithm.strategy(part, OptionalDouble.empty()), lookUp);
                return distances(
                    solver.solve(
                        new Query(instance.sources(), target, solver.type().overflow(), 1)),
                    graph);
              });
      assertThat(distances).as(algorithm.title).containsExactly(expected);
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 3, 64})
  void deltaTakesTheSamePhasesAsInOneProcess(int ranks) {
    Counts shared =
        ShortestPaths.in(Graphs.generate("random4:scale=15"))
            .using(Algorithm.delta(5000))
            .from(0)
            .counts();
    Counts counts =
        counts("random4:scale=15", ranks, RankAlgorithm.DELTA, OptionalDouble.of(5000), true);
    Stream.of("phases", "scans", "relaxations")
        .forEach(name -> assertThat(counts.get(name)).as(name).isEqualTo(shared.get(name)));
  }

  @Test
  void crauserAndEagerAtTheLightestWeightScanNothingTwiceInFewerRounds() {
    String graph = "random4:scale=11,min-weight=200";
    Counts naive = counts(graph, 4, RankAlgorithm.DIJKSTRA, OptionalDouble.empty(), true);
    for (RankAlgorithm algorithm : List.of(RankAlgorithm.CRAUSER, RankAlgorithm.EAGER)) {
      Counts counts = counts(graph, 4, algorithm, OptionalDouble.of(200), true);
      assertThat(counts.get("scans")).isEqualTo(1 << 11);
      assertThat(counts.get("phases")).isLessThan(naive.get("phases") / 10);
    }
  }

  @Test
  void theLookUpArraySavesWordsAndChangesNothingElse() {
    Counts with =
        counts("kronecker:scale=10", 4, RankAlgorithm.DELTA, OptionalDouble.empty(), true);
    Counts without =
        counts("kronecker:scale=10", 4, RankAlgorithm.DELTA, OptionalDouble.empty(), false);
    assertThat(with.get("words")).isLessThan(without.get("words") / 2);
    assertThat(with.get("relaxations")).isEqualTo(without.get("relaxations"));
    assertThat(with.get("critical_relaxations"))
        .isBetween(with.get("relaxations") / 4, with.get("relaxations") - 1);
  }

  @ParameterizedTest
  @CsvSource({
    "0 4 4, no path from a source",
    "0 5 6, improves vertex 2 to 5",
    "1 6 6, improves vertex 0 to 0"
  })
  void wrongLabelsFailTheCertificate(String labels, String fault) {
    Graph graph = Graph.builder().arc(0, 1, 5).arc(1, 2, 0).arc(2, 1, 0).build();
    assertThatThrownBy(
            () ->
                ThreadRanks.run(
                    3,
                    world -> {
                      GraphPart part =
                          GraphPart.load(world, new InMemory(graph, 1), Partition.Kind.BLOCK);
                      long own = Long.parseLong(labels.split(" ", -1)[world.rank()]);
                      return new PartCertificate(
                              part,
                              new Metric.Weights(part.rows),
                              IntList.of(0),
                              vertex -> own,
                              Labels.INFINITE - 1)
                          .check();
                    }))
        .isInstanceOf(CertificateException.class)
        .hasMessageContaining(fault);
  }

  private static Counts counts(
      String specification,
      int ranks,
      RankAlgorithm algorithm,
      OptionalDouble value,
      boolean lookUp) {
    return ThreadRanks.run(
        ranks,
        world -> {
          GraphPart part = GraphPart.load(world, Generator.of(specification), Partition.Kind.BLOCK);
          RankSolver solver = new RankSolver(part, algorithm.strategy(part, value), lookUp);
          return solver
              .solve(new Query(new int[] {0}, Query.NO_TARGET, solver.type().overflow(), 1))
              .verify()
              .counts();
        });
  }

  private static double[] distances(TreePart tree, Graph graph) {
    double[] distances = new double[graph.vertexCount()];
    try {
      tree.visitAll(
          (vertex, distance, parent) ->
              distances[vertex] = Double.parseDouble(distance.replace("inf", "Infinity")));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return distances;
  }

  /** A graph's arcs, dealt into some pieces. */
  private record InMemory(Graph graph, int pieces) implements ArcStream {
    @Override
    public VertexIds ids() {
      return graph.ids();
    }

    @Override
    public WeightType weightType() {
      return graph.weightType();
    }

    @Override
    public boolean isUndirected() {
      return false;
    }

    @Override
    public void replay(int piece, Visitor visitor) {
      for (int arc = piece; arc < graph.arcCount(); arc += pieces) {
        visitor.arc(graph.tail(arc), graph.head(arc), graph.weightLabel(arc));
      }
    }
  }
}
