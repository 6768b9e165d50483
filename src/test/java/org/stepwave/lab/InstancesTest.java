package org.stepwave.lab;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.fail;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.stepwave.Algorithm;
import org.stepwave.Graphs;
import org.stepwave.graph.Graph;
import org.stepwave.internal.measure.Testbed;
import org.stepwave.internal.measure.ranks.Cluster;
import org.stepwave.testing.Labs;
import tech.tablesaw.api.Table;

/** Experiments over several seeds and sources, in one process and on ranks. */
class InstancesTest {
  private static final OnRanks DIAL = OnRanks.named("dial");

  private Lab lab;

  @BeforeEach
  void open(@TempDir Path results) {
    lab = new Labs(results).lab;
  }

  @Test
  void eachInstanceIsTheGraphOfTheNextSeed() {
    Table instances = fromZero(Workload.generated("g", "random4:seed=7,scale=8"), 3);
    assertThat(instances.longColumn("instance").asList()).containsExactly(1L, 2L, 3L);
    assertThat(instances.doubleColumn("mean_distance").asDoubleArray())
        .doesNotHaveDuplicates()
        .endsWith(
            fromZero(Workload.generated("g", "random4:scale=8,seed=9"), 1)
                .doubleColumn("mean_distance")
                .get(0));
  }

  @Test
  void aFixedGraphGetsOtherSourcesAndItsDrawnWeightsOtherSeeds() {
    Workload own = Workload.of("own", Graphs.generate("random4:scale=8"));
    Table trials =
        lab.experiment("own").graphs(own).algorithms(Algorithm.dijkstra()).instances(5).run();
    assertThat(trials.stringColumn("source").asList()).hasSize(5).doesNotHaveDuplicates();
    assertThat(
            fromZero(own.reweighted("max-weight=1000").shifted(5), 3)
                .doubleColumn("mean_distance")
                .asDoubleArray())
        .doesNotHaveDuplicates();
  }

  @Test
  void theSameSearchOfTheSameGraphIsAnotherRoundAndNoInstance() {
    Workload own = Workload.of("own", Graphs.generate("random4:scale=8"));
    assertThat(instancesAndRounds(fromZero(own, 3))).containsExactly("1.1", "1.2", "1.3");
    Table onRanks =
        lab.experiment("two")
            .graphs(own)
            .ranks(1)
            .algorithms(DIAL)
            .from("0", "1")
            .instances(5)
            .run();
    assertThat(instancesAndRounds(onRanks)).containsExactly("1.1", "2.1", "1.2", "2.2", "1.3");
  }

  @Test
  void aSourceThatIsDrawnTwiceIsOneInstanceAndInstancesCanBeRanked() {
    Workload alone = Workload.of("alone", Graph.builder().vertex(0).build());

    Table trials =
        lab.experiment("x")
            .graphs(alone, Workload.generated("g", "random4:scale=8"))
            .algorithms(Algorithm.dijkstra())
            .instances(2)
            .run();

    assertThat(instancesAndRounds(trials)).containsExactly("1.1", "1.2", "1.1", "2.1");
    assertThat(League.winners(trials).rowCount()).isEqualTo(2);
  }

  @Test
  void aGraphThatOnlyAClusterHoldsGetsItsSourceWithoutBeingLoaded() {
    Cluster cluster = new Cluster(List.of("mpiexec"), Path.of("unused"));
    Function<String, Testbed> generated =
        specification -> new Testbed("g", specification, false, () -> fail("It was loaded."), null);

    assertThat(cluster.sourceWithoutLoading(generated.apply("kronecker:scale=24"), 0))
        .containsOnlyDigits();
    assertThat(cluster.sourceWithoutLoading(generated.apply("kronecker:scale=10"), 0)).isNull();
  }

  @Test
  void staticAndTimeDependentCostsOnOneGraphTakeTurns() {
    Workload plain = Workload.generated("g", "random4:scale=8");
    Table trials =
        lab.experiment("costs")
            .graphs(plain, Workload.generated("h", "random4:scale=7"))
            .graphs(plain.departingAt(0, graph -> (arc, time) -> 1))
            .algorithms(Algorithm.dijkstra())
            .instances(2)
            .run();
    assertThat(trials.stringColumn("graph").asList())
        .containsExactly("g", "g, time-dependent", "g", "g, time-dependent", "h", "h");
  }

  @Test
  void ranksTakeTurnsWithEachOtherAndWithThreadsOnTheSameSearches() {
    Table trials =
        lab.experiment("turns")
            .graphs(Workload.generated("g", "random4:scale=8"))
            .ranks(1, 2)
            .algorithms(DIAL)
            .algorithms(Algorithm.named("chaotic"))
            .instances(2)
            .run();
    assertThat(trials.stream().map(row -> row.getLong("instance") + row.getString("algorithm")))
        .containsExactly(
            "1dial", "1dial", "1chaotic", "1chaotic", "2dial", "2dial", "2chaotic", "2chaotic");
    assertThat(Frames.where(trials, "algorithm", "chaotic").longColumn("threads").asList())
        .containsExactly(1L, 2L, 1L, 2L);
    assertThat(
            trials
                .selectColumns("instance", "source", "mean_distance")
                .dropDuplicateRows()
                .rowCount())
        .isEqualTo(2);
    assertThat(trials.doubleColumn("mean_distance").countUnique()).isEqualTo(2);
  }

  /** CSR has 8 bytes for an arc and 4 for a vertex. A list's object for an arc takes 24 or more. */
  @Test
  void theArcsAreWeighed() {
    Table trials =
        lab.experiment("bytes")
            .graphs(Workload.generated("g", "random4:scale=19"))
            .ranks(1)
            .algorithms(OnRanks.named("crauser"), OnRanks.named("crauser").with("adjacency-lists"))
            .instances(3)
            .untimed()
            .weighingArcs()
            .run();
    Sample bytes = Sample.of(trials, "heap_bytes");
    assertThat(bytes.by("crauser").median()).isCloseTo(36 << 19, withinPercentage(20));
    assertThat(bytes.by("crauser, adjacency-lists").median()).isGreaterThan((4 * 24) << 19);
    assertThat(trials.doubleColumn("ms").countMissing()).isEqualTo(6);
  }

  private static List<String> instancesAndRounds(Table trials) {
    return trials.stream()
        .map(row -> row.getLong("instance") + "." + row.getLong("round"))
        .toList();
  }

  private Table fromZero(Workload workload, int instances) {
    return lab.experiment("seeds")
        .graphs(workload)
        .algorithms(Algorithm.auto())
        .from("0")
        .instances(instances)
        .run();
  }
}
