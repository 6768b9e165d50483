package org.stepwave.internal.generate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.concurrent.ForkJoinPool;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.assertj.core.data.Offset;
import org.assertj.core.data.Percentage;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.stepwave.Algorithm;
import org.stepwave.Graphs;
import org.stepwave.ShortestPaths;
import org.stepwave.graph.InputException;
import org.stepwave.internal.data.Dataset;
import org.stepwave.internal.store.Csr;
import org.stepwave.solver.PathTree;
import org.stepwave.testing.Arc;
import org.stepwave.testing.SharedFiles;

class GeneratorTest {
  @ParameterizedTest
  @MethodSource("org.stepwave.internal.generate.Generator#families")
  void theSeedAloneDecidesTheGraph(String family) throws Exception {
    String specification =
        family + ":permute=true,n=" + (family.equals("log-normal") ? 2_000 : 70_000);
    ForkJoinPool oneThread = new ForkJoinPool(1);
    int alone = oneThread.submit(() -> fingerprint(specification)).get();
    oneThread.shutdown();
    assertThat(fingerprint(specification + ",seed=1")).isEqualTo(alone);
    assertThat(fingerprint(specification + ",seed=2")).isNotEqualTo(alone);
  }

  @Test
  void theRandomStreamIsSplitMix64() {
    assertThat(new RandomStream(5).next()).isEqualTo(new SplittableRandom(0).nextLong());
  }

  @Test
  void random4IsACycleWithThreeMoreArcsForEachVertex() {
    Csr graph = Generator.generate("random4:scale=10");
    assertThat(graph)
        .hasToString("1,024 vertices, 4,096 arcs, directed, integer weights from 1 to 1024");
    assertThat(
            IntStream.range(0, 1024).allMatch(v -> graph.head(graph.firstArc(v)) == (v + 1) % 1024))
        .isTrue();
  }

  @Test
  void gridsJoinNeighboursBothWays() {
    assertThat(Arc.describeAll(Generator.generate("square:n=4,weights=unit")))
        .containsExactly("0>1 1", "0>2 1", "1>0 1", "1>3 1", "2>0 1", "2>3 1", "3>1 1", "3>2 1");
    assertThat(Generator.generate("long:scale=10").arcCount()).isEqualTo(2 * (15 * 64 + 16 * 63));
    assertThat(Generator.generate("long:scale=10,undirected=true").arcCount())
        .isEqualTo(2 * (15 * 64 + 16 * 63));
  }

  @Test
  void rmatFillsTheQuadrantsAsAskedAndHasNoSelfLoops() {
    Csr graph = Generator.generate("rmat:scale=14,a=0.5,b=0.25,c=0.1");
    double[] shares = new double[4];
    for (int arc = 0; arc < graph.arcCount(); arc++) {
      assertThat(graph.head(arc)).isNotEqualTo(graph.tail(arc));
      shares[2 * (graph.tail(arc) >> 13) + (graph.head(arc) >> 13)] += 1.0 / graph.arcCount();
    }
    assertThat(shares).containsExactly(new double[] {0.5, 0.25, 0.1, 0.15}, Offset.offset(0.01));
    assertThat(graph.summary().describeWeights()).isEqualTo("integer weights from 0 to 99");
  }

  @Test
  void aBinaryTreeHasArcsFromParentToChild() {
    assertThat(Arc.describeAll(Generator.generate("binary-tree:n=6")))
        .containsExactly("0>1 1", "0>2 1", "1>3 1", "1>4 1", "2>5 1");
  }

