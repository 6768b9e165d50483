package org.stepwave.internal.auto;

import org.stepwave.internal.auto.signed.ComponentSearch;
import org.stepwave.internal.classic.BreadthFirst;
import org.stepwave.internal.classic.Dijkstra;
import org.stepwave.internal.spi.ElapsedTime;
import org.stepwave.internal.spi.Metric;
import org.stepwave.internal.spi.Query;
import org.stepwave.internal.spi.Solution;
import org.stepwave.internal.spi.Solver;
import org.stepwave.internal.stepping.LevelSynchronousSearch;
import org.stepwave.internal.store.Csr;

/** What {@code auto} runs, which depends on the kind of costs. */
public record Auto(Csr graph) implements Solver {

  public static Solver of(Csr graph, Metric metric) {
    if (metric instanceof ElapsedTime) {
      return metric.mayFall() ? ComponentSearch.on(graph, metric) : Dijkstra.onHeap(graph, metric);
    }
    return new Auto(graph);
  }

  /** Breadth-first search, in the form that suits a query's threads. */
  public static Solver bfs(Csr graph) {
    return query ->
        (query.threads() == 1 ? new BreadthFirst(graph) : new LevelSynchronousSearch(graph))
            .solve(query);
  }

  @Override
  public Solution solve(Query query) {
    return engine().solve(query);
  }

  @Override
  public void prepare(int threads) {
    engine().prepare(threads);
  }

  @Override
  public void expect(int searches) {
    engine().expect(searches);
  }

  /** What answers pairs and matrices, if no weight is negative. */
  public Router router() {
    return engine().router;
  }

  /**
   * It is looked up for each search, so that a query that the user keeps holds nothing once the
   * cache is cleared.
   */
  private Engine engine() {
    return (Engine) graph.cache().contents(saved -> new Engine(graph, saved));
  }
}
