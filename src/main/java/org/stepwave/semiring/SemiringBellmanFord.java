package org.stepwave.semiring;

import org.stepwave.graph.Graph;
import org.stepwave.graph.Internal;
import org.stepwave.negative.ParentCycles;
import org.stepwave.negative.SubtreeDisassembly;
import org.stepwave.solver.Counts;
import org.stepwave.solver.Metric;
import org.stepwave.solver.Query;
import org.stepwave.solver.Solution;
import org.stepwave.solver.Solver;
import org.stepwave.solver.Workers;

/**
 * Shortest paths by repeated products, until one changes nothing: the loop of the paper's
 * Algorithms 2 and 3.
 */
@Internal
public final class SemiringBellmanFord implements Solver {
  private final Graph graph;
  private final Metric metric;
  private final Product.Factory products;

  private SemiringBellmanFord(Graph graph, Metric metric, Product.Factory products) {
    this.graph = graph;
    this.metric = metric;
    this.products = products;
  }

  public static Solver dense(Graph graph, Metric metric) {
    return new SemiringBellmanFord(graph, metric, DenseProduct.on(graph));
  }

  public static Solver sparse(Graph graph, Metric metric) {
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
            && cycles.findRoundingCycle(x.parents, x.values)) {
          return new SubtreeDisassembly(graph, metric).solve(query);
        }
      }
      return new Solution(
          x.values,
          Counts.of(insertions, product.scans(), product.relaxations()).with("phases", iterations));
    }
  }
}
