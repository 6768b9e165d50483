package org.stepwave.internal.ranks.mpi;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.stepwave.testing.Scripts;
import org.stepwave.testing.Shell;

/** The manual's batch script under a real Slurm, on hosts that are joined by TCP alone. */
@EnabledIfSystemProperty(
    named = "stepwave.cluster",
    matches = "true",
    disabledReason = "The test cluster needs root, Slurm and Open MPI. Run: mvn verify -Pcluster")
class ClusterIT {
  private static final String STEPWAVE = "\"$ROOT/bin/stepwave\"";

  /** A search of a million supersteps, which has begun once many packets have gone. */
  private static final String START_A_LONG_SEARCH =
      """
      sbatch --nodes=2 --ntasks-per-node=1 job.sh long:scale=20 0 result %s bash -c 'exec "$@" --algorithm dijkstra' -
      is_searching() { (($(sent node2 packets) > 20000)); }
      within 60 is_searching
      """;

  @TempDir Path folder;
  private TestCluster cluster;

  @BeforeAll
  static void setUp(@TempDir Path anywhere) throws Exception {
    Shell.run(anywhere, "\"$ROOT/bin/setup-mpi\" && " + STEPWAVE + " --version", 0);
  }

  @BeforeEach
  void useTwoHosts() {
    cluster = new TestCluster(folder, 2);
  }

  static List<String> submissions() throws IOException {
    return TestCluster.submissions();
  }

  @ParameterizedTest
  @MethodSource("submissions")
  void theManualsJobGivesTheDistancesOfOneProcessAndCrossesTheNetwork(String submission)
      throws Exception {
    String printed =
        cluster.run(submission + "\nwithin 60 job_is_gone\nsent node1 bytes\nsent node2 bytes");
    // A quarter of the 2^21 arcs go each way when the graph is made, at more than 4 bytes each.
    assertThat(printed.lines().filter(line -> line.matches("\\d+")).map(Long::parseLong))
        .hasSize(2)
        .allMatch(bytes -> bytes > 2_000_000);
    assertThat(cluster.log()).contains("on 4 ranks", "certified").doesNotContain("warning");
    assertPartsHoldTheDistancesOf("kronecker:scale=16");
  }

  /** Slurm puts four ranks on one host and one on the other, and 80% of 1,500 MB is 1,200. */
  @Test
  void theRanksOfAHostShareTheJobsMemory() throws Exception {
    cluster.run(
        """
        export STEPWAVE_JAVA_OPTS=-XX:+PrintCommandLineFlags
        sbatch --nodes=2 --ntasks=5 --mem=1500 job.sh random4:n=99 0 result srun --mpi=pmi2
        within 60 job_is_gone
        """);
    assertThat(
            Stream.of(cluster.log().split("-XX:MaxHeapSize=", -1))
                .skip(2) // The first JVM only prints the version.
                .map(rest -> Math.round(Double.parseDouble(rest.split(" ", -1)[0]) / (100 << 20))))
        .containsExactlyInAnyOrder(3L, 3L, 3L, 3L, 12L);
  }

  /** Each process is left with 1,000 MB, of which the heap may take 85%. */
  @ParameterizedTest
  @CsvSource({
    "srun --mem=1000 stepwave --version, 1",
    "srun --nodes=1 --ntasks=2 --mem-per-cpu=1000 stepwave --version, 2",
    "salloc --mem=3000 srun --mem=1000 stepwave --version, 1",
    "sbatch --wait --ntasks-per-node=4 --mem=1000 --wrap 'stepwave --version' && cat slurm-1.out, 1"
  })
  void theJobsMemoryIsTheLimitWithoutMpiToo(String command, int processes) throws Exception {
    String printed =
        cluster.run("export STEPWAVE_JAVA_OPTS=-XX:+PrintCommandLineFlags\n" + command);
    assertThat(Pattern.compile("MaxHeapSize=(\\d+)").matcher(printed).results())
        .hasSize(processes)
        .allSatisfy(heap -> assertThat(Long.parseLong(heap.group(1)) >> 20).isBetween(845L, 855L));
  }

  @ParameterizedTest
  @CsvSource({
    "srun --mpi=pmi2, node2, Rank 1 on node2 has died",
    "srun --mpi=pmix, node1, Rank 0 on node1 has died",
    "mpiexec, node2, RUNNING AT node2",
    "mpiexec.openmpi --bind-to none, node2, on node node2 exited on signal 9"
  })
  void aKilledRankEndsTheJob(String launcher, String host, String message) throws Exception {
    cluster.run(
        START_A_LONG_SEARCH.formatted(launcher)
            + """
            on %s sh -c 'pkill -KILL --ns $$ --nslist uts --exact java'
            within 10 job_is_gone
            ranks_are_gone
            """
                .formatted(host));
    assertFailedWith(message);
  }

