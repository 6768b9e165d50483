package org.stepwave.internal.auto.search;

import org.jspecify.annotations.Nullable;
import org.stepwave.graph.Graph;
import org.stepwave.internal.classic.Dijkstra;
import org.stepwave.internal.parallel.Workers;
import org.stepwave.internal.spi.Labels;
import org.stepwave.internal.spi.Query;
import org.stepwave.internal.spi.Solution;
import org.stepwave.internal.spi.Solver;
import org.stepwave.internal.tuning.SearchTuning;

/**
 * Runs searches on one graph, and keeps their working memory for the next. Many threads may use it
 * at once.
 */
public final class Searcher implements Solver {
  private final Graph graph;

  /** Null if the graph is too small for the engine. */
  private final @Nullable ArcSample sample;

  private final IdleWorkspaces idle;

  public Searcher(Graph graph) {
    this(graph, (long) graph.vertexCount() + graph.arcCount() < SearchTuning.SMALLEST_GRAPH);
  }

  Searcher(Graph graph, boolean tooSmall) {
    this.graph = graph;
    sample = tooSmall || graph.arcCount() == 0 ? null : new ArcSample(graph);
    idle = new IdleWorkspaces(Math.max(SearchTuning.LEAST_KEPT_BYTES, graph.bytes()));
  }

  /** The working memory that it keeps for the next search. */
  public long idleBytes() {
    return idle.bytes();
  }

  @Override
  public Solution solve(Query query) {
    try (Workers workers = new Workers(query.threads())) {
      return search(query, workers).solution();
    }
  }

  public Found search(Query query, Workers workers) {
    if (sample == null) {
      return byDijkstra(query);
    }
    // Too many of a dense graph's requests would stay pending in a lazy search.
    boolean lazy = sample.isScattered() && !sample.isDense();
    int threads =
        Math.min(query.threads(), 1 + graph.arcCount() / SearchTuning.ARCS_TO_WAKE_A_THREAD);
    StepController controller = new AdaptiveController(sample, graph.weightType(), threads);
    CutoffRule cutoff = sample.hasCutoff() ? new RequestCutoff(graph, sample) : null;
    return search(query, new SearchMode(lazy, /* guarded= */ true, controller, cutoff), workers);
  }

  Found search(Query query, SearchMode mode, Workers workers) {
    if (sample == null) {
      return byDijkstra(query);
    }
    Workspace workspace = idle.take();
    ReusableLabels labelStore =
        workspace.labelStore(graph, mode.lazy(), query.isLimited(graph.weightType()));
    Search search = new Search(graph, sample, query, mode, labelStore, workspace, workers);
    search.run();
    Found found = search.result(workspace.close(labelStore));
    idle.offer(workspace); // Not after a failure, which may have left it in any state.
    return found;
  }

  private Found byDijkstra(Query query) {
    Dijkstra.Run run = Dijkstra.start(graph, query);
    run.advance(Long.MAX_VALUE);
    Solution found = run.solution();
    WorkCounters counters = new WorkCounters();
    counters.addOneByOne(found.counts());
    return new Found(new Solution(found.labels(), counters.toCounts()), Labels.INFINITE);
  }

  /**
   * What a search found.
   *
   * @param ceiling no label within the query's limit is above this, which may be infinite
   */
  public record Found(Solution solution, long ceiling) {}
}
