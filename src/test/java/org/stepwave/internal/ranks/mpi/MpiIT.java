package org.stepwave.internal.ranks.mpi;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.stepwave.Algorithm;
import org.stepwave.Graphs;
import org.stepwave.ShortestPaths;
import org.stepwave.internal.generate.Generator;
import org.stepwave.internal.ranks.RankAlgorithm;
import org.stepwave.internal.ranks.RankQuery;
import org.stepwave.internal.ranks.RankSettings;
import org.stepwave.internal.ranks.RankSolver;
import org.stepwave.internal.ranks.comm.Collectives;
import org.stepwave.internal.ranks.comm.Communicator;
import org.stepwave.internal.ranks.comm.Hosts;
import org.stepwave.internal.ranks.comm.ThreadRanks;
import org.stepwave.internal.ranks.load.GraphPart;
import org.stepwave.internal.ranks.partition.Partition;
import org.stepwave.internal.ranks.result.TreePart;
import org.stepwave.internal.store.Csr;
import org.stepwave.testing.Shell;

/** Runs ranks under a real launcher: MPICH's from .venv, or the command in STEPWAVE_MPIEXEC. */
class MpiIT {
  private static final String MPIEXEC =
      "UCX_TLS=sm,self "
          + System.getenv().getOrDefault("STEPWAVE_MPIEXEC", "\"$ROOT/.venv/bin/mpiexec\"");
  private static final String STEPWAVE = "\"$ROOT/bin/stepwave\"";
  private static final String JAVA =
      "\""
          + Path.of(System.getProperty("java.home"), "bin", "java")
          + "\" --enable-native-access=ALL-UNNAMED -XX:TieredStopAtLevel=1 -cp \""
          + System.getProperty("java.class.path")
          + "\" ";

  @TempDir Path folder;

  @BeforeAll
  static void setUp(@TempDir Path anywhere) throws Exception {
    Shell.run(anywhere, "\"$ROOT/bin/setup-mpi\"", 0);
  }

  @Test
  void collectivesDeliverWhatTheyShould() throws Exception {
    assertThat(onRanks(3, JAVA + Collectives.class.getName(), 0)).doesNotContain("Reported");
  }

  @Test
  void aJavaWithoutTheWatchdogsModuleIsRefusedUnlessNoneIsWanted() throws Exception {
    String solve =
        "STEPWAVE_JAVA_OPTS=--limit-modules=java.se %s -n 2 %s solve random4:n=9 --source 0 --mpi"
            .formatted(MPIEXEC, STEPWAVE);
    assertThat(Shell.run(folder, solve, 2)).containsOnlyOnce("lacks the module jdk.net");
    assertThat(Shell.run(folder, "STEPWAVE_SILENCE_SECONDS=0 " + solve, 0)).contains("certified");
  }

  @Test
  void theStandardAbiWorksToo() throws Exception {
    assertThat(
            Shell.run(
                folder,
                "UCX_TLS=sm,self STEPWAVE_MPI_LIBRARY=\"$ROOT/.venv/lib/libmpi_abi.so.1\" \"$ROOT/.venv/bin/mpiexec\" -n 2 "
                    + JAVA
                    + Collectives.class.getName(),
                0))
        .doesNotContain("Reported");
  }

  @ParameterizedTest
  @CsvSource({
    "1, 'kronecker:scale=13'",
    "2, 'road:scale=10'",
    "3, 'ssca2:scale=11'",
    "4, 'random4:scale=15,max-weight=50'",
    "4, 'random4:n=3'"
  })
  void everyAlgorithmGetsDijkstrasAnswersAndTheSameCountsAsOnThreads(
      int ranks, String specification) throws Exception {
    Csr graph = Csr.of(Graphs.generate(specification));
    String onThreads = ThreadRanks.run(ranks, world -> EveryAlgorithm.run(world, specification));
    for (RankAlgorithm algorithm : RankAlgorithm.values()) {
      Algorithm reference = algorithm == RankAlgorithm.BFS ? Algorithm.bfs() : Algorithm.dijkstra();
      assertThat(onThreads)
          .contains(
              algorithm.title
                  + " "
                  + ShortestPaths.in(graph).using(reference).from(0).checksum()
                  + " ");
    }
    assertThat(
            onRanks(ranks, JAVA + "'" + EveryAlgorithm.class.getName() + "' " + specification, 0))
        .isEqualTo(onThreads);
  }