  /** Slurm holds the job until it misses the host itself, after its SlurmdTimeout. */
  @ParameterizedTest
  @ValueSource(strings = {"srun --mpi=pmi2", "mpiexec.openmpi --bind-to none"})
  void aHostThatIsCutOffEndsTheJob(String launcher) throws Exception {
    cluster.run(
        START_A_LONG_SEARCH.formatted(launcher)
            + """
            ip link set node2 down
            within 30 ranks_are_gone
            within 60 job_is_gone
            """);
    assertFailedWith("node1 has had no answer from node2 for 20 s");
  }

  @ParameterizedTest
  @CsvSource({
    "rm, 'node2 cannot read this file, and node1 can'",
    "sed -i /^0.1.11$/s/11/12/, node2 has another version of this file than node1"
  })
  void aFileThatDiffersOnOneHostIsRefused(String change, String message) throws Exception {
    cluster.run(
        """
        stepwave generate random4:scale=17 --output g.wel
        echo 0 1 11 >>g.wel
        on node1 cp g.wel /run/local/
        on node2 cp g.wel /run/local/
        on node2 %s /run/local/g.wel
        sbatch --nodes=2 --ntasks-per-node=2 job.sh /run/local/g.wel 0 result srun --mpi=pmi2
        within 20 job_is_gone
        """
            .formatted(change));
    assertFailedWith(message);
  }

  @ParameterizedTest
  @CsvSource({"srun --mpi=pmi2, node2, 1", "mpiexec, node1, 0", "srun --mpi=pmix, node2, 1"})
  void aRankThatRunsOutOfMemoryIsNamed(String launcher, String host, int rank) throws Exception {
    Scripts.write(
        folder.resolve("starve"),
        "test $(hostname) != " + host + " || export STEPWAVE_JAVA_OPTS=-Xmx40m\nexec \"$@\"");
    cluster.run(
        """
        stepwave generate kronecker:scale=19 --output g.wsg
        sbatch --nodes=2 --ntasks-per-node=1 job.sh g.wsg 0 result %s ./starve
        within 30 job_is_gone
        """
            .formatted(launcher));
    assertFailedWith("Rank " + rank + " on " + host + ": g.wsg: There is not enough memory");
    assertThat(cluster.log()).containsOnlyOnce("Rank ");
  }

  @Test
  void eightRanksLoadSolveAndCertifyAFileThatOneCannotHold() throws Exception {
    cluster = new TestCluster(folder, 4);
    String alone =
        cluster.run(
            """
            stepwave generate kronecker:scale=20 --output g.wsg
            export STEPWAVE_JAVA_OPTS=-Xmx200m
            sbatch --nodes=4 --ntasks-per-node=2 job.sh g.wsg 0 result srun --mpi=pmi2
            sbatch --ntasks=1 job.sh g.wsg 0 alone srun --mpi=pmi2
            within 300 job_is_gone
            cat slurm-2.out
            """);
    assertThat(alone).containsPattern("Rank 0 on node.: (\\S+: )?There is not enough memory");
    assertThat(cluster.log()).contains("on 8 ranks", "certified");
    assertPartsHoldTheDistancesOf("g.wsg");
  }

  @Test
  void graph500RunsOnIt() throws Exception {
    assertThat(cluster.run("srun --nodes=2 --mpi=pmi2 stepwave graph500 --scale 12 --mpi"))
        .containsPattern("NBFS: +64\n")
        .containsPattern("num_mpi_processes: +2\n")
        .containsPattern("sssp_harmonic_mean_TEPS: +[1-9]");
  }

  @Test
  void theClusterLeavesNothingBehindThoughAJobIsRunning() throws Exception {
    String look =
        "pgrep -c 'slurm|munged|vde_plug|hydra'; pgrep -cf 'job.sh|long:scal[e]'; hostname; ip -o link; ip netns; cat /proc/mounts /etc/hosts; ls -A /run /dev/shm";
    Scripts.write(folder.resolve("look"), look);
    String before = Shell.run(folder, "./look", 0);
    cluster.run(START_A_LONG_SEARCH.formatted("mpiexec"));
    assertThat(Shell.run(folder, "./look", 0)).isEqualTo(before);
  }

  private void assertFailedWith(String message) throws IOException {
    assertThat(cluster.log()).containsOnlyOnce(message).doesNotContain("\tat ", "certified");
    assertThat(folder.resolve("result")).doesNotExist();
  }

  private void assertPartsHoldTheDistancesOf(String graph) throws Exception {
    Shell.run(folder, STEPWAVE + " solve " + graph + " --source 0 | cut -d, -f1,2 >alone.csv", 0);
    Shell.run(folder, "awk 'NR == 1 || FNR > 1' result/part-*.csv | cut -d, -f1,2 >joined.csv", 0);
    assertThat(folder.resolve("joined.csv")).hasSameBinaryContentAs(folder.resolve("alone.csv"));
  }
}