  @Test
  void logNormalDegreesHaveTheirMedianAndMean() {
    Csr graph = Generator.generate("log-normal:n=20001");
    assertThat(IntStream.range(0, 20001).map(graph::outDegree).sorted().toArray()[10000])
        .isBetween(53, 56);
    assertThat(graph.arcCount() / 20001.0).isBetween(122.0, 132.0);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 5, 17, 1000, 4097})
  void aPermutationMovesEachVertexToOnePlaceAndKeepsTheRoot(int n) {
    int[] places = IntStream.range(0, n).map(new Permutation(n, 7)).toArray();
    assertThat(IntStream.of(places).sorted().toArray()).isEqualTo(IntStream.range(0, n).toArray());
    assertThat(places[0]).isZero();
  }

  @Test
  void aPermutedTreeHasTheSameDepthsAndNoLocality() {
    Csr tree = Generator.generate("binary-tree:n=4095,permute=true");
    assertThat(ShortestPaths.in(tree).from(0).checksum()).isEqualTo(10L * 4096 + 2);
    assertThat(IntStream.range(0, 4094).filter(arc -> tree.head(arc) < tree.tail(arc)).count())
        .isBetween(1900L, 2200L);
  }

  @Test
  void kroneckerHasSixteenEdgesForEachVertexAndSkewedDegrees() {
    Csr graph = Generator.generate("kronecker:scale=12");
    assertThat(graph)
        .hasToString("4,096 vertices, 131,072 arcs, undirected, integer weights from 1 to 1024");
    assertThat(IntStream.range(0, 4096).map(graph::outDegree).max().orElseThrow())
        .isGreaterThan(4000);
  }

  @Test
  void erdosRenyiHasEachPairAtMostOnceAndItsMeanDegree() {
    assertThat(Arc.describeAll(Generator.generate("erdos-renyi:n=3,degree=2,weights=unit")))
        .containsExactly("0>1 1", "0>2 1", "1>0 1", "1>2 1", "2>0 1", "2>1 1");
    assertThat(Arc.describeAll(Generator.generate("erdos-renyi:n=2000,degree=10,weights=unit")))
        .hasSizeBetween(19_500, 20_500)
        .doesNotHaveDuplicates();
  }

  @Test
  void gtgraphsRandomGraphHasNoSelfLoops() {
    assertThat(new HashSet<>(Arc.describeAll(Generator.generate("random:n=2,m=50,weights=unit"))))
        .containsExactlyInAnyOrder("0>1 1", "1>0 1");
  }

  @Test
  void ssca2WithoutLinksIsCliquesWithUpToThreeParallelArcs() {
    Csr graph = Generator.generate("ssca2:n=3000,clique=5,p=0,weights=unit");
    Map<String, Long> copies =
        Arc.describeAll(graph).stream()
            .collect(Collectors.groupingBy(arc -> arc, Collectors.counting()));
    assertThat(new HashSet<>(copies.values())).containsExactlyInAnyOrder(1L, 2L, 3L);
    List<PathTree> trees = IntStream.range(0, 200).mapToObj(ShortestPaths.in(graph)::from).toList();
    assertThat(trees.stream().map(PathTree::reachedCount).distinct())
        .containsExactlyInAnyOrder(1, 2, 3, 4, 5);
    assertThat(trees).allMatch(tree -> tree.checksum().intValue() == tree.reachedCount() - 1);
  }

  /** Edmonds et al. have 148 million arcs on 24 million vertices, and about 10 million on one. */
  @ParameterizedTest
  @CsvSource({"'clique=5,p=0.25', 6.17, 2", "'clique=8,p=0.5', 10, 7"})
  void ssca2IsAsDenseAsInThePaperAndHangsTogether(String settings, double degree, int percent) {
    Csr graph = Generator.generate("ssca2:n=50000," + settings);
    assertThat(graph.arcCount() / 50000.0).isCloseTo(degree, Percentage.withPercentage(percent));
    assertThat(
            IntStream.range(0, 5)
                .map(source -> ShortestPaths.in(graph).from(source).reachedCount()))
        .anyMatch(reached -> reached > 37500);
  }

  /** The figures are those of one run of GTgraph's own programs at this size. */
  @ParameterizedTest
  @CsvSource({"ssca2, 1570139, 32767, 88", "rmat, 327680, 99, 224"})
  void gtgraphsDefaultsGiveGraphsLikeItsOwn(String family, int arcs, int heaviest, int degree) {
    Csr graph = Generator.generate(family + ":scale=15,defaults=gtgraph");
    assertThat(graph.arcCount()).isCloseTo(arcs, Percentage.withPercentage(3));
    assertThat(graph.maxWeight()).isEqualTo(heaviest);
    assertThat(IntStream.range(0, graph.vertexCount()).map(graph::outDegree).max().orElseThrow())
        .isCloseTo(degree, Percentage.withPercentage(15));
  }

  @Test
  void aFifthOfThePairsInGtgraphsCliquesAreOneWay() {
    Set<String> arcs =
        new HashSet<>(
            Arc.describeAll(
                Generator.generate("ssca2:scale=12,defaults=gtgraph,p=0,weights=unit")));
    double oneWay =
        (double)
            arcs.stream()
                .filter(arc -> !arcs.contains(arc.replaceFirst("(.*)>(.*) ", "$2>$1 ")))
                .count();
    assertThat(oneWay / (oneWay + (arcs.size() - oneWay) / 2)).isCloseTo(0.2, Offset.offset(0.01));
  }

  /** The fingerprints are of the graphs that release 143c6f3 generates. */
  @ParameterizedTest
  @CsvSource({
    "ssca2:scale=12, -2030174088",
    "rmat:n=3000, 789302730",
    "kronecker:scale=10, 498342967"
  })
  void aReleasedSpecificationKeepsItsGraph(String specification, int fingerprint) {
    assertThat(fingerprint(specification)).isEqualTo(fingerprint);
  }

  @Test
  void normalWeightsHaveTwoThirdsWithinADeviation() {
    assertThat(
            weights("random4:scale=12,weights=normal,max-weight=600")
                    .filter(weight -> Math.abs(weight - 300.5) < 100)
                    .count()
                / 16384.0)
        .isBetween(0.67, 0.70);
    assertThat(
            weights("random4:scale=12,weights=normal-real")
                    .filter(weight -> Math.abs(weight - 0.5) < 1 / 6.0)
                    .count()
                / 16384.0)
        .isBetween(0.67, 0.70);
  }

  @Test
  void weightsFollowTheirDistributions() {
    assertThat(weights("random4:scale=12,weights=log-uniform,max-weight=40").distinct())
        .containsExactlyInAnyOrder(2.0, 4.0, 8.0, 16.0, 32.0);
    assertThat(weights("random4:scale=12,weights=real").average().orElseThrow())
        .isBetween(0.49, 0.51);
    assertThat(weights("random4:scale=12,min-weight=3,max-weight=5").average().orElseThrow())
        .isBetween(3.97, 4.03);
  }

  @Test
  void reweighingKeepsTheArcsAndGivesAnEdgeOneWeight() {
    Csr graph =
        Reweighting.draw(
            Generator.generate("square:scale=8,weights=unit"), "max-weight=5000000000");
    assertThat(graph.maxWeight()).isGreaterThan(4e9);
    assertThat(Arc.describeAll(graph)).hasSize(960).isEqualTo(Arc.describeAll(graph.reversed()));
  }

  @Test
  void generatedRoadsAreLikeNewYorksInDegreeDiameterAndWeights() {
    Csr real = Csr.of(Graphs.read(SharedFiles.dataset("USA-road-d.NY.gr.gz")));
    Csr generated = Generator.generate(Dataset.named("USA-road-d.NY").standIn());
    assertThat(generated.arcCount()).isCloseTo(real.arcCount(), Percentage.withPercentage(3));
    assertThat(hopDiameter(generated)).isCloseTo(hopDiameter(real), Percentage.withPercentage(50));
    for (double quantile : new double[] {0.1, 0.5, 0.9, 0.99, 1}) {
      assertThat(weightAt(generated, quantile))
          .as("quantile " + quantile)
          .isCloseTo(weightAt(real, quantile), Percentage.withPercentage(35));
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "random5:scale=3 | no such family",
        "random4 | give the size",
        "random4:scale=3,n=8 | give the size once",
        "random4:scale=31 | scale must be a whole number from 0 to 30",
        "random4:scale=3,sed=1 | \"sed\" is not a setting",
        "random4:scale=3,seed | key=value",
        "random4:scale=3,scale=4 | twice",
        "random4:scale=3,weights=heavy | one of uniform",
        "random4:scale=3,weights=unit,max-weight=4 | \"max-weight\" is not a setting",
        "rmat:scale=3,a=0.9 | at most 1",
        "rmat:n=1 | two vertices",
        "random4:scale=30 | too many",
        "random4:scale=28 | -Xmx"
      })
  void aBadSpecificationIsExplained(String specification, String cause) {
    assertThatThrownBy(() -> Generator.generate(specification))
        .isInstanceOf(InputException.class)
        .hasMessageStartingWith(specification)
        .hasMessageContaining(cause);
  }

  private static int fingerprint(String specification) {
    Csr graph = Generator.generate(specification);
    return Arrays.hashCode(
        IntStream.range(0, graph.arcCount())
            .mapToDouble(arc -> graph.head(arc) + 1e6 * graph.weight(arc))
            .toArray());
  }

  private static DoubleStream weights(String specification) {
    Csr graph = Generator.generate(specification);
    return IntStream.range(0, graph.arcCount()).mapToDouble(graph::weight);
  }

  private static double weightAt(Csr graph, double quantile) {
    return IntStream.range(0, graph.arcCount())
        .mapToDouble(graph::weight)
        .sorted()
        .toArray()[(int) (quantile * (graph.arcCount() - 1))];
  }

  /** By a second search from the vertex that a first finds farthest. */
  private static double hopDiameter(Csr graph) {
    ShortestPaths hops = ShortestPaths.in(graph).using(Algorithm.bfs());
    int far =
        IntStream.range(0, graph.vertexCount())
            .boxed()
            .max(Comparator.comparingDouble(hops.from(0)::distanceTo))
            .orElseThrow();
    return Arrays.stream(hops.from(far).distances()).max().orElseThrow();
  }
}
