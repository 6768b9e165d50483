package org.stepwave.internal.ranks.graph500;

import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.Random;
import java.util.Set;
import java.util.function.IntConsumer;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.stepwave.internal.generate.Generator;
import org.stepwave.internal.ranks.RankQuery;
import org.stepwave.internal.ranks.RankSettings;
import org.stepwave.internal.ranks.RankSolver;
import org.stepwave.internal.ranks.comm.Communicator;
import org.stepwave.internal.ranks.comm.Cores;
import org.stepwave.internal.ranks.graph500.TreeValidation.SearchTree;
import org.stepwave.internal.ranks.load.GraphPart;
import org.stepwave.internal.ranks.partition.Partition;
import org.stepwave.internal.ranks.partition.ProcessorGrid;
import org.stepwave.internal.ranks.result.TreePart;
import org.stepwave.internal.spi.Labels;
import org.stepwave.internal.store.WeightType;

/** One rank's part of the benchmark. All of its methods are collective. */
public final class Graph500 {
  private static final int EDGE_FACTOR = 16;
  private static final int ROOTS = 64;

  private final Communicator world;
  private final Partition.Rule rule;
  private final RankSettings settings;

  /** The seconds of the last step that was {@link #timed}. */
  private double seconds;

  /** The settings must be for the 1D layout, and for an algorithm that heeds the weights. */
  public Graph500(Communicator world, Partition.Rule rule, RankSettings settings) {
    this.world = world;
    this.rule = rule;
    this.settings = settings;
  }

  /**
   * Returns the result lines, with this rank's times.
   *
   * @param validated is told how many searches are done
   */
  public String run(int scale, long seed, IntConsumer validated) {
    ResultLines lines = new ResultLines();
    lines.add("SCALE", scale);
    lines.add("edgefactor", EDGE_FACTOR);
    Tuples edges = timed(() -> new Tuples(world, Generator.graph500(scale, EDGE_FACTOR, seed)));
    double generation = seconds;

    GraphPart part = timed(() -> new GraphPart(world, edges.asGraph(), rule, 1));
    double loading = seconds;
    RankSolver solver = timed(() -> new RankSolver(part, settings));
    int[] roots = drawRoots(part, seed);
    lines.add("NBFS", roots.length);
    lines.add("graph_generation", generation);
    lines.add("num_mpi_processes", world.size());
    lines.add("construction_time", loading + seconds);

    // As in the reference code, one search and its validation come first, untimed.
    new TreeValidation(part, edges, search(solver, part.grid, roots[0])).check();
    double[] times = new double[roots.length];
    double[] traversed = new double[roots.length];
    for (int i = 0; i < roots.length; i++) {
      int root = roots[i];
      SearchTree tree = timed(() -> search(solver, part.grid, root));
      times[i] = seconds;
      traversed[i] = (double) new TreeValidation(part, edges, tree).check();
      validated.accept(i + 1);
    }
    lines.addKernelNotRun("bfs");
    lines.addKernel("sssp", times, traversed);
    lines.add("shares_cores", Cores.areShared(world, settings.threads()));
    return lines.toString();
  }

  /** Kernel 3. */
  private static SearchTree search(RankSolver solver, ProcessorGrid grid, int root) {
    int[] parents = new int[grid.ownCount()];
    Arrays.fill(parents, TreeValidation.NONE);
    TreePart found =
        solver.solve(
            RankQuery.from(root),
            (vertex, parent) -> parents[vertex] = parent < 0 ? grid.slotOfOwn(vertex) : parent);
    double[] distances = new double[parents.length];
    Arrays.setAll(distances, vertex -> Labels.toDistance(WeightType.REAL, found.label(vertex)));
    return new SearchTree(grid.partition.slotOf(root), distances, parents);
  }

  /** Distinct vertices with an edge to another: 64, or all if there are fewer. */
  static int[] drawRoots(GraphPart part, long seed) {
    IntPredicate hasANeighbour =
        vertex ->
            IntStream.range(part.rows.firstArc(vertex), part.rows.endArc(vertex))
                .anyMatch(arc -> part.rows.head(arc) != part.grid.slotOfOwn(vertex));
    long own = IntStream.range(0, part.grid.ownCount()).filter(hasANeighbour).limit(ROOTS).count();
    long wanted = Math.min(ROOTS, part.world.sum(own)[0]);
    Random random = new Random(seed); // Its numbers are the same on every JDK.
    Set<Integer> roots = new LinkedHashSet<>();
    while (roots.size() < wanted) {
      int vertex = random.nextInt(part.summary().vertices());
      int slot = part.partition.slotOf(vertex);
      if (part.grid.askOwner(slot, index -> hasANeighbour.test(index) ? 1 : 0) == 1) {
        roots.add(vertex);
      }
    }
    return roots.stream().mapToInt(root -> root).toArray();
  }

  /** From when all ranks are ready until all are done. */
  private <T> T timed(Supplier<T> step) {
    world.any(false);
    long start = System.nanoTime();
    T result = step.get();
    world.any(false);
    seconds = (double) (System.nanoTime() - start) / 1e9;
    return result;
  }
}
