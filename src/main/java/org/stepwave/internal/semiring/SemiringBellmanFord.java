package org.stepwave.internal.semiring;

import org.stepwave.internal.negative.ParentCycles;
import org.stepwave.internal.negative.SubtreeDisassembly;
import org.stepwave.internal.parallel.Workers;
import org.stepwave.internal.spi.Labels;
import org.stepwave.internal.spi.Metric;
import org.stepwave.internal.spi.OperationCounts;
import org.stepwave.internal.spi.Query;
import org.stepwave.internal.spi.Solution;
import org.stepwave.internal.spi.Solver;
import org.stepwave.internal.store.Csr;

/**
 * Shortest paths by repeated products, until one changes nothing: the loop of the paper's
 * Algorithms 2 and 3.
 */
public record SemiringBellmanFord(Csr graph, Metric metric, Product.Factory products)
    implements Solver {

  public static Solver dense(Csr graph, Metric metric) {
    return new SemiringBellmanFord(graph, metric, DenseProduct.on(graph));
  }

  public static Solver sparse(Csr graph, Metric metric) {
    return new SemiringBellmanFord(graph, metric, SparseProduct.on(graph));
  }

  /**
   * The paper looks for a negative cycle after n iterations. The parents that x carries show one
   * far sooner.
   */
  @Override
  public Solution solve(Query query) {
    MinPlus semiring = new MinPlus(metric);
    PathVector x = new PathVector(graph.vertexCount(), semiring, query.sources());
    ParentCycles cycles = new ParentCycles(graph, metric);
    try (Workers workers = new Workers(query.threads())) {
      Product product = products.start(semiring, x, query.sources(), workers);
      long insertions = query.sources().size();
      long iterations = 0;
      for (int improved = 1; improved > 0; insertions += improved) {
        semiring.limit = query.limit(x.values);
        improved = product.iterate();
        if (cycles.isDue(++iterations, improved == 0)
            && cycles.findSpentLoop(x.parents, x.values)) {
          return SubtreeDisassembly.solve(graph, metric, query);
        }
      }
      return new Solution(
          x.values,
          OperationCounts.of(insertions, product.scans(), product.relaxations())
              .with("phases", iterations));
    }
  }

  /** Shortest paths: the minimum, and a metric's extension by an arc. */
  static final class MinPlus implements Algebra {
    private final Metric metric;

    /** A path longer than this counts as none. It is set between iterations. */
    long limit = Labels.INFINITE;

    MinPlus(Metric metric) {
      this.metric = metric;
    }

    @Override
    public long zero() {
      return Labels.INFINITE;
    }

    @Override
    public long one() {
      return 0;
    }

    @Override
    public long plus(long a, long b) {
      return Math.min(a, b);
    }

    @Override
    public long times(long value, int arc) {
      long through = metric.extend(value, arc);
      return through <= limit ? through : Labels.INFINITE;
    }
  }
}
