package org.stepwave.semiring;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Arrays;
import java.util.function.Function;
import org.stepwave.graph.Graph;
import org.stepwave.graph.InputException;
import org.stepwave.internal.parallel.Workers;
import org.stepwave.internal.semiring.Algebra;
import org.stepwave.internal.semiring.DenseProduct;
import org.stepwave.internal.semiring.PathVector;
import org.stepwave.internal.semiring.Product;
import org.stepwave.internal.semiring.SparseProduct;
import org.stepwave.internal.store.Csr;
import org.stepwave.solver.PathTree;

/**
 * The best paths from some sources under any {@link Semiring}, by the products that give shortest
 * paths.
 *
 * <pre>{@code
 * BestPaths widest = BestPaths.bySparseProducts(pipes, new WidestPath(pipes), pump);
 * long capacity = widest.valueOf(tap);
 * }</pre>
 */
public final class BestPaths {
  private final Csr graph;
  private final Semiring semiring;
  private final PathVector x;
  private int iterations;

  private BestPaths(
      Csr graph, Semiring semiring, Function<Csr, Product.Factory> kind, int[] sources) {
    this.graph = graph;
    this.semiring = semiring;
    IntList starts = IntArrayList.toList(Arrays.stream(sources).map(graph::checkVertex).distinct());
    Product.Factory products = kind.apply(graph.asSeenFrom(sources));
    Algebra algebra = new Given(semiring);
    x = new PathVector(graph.vertexCount(), algebra, starts);
    try (Workers workers = new Workers(Workers.processors())) {
      Product product = products.start(algebra, x, starts, workers);
      for (iterations = 1; product.iterate() > 0; iterations++) {
        if (iterations >= graph.vertexCount()) {
          throw new InputException(
              "Under this semiring some cycle improves a path each time round, so there is no best one.");
        }
      }
    }
  }

  /**
   * Multiplies by the frontier of changed values, on all processors. This is the faster way.
   *
   * @throws InputException if a cycle keeps improving a value
   */
  public static BestPaths bySparseProducts(Graph graph, Semiring semiring, int... sources) {
    return new BestPaths(Csr.of(graph), semiring, SparseProduct::on, sources);
  }

  /**
   * Multiplies by all values in every iteration, on all processors.
   *
   * @throws InputException if a cycle keeps improving a value
   */
  public static BestPaths byDenseProducts(Graph graph, Semiring semiring, int... sources) {
    return new BestPaths(Csr.of(graph), semiring, DenseProduct::on, sources);
  }

  /** The value of the best path to a vertex, or the semiring's zero if there is none. */
  public long valueOf(int vertex) {
    return x.values[graph.checkVertex(vertex)];
  }

  /** The vertices of a best path, source first, or none if there is no path. */
  public int[] pathTo(int vertex) {
    IntArrayList path = new IntArrayList();
    for (int v = valueOf(vertex) == semiring.zero() ? PathTree.NO_PARENT : vertex;
        v != PathTree.NO_PARENT;
        v = x.parents[v]) {
      if (path.size() == graph.vertexCount()) {
        throw new InputException(
            "Under this semiring the best way to "
                + graph.id(vertex)
                + " goes round a cycle, so it is no path.");
      }
      path.add(v);
    }
    return IntArrays.reverse(path.toIntArray());
  }

  /** The number of products, the last of which changed nothing. */
  public int iterations() {
    return iterations;
  }

  private record Given(Semiring semiring) implements Algebra {
    @Override
    public long zero() {
      return semiring.zero();
    }

    @Override
    public long one() {
      return semiring.one();
    }

    @Override
    public long plus(long a, long b) {
      return semiring.plus(a, b);
    }

    @Override
    public long times(long value, int arc) {
      return semiring.times(value, arc);
    }
  }
}
