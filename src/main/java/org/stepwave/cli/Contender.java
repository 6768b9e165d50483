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

  /** Drops what was prepared and what searches have kept, and tells whether it could. */
  boolean forget();

  /** The timed part. Returns the untimed part, which certifies the result and describes it. */
  Supplier<Outcome> search(int source);

  /**
   * Whether a condition holds here or on any other rank, so that all of them make as many searches.
   */
  boolean anywhere(boolean holds);

  /**
   * A contender that asks the queries of a supplier.
   *
   * @param fresh whether every search is to be the graph's first
   */
  static Contender inOneProcess(Graph graph, Supplier<ShortestPaths> queries, boolean fresh) {
    return new Contender() {
      private final Certifier certifier = new Certifier();
      private ShortestPaths query = queries.get();

      @Override
      public void prepare() {
        if (!fresh) {
          query.prepare();
        }
      }

      @Override
      public boolean forget() {
        graph.forgetCompanions();
        query = queries.get();
        return true;
      }

      @Override
      public Supplier<Outcome> search(int source) {
        if (fresh) {
          forget();
        }
        PathTree tree = query.from(source);
        return () -> {
          certifier.certify(tree, source);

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
      public boolean forget() {
        return false;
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
