package org.stepwave.internal.auto.search;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;
import org.stepwave.internal.classic.Dijkstra;
import org.stepwave.internal.parallel.IdleWorkspaces;
import org.stepwave.internal.parallel.Workers;
import org.stepwave.internal.spi.ArcSample;
import org.stepwave.internal.spi.Labels;
import org.stepwave.internal.spi.OperationCounts;
import org.stepwave.internal.spi.Query;
import org.stepwave.internal.spi.Solution;
import org.stepwave.internal.spi.Solver;
import org.stepwave.internal.store.Csr;

/**
 * Runs searches on one graph, and keeps their working memory for the next. Many threads may use it
 * at once.
 */
public final class Searcher implements Solver {
  /**
   * A graph gets one thread for so many arcs. Fewer would use more cores on small graphs, where
   * waking a thread costs more than it saves.
   */
  private static final int ARCS_TO_WAKE_A_THREAD = 1 << 18;

  /**
   * A graph with fewer vertices does without the engine, which takes microseconds to set up. It is
   * where that and Dijkstra were equally fast on roads and with real weights.
   */
  private static final int SMALLEST_GRAPH = 800;

  /** So many arcs count as one more vertex there. It was measured likewise, on dense graphs. */
  private static final int ARCS_LIKE_A_VERTEX = 16;

  /** The smallest graph where the weights are widely spread, measured with log-uniform ones. */
  private static final int SMALLEST_GRAPH_IF_SPREAD = 2500;

  /** They are if their upper quartile is so many times their lower. Uniform ones have three. */
  private static final int WIDE_SPREAD = 16;

  /**
   * Between searches, a graph keeps as much working memory as its own size, or this if it is
   * smaller. It holds the lists that any search needs.
   */
  public static final int LEAST_KEPT_BYTES = 1 << 18;

  private final Csr graph;

  /** Null if the graph is too small for the engine. */
  private final @Nullable ArcSample sample;

  private final boolean sorted;
  private final IdleWorkspaces<Workspace> idle;

  public Searcher(Csr graph) {
    this(graph, sampleUnlessTiny(graph), /* sorted= */ false);
  }

  /** Without a sample, it never uses the engine. */
  Searcher(Csr graph, @Nullable ArcSample sample, boolean sorted) {
    this.sorted = sorted;
    this.graph = graph;
    this.sample = sample;
    idle =
        new IdleWorkspaces<>(
            Math.max(LEAST_KEPT_BYTES, graph.bytes()), Workspace::new, Workspace::bytes);
  }

  /** For a graph in which each vertex's arcs are in order of weight. */
  public static Searcher ofSorted(Csr graph) {
    return new Searcher(graph, sampleUnlessTiny(graph), /* sorted= */ true);
  }

  /** The most threads that a search of a graph should have. */
  public static int threadsWorthWaking(Csr graph) {
    return 1 + graph.arcCount() / ARCS_TO_WAKE_A_THREAD;
  }

  /** Whether a search may have a {@link RequestCutoff}. */
  public boolean maySkipArcs() {
    return sample != null && RequestCutoff.suits(sample);
  }

  /** The working memory that it keeps for the next search. */
  public long idleBytes() {
    return idle.bytes();
  }

  @Override
  public Solution solve(Query query) {
    if (sample == null) {
      return withoutTheEngine(query);
    }
    try (Workers workers = new Workers(query.threads())) {
      return search(query, workers).solution();
    }
  }

  public Found search(Query query, Workers workers) {
    return sample == null
        ? new Found(withoutTheEngine(query), Labels.INFINITE)
        : search(query, SearchMode.suiting(sample, query), workers);
  }

  Found search(Query query, SearchMode mode, Workers workers) {
    Workspace workspace = idle.take();
    Found found = new Search(requireNonNull(sample), sorted, query, mode, workspace, workers).run();
    idle.offer(workspace); // Not after a failure, which may have left it in any state.
    return found;
  }

  /** The engine needs a larger graph to fill its rounds where the weights are widely spread. */
  private static @Nullable ArcSample sampleUnlessTiny(Csr graph) {
    long size = (long) graph.vertexCount() + graph.arcCount() / ARCS_LIKE_A_VERTEX;
    if (size < SMALLEST_GRAPH || graph.arcCount() == 0) {
      return null;
    }
    ArcSample sample = new ArcSample(graph);
    boolean spread = sample.weight(0.75) > WIDE_SPREAD * sample.weight(0.25);
    return spread && size < SMALLEST_GRAPH_IF_SPREAD ? null : sample;
  }

  private Solution withoutTheEngine(Query query) {
    WorkCounters counters = new WorkCounters();
    if (TinySearch.suits(graph, query)) {
      TinySearch tiny = new TinySearch(graph, query);
      long[] labels = tiny.run();
      counters.addOneByOne(tiny.counts());
      if (labels != null) {
        return new Solution(labels, counters.toCounts());
      }
    }
    long discarded = counters.relaxations;
    Dijkstra.Run run = Dijkstra.start(graph, query);
    run.advance(Long.MAX_VALUE);
    Solution found = run.solution();
    counters.addOneByOne(found.counts());
    OperationCounts counts = counters.toCounts();
    return new Solution(
        found.labels(), discarded == 0 ? counts : counts.with("discarded", discarded));
  }

  /**
   * What a search found.
   *
   * @param ceiling no label within the query's limit is above this, which may be infinite
   */
  public record Found(Solution solution, long ceiling) {}
}
