package org.stepwave.cli;

import static java.util.Objects.requireNonNull;

import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.stepwave.ShortestPaths;
import org.stepwave.distributed.Communicator;
import org.stepwave.distributed.RankQuery;
import org.stepwave.distributed.RankSolver;
import org.stepwave.distributed.TreePart;
import org.stepwave.graph.Graph;
import org.stepwave.lab.Certifier;
import org.stepwave.solver.Counts;
import org.stepwave.solver.PathTree;

/** An algorithm on a graph as {@code bench} sees it, whether in one process or on ranks. */
interface Contender {
  /** Does the preparation that needs no source. */
  void prepare();

  /** The timed part. Returns the untimed part, which certifies the result and describes it. */
  Supplier<Outcome> search(int source);

  /**
   * Whether a condition holds here or on any other rank, so that all of them make as many searches.
   */
  boolean anywhere(boolean holds);

  static Contender inOneProcess(ShortestPaths query) {
    return new Contender() {
      private final Certifier certifier = new Certifier();

      @Override
      public void prepare() {
        query.prepare();
      }

      @Override
      public Supplier<Outcome> search(int source) {
        PathTree tree = query.from(source);
        return () -> {
          certifier.certify(tree, source);
          Graph graph = tree.graph();
          long arcs =
              IntStream.range(0, graph.vertexCount())
                  .filter(tree::reaches)
                  .mapToLong(graph::outDegree)
                  .sum();
          return new Outcome(tree.counts(), tree.checksum(), tree.reachedCount(), arcs, 0);
        };
      }

      @Override
      public boolean anywhere(boolean holds) {
        return holds;
      }
    };
  }

  /** All of its methods are collective. */
  static Contender onARank(Communicator world, Supplier<RankSolver> preparation) {
    return new Contender() {
      private @Nullable RankSolver solver;

      @Override
      public void prepare() {
        solver = preparation.get();
      }

      @Override
      public Supplier<Outcome> search(int source) {
        RankSolver prepared = requireNonNull(solver);
        TreePart tree = prepared.solve(RankQuery.from(source));
        return () ->
            new Outcome(
                tree.verify().counts().with("bytes_of_arcs", prepared.bytesOfArcs()),
                tree.checksum(),
                tree.reachedCount(),
                tree.reachedArcs(),
                tree.communicationMs());
      }

      @Override
      public boolean anywhere(boolean holds) {
        return world.any(holds);
      }
    };
  }

  /**
   * A certified result.
   *
   * @param reachedArcs the arcs that leave reached vertices
   */
  record Outcome(
      Counts counts, Number checksum, long reached, long reachedArcs, double communicationMs) {}
}