  @Test
  void solvePrintsTheSameCsvAsOneProcess() throws Exception {
    Graphs.write(Graphs.generate("random4:n=70000,weights=real"), folder.resolve("g.gr.gz"));
    Files.writeString(folder.resolve("ranks.csv"), "to be replaced");
    onRanks(
        3, STEPWAVE + " solve g.gr.gz --source 1 --mpi --partition hashed --output ranks.csv", 0);
    Shell.run(folder, STEPWAVE + " solve g.gr.gz --source 1 --output alone.csv", 0);
    assertThat(folder.resolve("ranks.csv")).hasSameBinaryContentAs(folder.resolve("alone.csv"));
  }

  @Test
  void aBadFileEndsTheJobWithOneMessageAndNoOutput() throws Exception {
    Files.writeString(folder.resolve("g.wel"), "0 1 1\n1 2 x\n");
    assertThat(onRanks(3, STEPWAVE + " solve g.wel --source 0 --mpi --output d.csv", 2))
        .containsOnlyOnce("g.wel:2: the weight")
        .doesNotContain("\tat ");
    assertThat(folder.toFile().list()).containsExactly("g.wel");
  }

  @Test
  void anExceptionOnOneRankEndsThoseThatWaitForIt() throws Exception {
    assertThat(onRanks(3, JAVA + Collectives.class.getName() + " fail", 7))
        .containsOnlyOnce("Rank 2 on " + Hosts.ownName() + ": Reported: the last rank failed");
  }

  @Test
  void aSilenceThatIsNoNumberIsRefused() throws Exception {
    String solve = STEPWAVE + " solve random4:n=9 --source 0 --mpi";
    assertThat(onRanks(2, "env STEPWAVE_SILENCE_SECONDS=1m " + solve, 2))
        .containsOnlyOnce("STEPWAVE_SILENCE_SECONDS must be a whole number");
  }

  @ParameterizedTest
  @CsvSource({"0, false", "1, false", "0, true", "1, true"})
  @Timeout(120)
  void aKilledRankEndsTheJobAndLeavesNoPartOfTheOutput(int victim, boolean whileWriting)
      throws Exception {
    Path results = Files.createDirectory(folder.resolve("results")).toRealPath();
    Files.writeString(results.resolve("d.csv"), "from before");
    // Few arcs and many rows, so that the writing comes soon and lasts.
    String solve = " solve random:scale=23,m=9 --source 0 --mpi --output results/d.csv";
    try (RunningJob job = new RunningJob(folder, MPIEXEC + " -n 2 " + STEPWAVE + solve)) {
      ProcessHandle rank = job.awaitRank(victim);
      if (whileWriting) {
        job.awaitWritingIn(results);
      }
      rank.destroyForcibly();
      assertThat(job.awaitExit()).isNotZero();
      assertThat(job.printed()).containsOnlyOnce("signal 9").doesNotContain("\tat ");
    }
    assertThat(results.toFile().list()).containsExactly("d.csv");
    assertThat(results.resolve("d.csv")).hasContent("from before");
  }

  @Test
  void fourRanksSolveWhatOneHeapCannotHold() throws Exception {
    String heap = "export STEPWAVE_JAVA_OPTS=-Xmx100m; ";
    String solve = STEPWAVE + " solve random:scale=17,m=13000000 --source 0 --target 9";
    assertThat(Shell.run(folder, heap + solve, 2)).contains("-Xmx");
    assertThat(Shell.run(folder, heap + MPIEXEC + " -n 4 " + solve + " --mpi", 0))
        .contains("13,000,000 arcs", "certified");
  }

  private String onRanks(int ranks, String command, int exit) throws Exception {
    return Shell.run(
        folder, "STEPWAVE_HOME=$ROOT " + MPIEXEC + " -n " + ranks + " " + command, exit);
  }

  /**
   * Runs every algorithm in one job, on a grid where it can, since starting JVMs takes most of the
   * time.
   */
  static final class EveryAlgorithm {
    private EveryAlgorithm() {}

    public static void main(String[] arguments) {
      System.out.print(
          MpiJob.<String>run(
              world -> run(world, arguments[0]),
              failure -> new MpiJob.Explanation(failure.toString(), 1),
              System.err::println));
    }

    /** On rank 0, a line for each algorithm with its certified checksum and its counts. */
    static String run(Communicator world, String specification) {
      StringBuilder lines = new StringBuilder();
      for (RankAlgorithm algorithm : RankAlgorithm.values()) {
        int columns = algorithm.takesAGrid() && world.size() % 2 == 0 ? 2 : 1;
        GraphPart part =
            GraphPart.load(world, Generator.of(specification), Partition::block, columns);
        RankSolver solver =
            new RankSolver(part, new RankSettings(algorithm, Double.NaN, Set.of(), 1, columns, 0));
        TreePart tree = solver.solve(RankQuery.from(0)).verify();
        lines.append(algorithm.title + " " + tree.checksum() + " " + tree.counts() + "\n");
      }
      return world.rank() == 0 ? lines.toString() : "";
    }
  }
}
